namespace FileRouting.Compiler.Validation;

/// <summary>
/// The routes outside the tree that the build can read: <c>@page</c> components, the pages of referenced projects, and
/// hand-written endpoints. Each source is read only once a link needs it.
/// </summary>
internal sealed class OtherRoutes(RouteModel model, ProjectComponents components)
{
    private const int MaxGroups = 50;

    private static readonly string[] MapMethods =
    [
        "Map",
        "MapGet",
        "MapPost",
        "MapPut",
        "MapPatch",
        "MapDelete",
        "MapMethods",
        "MapHealthChecks",
    ];

    private IProject Project => model.Options.Project;

    private UrlTrie<string> Pages => field ??= FindPages();

    private UrlTrie<string> Endpoints => field ??= FindEndpoints();

    public bool Answers(string path) => Pages.Match(path, out _) is not null || Endpoints.Match(path, out _) is not null;

    private static void Add(UrlTrie<string> trie, UrlPattern? url, string path)
    {
        if (url is not null && url.CountOptional() <= Limits.OptionalParts.Max)
        {
            trie.Add(url, path);
        }
    }

    private void AddTemplate(UrlTrie<string> trie, string template, string path)
    {
        foreach (var url in PageTemplate.Forms(template).Select(form => PageTemplate.Parse(form)).OfType<UrlPattern>())
        {
            Add(trie, model.Constraints.FirstUnknown(url) is null ? url : null, path);
        }
    }

    private UrlTrie<string> FindPages()
    {
        var trie = new UrlTrie<string>();
        foreach (var component in components.All.Where(component => component.File?.Kind is null))
        {
            component.Razor.Pages.ToList().ForEach(page => AddTemplate(trie, page.Text, component.Path));
        }

        foreach (var project in model.Settings.ReferencedProjects)
        {
            AddPagesOf(trie, project);
        }

        return trie;
    }

    /// <summary>Its settings and its mount are not known here, so it is taken to be a <c>.Client</c> project as the templates make it.</summary>
    private void AddPagesOf(UrlTrie<string> trie, string project)
    {
        foreach (var path in Project.List(project, ".razor"))
        {
            model.Options.ReadRazor(path).Pages.ToList().ForEach(page => AddTemplate(trie, page.Text, path));
        }

        var pagesDir = RelativePaths.Join(project, "Pages");
        foreach (var path in Project.List(pagesDir, ""))
        {
            if (model.Options.Style!.ReadPath(path[(pagesDir.Length + 1)..]) is { Kind: FileKind.Page } reading)
            {
                Add(trie, TreeFolder.Root.Below(reading.Steps).Url, path);
            }
        }
    }

    /// <summary>Which group a call is made on cannot be told from its tokens, so each template counts below each group of its file.</summary>
    private UrlTrie<string> FindEndpoints()
    {
        var trie = new UrlTrie<string>();
        foreach (var path in Project.List("", ".cs").Where(path => model.Files.Find(path) is null))
        {
            if (Project.ReadText(path) is not { } code || !code.Contains(".Map"))
            {
                continue;
            }

            var tokens = new Lexer(code, model.Settings.Defines).ReadAll();
            var groups = FirstArguments(tokens, ["MapGroup"]).Take(MaxGroups).ToList();
            string[] prefixes = ["", .. groups, .. groups.Take(1).SelectMany(outer => groups.Select(inner => $"{outer}/{inner}"))];
            foreach (var template in FirstArguments(tokens, MapMethods))
            {
                Array.ForEach(prefixes, prefix => AddTemplate(trie, $"{prefix}/{template}", path));
            }
        }

        return trie;
    }

    private static IEnumerable<string> FirstArguments(List<Token> tokens, string[] methods)
    {
        for (var i = 0; i + 2 < tokens.Count; i++)
        {
            if (tokens[i + 1].Text == "(" && tokens[i + 2].IsString && methods.Contains(tokens[i].Text))
            {
                yield return tokens[i + 2].StringValue;
            }
        }
    }
}
