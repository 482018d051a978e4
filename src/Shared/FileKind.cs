namespace FileRouting.Patterns;

/// <summary>What a file does in the tree. Each kind that is not a route has a row in <see cref="SpecialFiles"/>.</summary>
internal enum FileKind
{
    Page,
    Endpoint,
    Modal,

    /// <summary>An image or download that a content page links to.</summary>
    Asset,
    Layout,
    Guard,
    NotFound,
    Error,
    Loading,
}
