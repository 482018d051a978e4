namespace FileRouting.Patterns;

/// <summary>What a file does in the tree. Each kind that is neither a route nor a loader has a row in <see cref="SpecialFiles"/>.</summary>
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

    /// <summary>A <c>.load.cs</c> file, which has the <c>Load</c> of the page, modal or layout with its name.</summary>
    Loader,
}
