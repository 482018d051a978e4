using System.Text;
using System.Text.RegularExpressions;
using FileRouting.Compiler.Sources;
using FileRouting.Tool.Code;
using FileRouting.Tool.Files;
using FileRouting.Tool.Projects;

namespace FileRouting.Tool.Adoption;

/// <summary>Replaces <c>&lt;Router&gt;</c> with a <c>&lt;FileRouter&gt;</c> that does the same, and refuses one with anything that would be lost.</summary>
internal sealed partial class RouterEditor(Project project, string path, Element router)
{
    private const string NotFoundName = "NotFoundContent";

    private readonly List<string> attributes = [];
    private readonly List<Element> kept = [];
    private Snapshot files = project.Files;

    /// <summary>Each element of a name in the app's components.</summary>
    public static List<(Project Project, string Path, Element Element)> Find(App app, string name) =>
        [
            .. from owner in app.Projects
            from file in owner.Components
            let document = owner.Code(file).Razor!
            from tag in document.Tags
            where tag.ShortName == name && !tag.IsClosing
            select (owner, file, Element.At(app.Files.Text(file).Text, document, tag)),
        ];

    public static Snapshot Replace(App app) =>
        (Find(app, "Router"), Find(app, "FileRouter")) switch
        {
            ([], [_, ..]) => app.Files,
            ([var only], _) => new RouterEditor(only.Project, only.Path, only.Element).Replace(),
            ([], _) => throw new ManualStepException(
                app.Main.File.Path,
                "No component has a <Router>. Put <FileRouter /> in the place of the app's router."
            ),
            var (several, _) => throw new ManualStepException(
                string.Join(", ", several.Select(found => found.Path).Distinct()),
                "The app has more than one <Router>. Put <FileRouter /> in the place of each."
            ),
        };

    [GeneratedRegex(@"^@?\(?typeof\((?<type>[\w.:]+)\)\)?$")]
    private static partial Regex TypeOf { get; }

    /// <summary>Moves the later lines of some markup to the left, by as much as its last line is indented beyond a margin.</summary>
    private static string Outdent(string markup, string margin)
    {
        var lines = markup.ReplaceLineEndings("\n").Split('\n');
        var excess = Math.Max(IndentOf(lines[^1]) - margin.Length, 0);

        // White space counts in these.
        var isVerbatim = markup.Contains("<pre") || markup.Contains("<textarea") || markup.Contains("@\"");
        return isVerbatim ? markup : string.Join('\n', lines.Select(line => line[Math.Min(excess, IndentOf(line))..]));

        static int IndentOf(string line) => line.Length - line.TrimStart().Length;
    }

    private ManualStepException Unrecognised(string what) =>
        new(
            path,
            $"Its <Router> has {what}, which <FileRouter> has no place for. Move that into a layout or around the router, or replace the router with <FileRouter /> by hand."
        );

    private List<Element> ChildrenOf(Element element) =>
        element.Children() ?? throw Unrecognised($"code or text directly inside <{element.Name}>");

    private Snapshot Replace()
    {
        KeepAttributes(
            router,
            ["NotFoundPage", "AdditionalAssemblies", "OnNavigateAsync", "@rendermode"],
            dropped: ["AppAssembly", "PreferExactMatches"]
        );
        var children = ChildrenOf(router);
        if (children.Count(child => child.Name == "Found") != 1)
        {
            throw Unrecognised("no single <Found>");
        }

        foreach (var child in children)
        {
            switch (child.Name)
            {
                case "Found":
                    ReadFound(child);
                    break;
                case "Navigating":
                    kept.Add(child);
                    break;
                case "NotFound" when router.Open.Attribute("NotFoundPage") is null:
                    WriteNotFoundPage(child);
                    break;
                default:
                    throw Unrecognised($"<{child.Name}>");
            }
        }

        var margin = files.Text(path).IndentAt(router.Open.Start);
        var inner = files.Text(path).IndentAt(children[0].Open.Start);
        var content = string.Concat(kept.Select(element => $"\n{inner}{Outdent(element.Text, inner)}"));
        var opening = string.Join(' ', attributes.Prepend("<FileRouter"));
        var markup = kept.Count == 0 ? opening + " />" : $"{opening}>{content}\n{margin}</FileRouter>";
        return files.Edit(path, new TextEdit(router.Open.Start, router.Close.End, markup));
    }

    private void KeepAttributes(Element element, string[] names, string[] dropped)
    {
        foreach (var attribute in element.Open.Attributes.Where(attribute => !dropped.Contains(attribute.Name)))
        {
            attributes.Add(
                names.Contains(attribute.Name) ? element.TextOf(attribute) : throw Unrecognised($"{attribute.Name} on <{element.Name}>")
            );
        }
    }

    private void ReadFound(Element found)
    {
        var children = ChildrenOf(found);
        var focus = children.Find(child => child.Name == "FocusOnNavigate");
        var others = children.FindAll(child => child != focus);
        if (others is not [{ Name: "RouteView" or "AuthorizeRouteView" } view])
        {
            var odd = others.Find(child => child.Name is not ("RouteView" or "AuthorizeRouteView"));
            throw Unrecognised(odd is null ? "no single <RouteView>" : $"<{odd.Name}> inside <Found>");
        }

        KeepAttributes(view, ["DefaultLayout", "Context"], dropped: ["RouteData"]);
        var selector = focus?.Open.Attribute("Selector");
        if (selector?.Value != "h1")
        {
            attributes.Add(selector is null ? "FocusSelector=\"\"" : "Focus" + focus!.TextOf(selector));
        }

        var routeData = found.Open.Attribute("Context")?.Value ?? "context";
        foreach (var child in ChildrenOf(view))
        {
            if (child.Name is not ("NotAuthorized" or "Authorizing"))
            {
                throw Unrecognised($"<{child.Name}> inside <{view.Name}>");
            }

            kept.Add(
                CodeIn(child).Any(code => Regex.IsMatch(code, $@"\b{Regex.Escape(routeData)}\b"))
                    ? throw Unrecognised($"a use of {routeData} in <{child.Name}>")
                    : child
            );
        }
    }

    private IEnumerable<string> CodeIn(Element element) =>
        router.Document.Code.Where(code => code.Start > element.Open.End && code.Start < element.Close.Start).Select(code => code.Text);

    /// <summary>The router takes its not-found page as a component, so the markup of <c>&lt;NotFound&gt;</c> becomes one.</summary>
    private void WriteNotFoundPage(Element notFound)
    {
        var page = RelativePaths.Join(RelativePaths.DirectoryOf(path), NotFoundName + ".razor");
        var code = project.Code(path);
        var usesRouterCode =
            files.Read(path + ".cs") is not null || code.Values.Any(name => CodeIn(notFound).Any(text => text.Contains(name)));
        if (usesRouterCode || project.Paths.Contains(page, StringComparer.OrdinalIgnoreCase))
        {
            throw new ManualStepException(
                path,
                "Move the content of <NotFound> into a component, and name that in NotFoundPage on the <Router>."
            );
        }

        var header = router
            .Document.Directives.Where(directive => directive.Name is "using" or "namespace")
            .Select(directive => $"@{directive.Name} {directive.Value}\n")
            .ToList();
        var parts = notFound.Children()?.ConvertAll(child => Unwrap(child, header)) ?? [notFound.Content];
        var text =
            string.Concat(header)
            + (header.Count > 0 ? "\n" : "")
            + string.Concat(parts.Select(part => Outdent(part.TrimEnd(), "").Trim() + "\n"));
        files = files.Write(page, Encoding.UTF8.GetBytes(text.ReplaceLineEndings(files.Text(path).NewLine)));
        attributes.Add($"NotFoundPage=\"typeof({NotFoundName})\"");
    }

    /// <summary>A page gets a layout from the router, so a <c>&lt;LayoutView&gt;</c> would show one twice. It becomes <c>@layout</c>.</summary>
    private string Unwrap(Element child, List<string> header)
    {
        if (child.Name != "LayoutView")
        {
            return child.Text;
        }

        var layout = TypeOf.Match(child.Open.Attribute("Layout")?.Value ?? "");
        header.Add(layout.Success ? $"@layout {layout.Groups["type"].Value}\n" : throw Unrecognised("a <LayoutView> with no fixed layout"));
        return child.Content;
    }
}
