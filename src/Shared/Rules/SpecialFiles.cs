namespace FileRouting.Patterns;

/// <summary>A <c>[Parameter]</c> property that the build declares for a component.</summary>
/// <param name="Name">The property's name.</param>
/// <param name="Type">Its type, as generated code spells it.</param>
internal sealed record GeneratedParameter(string Name, string Type);

/// <summary>A file that serves its whole folder, such as <c>_Layout.razor</c>.</summary>
/// <param name="Kind">What it does in the tree.</param>
/// <param name="Name">Its name without the style's prefix. A name that is one slip away from it is reported.</param>
/// <param name="Formats">The formats that it can be written in.</param>
internal sealed record SpecialFile(FileKind Kind, string Name, FileFormat[] Formats)
{
    public string[] OtherNames { get; init; } = [];

    /// <summary>Its own method of <c>TreeBuilder</c>. A kind that has none is added through <c>TreeBuilder.Special</c>.</summary>
    public string? BuilderMethod { get; init; }

    public GeneratedParameter[] Parameters { get; init; } = [];

    public bool AllowsRenderMode { get; init; }

    /// <summary>It shows at the URL of a page, under that page's attributes, so nothing reads its own.</summary>
    public bool StandsInForPage { get; init; }

    public bool IsComponent => Array.IndexOf(Formats, FileFormat.CSharp) < 0;
}

/// <summary>The table of special files. A new special component is a member of <see cref="FileKind"/> and a row here.</summary>
internal static class SpecialFiles
{
    private const string Components = "global::Microsoft.AspNetCore.Components.";

    public static readonly GeneratedParameter Body = new("Body", Components + "RenderFragment?");

    public static readonly SpecialFile[] All =
    [
        new(FileKind.Layout, "Layout", [FileFormat.Razor, FileFormat.Html])
        {
            BuilderMethod = "Layout",
            Parameters = [Body],
            AllowsRenderMode = true,
        },
        new(FileKind.Guard, "Guard", [FileFormat.CSharp]) { BuilderMethod = "Guard" },
        new(FileKind.NotFound, "NotFound", [FileFormat.Razor, FileFormat.Markdown, FileFormat.Mdx, FileFormat.Html])
        {
            OtherNames = ["not-found", "404"],
            BuilderMethod = "NotFound",
            AllowsRenderMode = true,
        },
        new(FileKind.Error, "Error", [FileFormat.Razor])
        {
            BuilderMethod = "Error",
            Parameters = [new("Error", "global::System.Exception"), new("Retry", Components + "EventCallback")],
            StandsInForPage = true,
        },
        new(FileKind.Loading, "Loading", [FileFormat.Razor]) { BuilderMethod = "Loading", StandsInForPage = true },
    ];

    /// <summary>Null for a route, and for a file of no kind.</summary>
    public static SpecialFile? Of(FileKind? kind)
    {
        foreach (var special in All)
        {
            if (special.Kind == kind)
            {
                return special;
            }
        }

        return null;
    }

    /// <summary>The kind of a file with this name, in any letter case and without the style's prefix.</summary>
    public static FileKind? KindOf(string name, FileFormat format)
    {
        name = name.ToLowerInvariant();
        foreach (var special in All)
        {
            var hasName =
                string.Equals(special.Name, name, StringComparison.OrdinalIgnoreCase) || Array.IndexOf(special.OtherNames, name) >= 0;
            if (hasName && Array.IndexOf(special.Formats, format) >= 0)
            {
                return special.Kind;
            }
        }

        return null;
    }
}
