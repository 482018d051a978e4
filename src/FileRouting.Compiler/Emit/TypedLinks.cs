using System.Text;

namespace FileRouting.Compiler.Emit;

/// <summary>Names the typed links, from their URLs alone.</summary>
internal sealed class TypedLinks(RouteModel model, DiagnosticBag diagnostics)
{
    private const int MaxNameLength = 400;

    private readonly List<TypedLink> links = [];
    private readonly Dictionary<string, int> indexByName = new(StringComparer.Ordinal);
    private readonly HashSet<string> contestedNames = new(StringComparer.Ordinal);

    /// <summary>Takes the files that have no error.</summary>
    /// <exception cref="PastLimitException">There are too many links.</exception>
    public static IReadOnlyList<TypedLink> Name(List<TreeFile> files, RouteModel model, DiagnosticBag diagnostics)
    {
        var names = new TypedLinks(model, diagnostics);
        var routes = files.FindAll(file => file is { Urls.Count: > 0, Kind: not FileKind.Asset, IsTranslation: false });

        // Main URLs and @page URLs go first, and a clash among them is reported. An alias from front matter gets a link only if its name is free.
        routes.ForEach(route => names.AddLinks(route, skipIfNameTaken: false));
        routes.ForEach(route => names.AddLinks(route, skipIfNameTaken: true));
        if (names.links.Find(link => link.IsModal) is { } modal)
        {
            CheckModalsClassIsFree(modal, model, diagnostics);
        }

        names.links.RemoveAll(link => names.contestedNames.Count > 0 && names.contestedNames.Contains(link.FullName));
        Limits.Links.Check(names.links.Count + names.links.Count(link => link.NeedsCompatibilityOverload));
        return names.links;
    }

    private static void CheckModalsClassIsFree(TypedLink modal, RouteModel model, DiagnosticBag diagnostics)
    {
        if (model.Options.Project.List("Modals", ".razor") is [var component, ..] && model.Files.Find(component) is null)
        {
            diagnostics.NeedsProject(
                modal.File.Path,
                $"The links to modals are in the class {model.Settings.RootNamespace}.Modals, and {component} makes a namespace of that name. Rename its folder."
            );
        }
    }

    public static string NameOf(UrlPattern url)
    {
        if (url.Segments.Length == 0)
        {
            return "Index";
        }

        var name = new StringBuilder(url.ToString().Length);
        foreach (var segment in url.Segments)
        {
            foreach (var part in segment.Parts)
            {
                ParameterNames.AppendPascal(name.Append(part.IsParameter ? "By" : ""), part.Text);
            }
        }

        return Identifiers.Sanitize(name.ToString(0, Math.Min(name.Length, MaxNameLength)));
    }

    private void AddLinks(TreeFile route, bool skipIfNameTaken)
    {
        foreach (var url in route.Urls)
        {
            var isFrontMatterAlias = url.Role == UrlRole.Alias && !route.Parsed.DeclaresUrls;
            if (url.Role != UrlRole.Redirect && isFrontMatterAlias == skipIfNameTaken)
            {
                Add(Create(route, url), skipIfNameTaken);
            }
        }
    }

    private TypedLink Create(TreeFile file, RouteUrl url)
    {
        var isModal = file.Kind == FileKind.Modal;
        var className = isModal ? "Modals" : model.Settings.UrlsClass;
        var name = (url.Role == UrlRole.Main ? file.LinkName : null) ?? NameOf(url.Pattern);
        if (name == className)
        {
            // A member cannot be named like its class.
            name += "_";
        }

        return new TypedLink(file, url, className, name, isModal ? [] : model.QueryOf(file, url.Pattern));
    }

    private void Add(TypedLink link, bool skipIfNameTaken)
    {
        var name = link.FullName;
        if (!indexByName.TryGetValue(name, out var index))
        {
            indexByName[name] = links.Count;
            links.Add(link);
            return;
        }

        var other = links[index];
        if (other.Url.Pattern.Key().Equals(link.Url.Pattern.Key(), StringComparison.OrdinalIgnoreCase))
        {
            // A page and an endpoint on one URL share a link.
            links[index] = other with { Query = [.. other.Query, .. link.Query] };
        }
        else if (!skipIfNameTaken)
        {
            contestedNames.Add(name);
            diagnostics.SameLinkName(link.Url.Location, other.File.Index == link.File.Index ? "its other URL" : other.File.Path, name);
        }
    }
}
