using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;

namespace FileRouting.Generated;

/// <summary>Collects the files of one tree. Each method that is not a kind of file adds to the file before it.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class TreeBuilder
{
    private readonly RouteSourceAttribute source;
    private readonly string mount;
    private readonly UrlPattern prefix;

    internal TreeBuilder(RouteSourceAttribute source, string mount)
    {
        this.source = source;
        this.mount = mount;
        prefix = FolderKey.Url(mount);
        source.Patterns.Mount = prefix;
    }

    internal List<RouteFile> Files { get; } = [];

    internal List<string> Faults { get; } = [];

    private ComponentFile Last => (ComponentFile)Files[^1];

    private PageFile LastPage => (PageFile)Files[^1];

    /// <summary>Adds a page.</summary>
    public TreeBuilder Page(string file, string folder, [DynamicallyAccessedMembers(Reflected.Component)] Type component) =>
        Add(new PageFile(file, component), folder);

    /// <summary>Adds a Markdown or HTML page.</summary>
    public TreeBuilder Content(string file, string folder, ContentReader read) => Page(file, folder, typeof(ContentPage)).Body(read);

    /// <summary>Adds a modal.</summary>
    public TreeBuilder Modal(string file, string folder, [DynamicallyAccessedMembers(Reflected.Component)] Type component) =>
        Add(new ModalFile(file, component), folder);

    /// <summary>Adds an endpoint. <paramref name="map"/> takes a <c>RouteGroupBuilder</c> and maps its handlers.</summary>
    public TreeBuilder Endpoint(string file, string folder, bool answersGet, Delegate map) =>
        Add(new EndpointFile(file, map, answersGet), folder);

    /// <summary>Adds a file that is embedded in the assembly under its own name.</summary>
    public TreeBuilder Asset(string file, string folder) => Add(new AssetFile(file), folder);

    /// <summary>Adds a folder's layout, or a named layout when <paramref name="folder"/> is null.</summary>
    public TreeBuilder Layout(string file, string? folder, [DynamicallyAccessedMembers(Reflected.Component)] Type component) =>
        Add(new LayoutFile(file, component), folder);

    /// <summary>Adds the layout that is around every page.</summary>
    public TreeBuilder DefaultLayout(string file, [DynamicallyAccessedMembers(Reflected.Component)] Type component) =>
        Add(new LayoutFile(file, component) { IsDefault = true }, null);

    /// <summary>Adds a folder's guard.</summary>
    public TreeBuilder Guard(string file, string folder, [DynamicallyAccessedMembers(Reflected.Methods)] Type guard) =>
        Add(new GuardFile(file, guard), folder);

    /// <summary>Adds a <c>.load.cs</c> file. <paramref name="role"/> is <c>Page</c>, <c>Modal</c>, <c>Layout</c> or <c>LayoutOrPage</c>.</summary>
    public TreeBuilder Loader(string file, string? folder, [DynamicallyAccessedMembers(Reflected.Methods)] Type loader, string role) =>
        Add(new LoaderFile(file, loader, role), folder);

    /// <summary>Has Native AOT keep what is needed to read a type from a URL, for a guard that takes it.</summary>
    public TreeBuilder Takes([DynamicallyAccessedMembers(Reflected.UrlValue)] Type type) => this;

    /// <summary>Adds a folder's not-found page.</summary>
    public TreeBuilder NotFound(string file, string folder, [DynamicallyAccessedMembers(Reflected.Component)] Type component) =>
        Add(new NotFoundFile(file, component), folder);

    /// <summary>Adds a folder's error page.</summary>
    public TreeBuilder Error(string file, string folder, [DynamicallyAccessedMembers(Reflected.Component)] Type component) =>
        Add(new ErrorFile(file, component), folder);

    /// <summary>Adds a folder's loading page.</summary>
    public TreeBuilder Loading(string file, string folder, [DynamicallyAccessedMembers(Reflected.Component)] Type component) =>
        Add(new LoadingFile(file, component), folder);

    /// <summary>Adds a folder's special component of a kind that has no method of its own. <paramref name="name"/> is its file's plain name, such as <c>Loading</c>.</summary>
    public TreeBuilder Special(string file, string folder, [DynamicallyAccessedMembers(Reflected.Component)] Type component, string name)
    {
        var kind = SpecialFiles.KindOf(name, FileFormat.Razor)
            ?? throw new InvalidOperationException(
                $"{file} is a special file that this version of FileRouting does not know. Update the app's FileRouting package."
            );
        return Add(ComponentFile.Create(kind, file, component), folder);
    }

    /// <summary>Adds a URL. The first is the main one.</summary>
    public TreeBuilder At(string pattern)
    {
        Files[^1].Patterns.Add(Parse(pattern));
        return this;
    }

    /// <summary>Adds an old URL that redirects to the main one.</summary>
    public TreeBuilder RedirectFrom(string pattern)
    {
        (LastPage.OldPatterns ??= []).Add(Parse(pattern));
        return this;
    }

    /// <summary>Sets the front matter, as JSON.</summary>
    public TreeBuilder With(ReadOnlySpan<byte> frontMatter)
    {
        Last.FrontMatterJson = frontMatter.ToArray();
        return this;
    }

    /// <summary>Sets the front matter, as JSON, in a build that can be hot reloaded.</summary>
    public TreeBuilder With(string frontMatter) => With(System.Text.Encoding.UTF8.GetBytes(frontMatter));

    /// <summary>Sets the text of an <c>.mdx</c> page, for its node.</summary>
    public TreeBuilder Body(ContentReader read)
    {
        LastPage.Body = new CompiledContent(read);
        return this;
    }

    /// <summary>Gives the folder with this URL a place among its siblings. It adds to no file.</summary>
    public TreeBuilder Order(string pattern, int order) => Order(pattern, order, null);

    /// <summary>The same, with the title that the folder has while it has no page.</summary>
    public TreeBuilder Order(string pattern, int order, string? title)
    {
        source.Patterns.FolderPlaces[pattern] = (order, title);
        return this;
    }

    /// <summary>Replaces the layouts with a named one, or with none.</summary>
    public TreeBuilder Inside([DynamicallyAccessedMembers(Reflected.Component)] Type? layout)
    {
        Last.LayoutSetting = new LayoutSetting(layout);
        return this;
    }

    /// <summary>Sets the locale that it is written in, and the path of the file that it translates, if any.</summary>
    public TreeBuilder Locale(string locale, string? original)
    {
        var translation = Files[^1].Translation ??= new();
        (translation.Locale, translation.OriginalPath) = (locale, original);
        return this;
    }

    /// <summary>Sets the name that the last segment of its URL, or of a layout's folder, has in a locale.</summary>
    public TreeBuilder PathIn(string locale, string name)
    {
        (Last.Translation ??= new()).Paths.Add((locale, name));
        return this;
    }

    /// <summary>Says that it has actions.</summary>
    public TreeBuilder Actions()
    {
        Last.DeclaresActions = true;
        return this;
    }

    /// <summary>Makes it a route in Development only.</summary>
    public TreeBuilder Draft()
    {
        Files[^1].IsDraft = true;
        return this;
    }

    /// <summary>Sets the path of the collocated script.</summary>
    public TreeBuilder Script(string path)
    {
        Last.Script = path;
        return this;
    }

    /// <summary>Reports an error of the tree, for an app that an IDE or <c>dotnet watch</c> keeps running. It adds to no file.</summary>
    public TreeBuilder Fault(string message)
    {
        Faults.Add(message);
        return this;
    }

    private UrlPattern Parse(string pattern) =>
        prefix.Append(UrlPattern.Parse(pattern, source.Patterns.Matchers)).WithSubdomain(source.Patterns.Subdomain);

    private TreeBuilder Add(RouteFile file, string? folder)
    {
        (file.Source, file.FolderKey) = (source, folder is null ? null : mount + folder);
        Files.Add(file);
        return this;
    }
}
