namespace FileRouting.Resolving;

/// <summary>A layout or a page, with what its loader has returned so far.</summary>
internal interface ILoadedFile
{
    ComponentFile File { get; }

    object? Data { get; }
}
