using FileRouting.Patterns;
using FileRouting.Tasks.Content;
using FileRouting.Tasks.Scanning;
using FileRouting.Tasks.Scanning.Code;
using FileRouting.Tasks.Scanning.Matter;
using FileRouting.Tasks.Scanning.Names;

namespace FileRouting.Tasks.Model;

/// <summary>One file and what is known of it. Each step of <see cref="TreeModel.Build"/> fills in its own part, and nothing changes after that.</summary>
internal sealed class Entry(SourceFile file)
{
    public readonly SourceFile File = file;

    // From its name.

    /// <summary>Null for a file that is left alone.</summary>
    public FileKind? Kind;

    /// <summary>Why it is left alone, for the detailed log.</summary>
    public string Reason = "its name is not a route's";

    /// <summary>Null in the layouts folder. A route stands in the folder of its own name, as an index does.</summary>
    public Place? Place;

    /// <summary>The place of the directory that it is in.</summary>
    public Place? Directory;
    public Reading? Reading;
    public bool IsExcluded;

    /// <summary>A guard that may share its folder with another: one that a mount took along, or a misspelt one.</summary>
    public bool IsExtraGuard;

    /// <summary>The path that Razor should see. It differs for a folder outside the project.</summary>
    public string ProjectPath = file.Path;

    // From its text.
    public RazorFacts? Razor;

    /// <summary>The classes of a guard or an endpoint, or the partial classes of a component's code-behind.</summary>
    public List<Declaration>? Types;
    public YamlNode? Matter;

    /// <summary>A content file's text after its front matter, and the line where that starts.</summary>
    public string Body = "";
    public int BodyLine = 1;

    // From the tree.

    /// <summary>The main URL first.</summary>
    public readonly List<UrlPattern> Urls = [];
    public List<UrlPattern>? OldUrls;

    /// <summary>Its URLs come from <c>@page</c> or <c>[Route]</c>.</summary>
    public bool DeclaresUrls;

    /// <summary>A layout of the Flat style with no index, which also answers its own URL.</summary>
    public bool IsAlsoPage;
    public bool IsDraft;
    public string? LinkName;
    public bool ChoosesLayout;
    public Entry? ChosenLayout;
    public List<Declaration>? Handlers;
    public Converted? Content;

    /// <summary>The component that is generated for content that needs one.</summary>
    public string? GeneratedRazor;

    /// <summary>The <c>image</c> of its front matter as a marked link, when that is a file beside it.</summary>
    public string? MarkedImage;
    public string? Script;

    // From its class.
    public string Namespace = "";
    public string ClassName = "";

    /// <summary>The path that gives Razor this name, when it is not the file's own.</summary>
    public string? TargetPath;

    /// <summary>The base class, from the file itself, its code-behind or an <c>_Imports.razor</c>.</summary>
    public string? Inherits;

    /// <summary>Each generated parameter's type and name.</summary>
    public List<NamedValue>? Parameters;
    public Declaration? Loader;

    /// <summary>It has an error. A design-time build goes on without it, or with a guard that denies everyone in its stead.</summary>
    public bool IsBroken;

    public string Path => File.Path;

    public string FullName => Namespace + "." + ClassName;

    public bool IsRoute => IsAlsoPage || Kind is FileKind.Page or FileKind.Endpoint or FileKind.Modal or FileKind.Asset;

    public bool IsContent => Kind is not null && File.Format is FileFormat.Markdown or FileFormat.Mdx or FileFormat.Html;

    /// <summary>A plain Markdown or HTML page needs no class.</summary>
    public bool HasClass => File.Format == FileFormat.Razor || (IsContent && (Kind != FileKind.Page || File.Format == FileFormat.Mdx));

    public bool IsDefaultLayout => Kind == FileKind.Layout && Place is null && Stem.Equals("Default", StringComparison.OrdinalIgnoreCase);

    public bool AnswersGet => Handlers?.Exists(handler => handler.IsMethod("Get")) ?? true;

    /// <summary>Its name without the last extension.</summary>
    public string Stem => field ??= File.Name[..Math.Max(File.Name.LastIndexOf('.'), 0)];

    /// <summary>What the component and its code-behind declare.</summary>
    public List<Declaration> Members() => Razor is null ? [] : Types is null ? Razor.Members : [.. Razor.Members, .. Types.SelectMany(type => type.Children)];

    public List<CodeAttribute> Attributes() => Razor is null ? [] : Types is null ? Razor.Attributes : [.. Razor.Attributes, .. Types.SelectMany(type => type.Attributes)];
}
