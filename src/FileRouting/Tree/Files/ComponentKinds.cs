using System.Diagnostics.CodeAnalysis;

namespace FileRouting.Tree;

internal sealed class PageFile(string path, [DynamicallyAccessedMembers(Reflected.Component)] Type component)
    : ComponentFile(FileKind.Page, path, component)
{
    /// <summary>The URLs of its <c>redirectFrom</c>.</summary>
    public List<UrlPattern>? OldPatterns { get; set; }

    public override IEnumerable<UrlPattern> AllPatterns => OldPatterns is null ? Patterns : Patterns.Concat(OldPatterns);

    /// <summary>The text of a Markdown, MDX or HTML page.</summary>
    public CompiledContent? Body { get; set; }

    /// <summary>The same for a page that is only that text, and has no component of its own.</summary>
    public CompiledContent? Content => Component == typeof(ContentPage) ? Body : null;

    /// <summary>Set on the placeholder for a library that has not loaded yet.</summary>
    public Mount? LazyMount { get; init; }
}

internal sealed class ModalFile(string path, [DynamicallyAccessedMembers(Reflected.Component)] Type component)
    : ComponentFile(FileKind.Modal, path, component);

internal sealed class LayoutFile(string path, [DynamicallyAccessedMembers(Reflected.Component)] Type component)
    : ComponentFile(FileKind.Layout, path, component)
{
    /// <summary>Whether it is <c>Layouts/Default.razor</c>, which is around every page.</summary>
    public bool IsDefault { get; init; }
}

internal sealed class NotFoundFile(string path, [DynamicallyAccessedMembers(Reflected.Component)] Type component)
    : ComponentFile(FileKind.NotFound, path, component);

internal sealed class ErrorFile(string path, [DynamicallyAccessedMembers(Reflected.Component)] Type component)
    : ComponentFile(FileKind.Error, path, component);

internal sealed class LoadingFile(string path, [DynamicallyAccessedMembers(Reflected.Component)] Type component)
    : ComponentFile(FileKind.Loading, path, component);
