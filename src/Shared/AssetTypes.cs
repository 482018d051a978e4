namespace FileRouting.Patterns;

/// <summary>The kinds of file that are served when a content page links to them. Source and settings never are.</summary>
internal static class AssetTypes
{
    /// <summary>The media type, or null for a file that is not served.</summary>
    public static string? Of(string path) =>
        path[(path.LastIndexOf('.') + 1)..].ToLowerInvariant() switch
        {
            "jpg" or "jpeg" => "image/jpeg",
            "svg" => "image/svg+xml",
            "ico" => "image/x-icon",
            var image and ("png" or "gif" or "webp" or "avif" or "bmp" or "apng") => "image/" + image,
            var video and ("mp4" or "webm") => "video/" + video,
            "mp3" => "audio/mpeg",
            var audio and ("ogg" or "wav") => "audio/" + audio,
            var document and ("pdf" or "zip") => "application/" + document,
            _ => null,
        };
}
