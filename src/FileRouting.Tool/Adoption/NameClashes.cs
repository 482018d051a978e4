using System.Text.RegularExpressions;
using FileRouting.Tool.Code;
using FileRouting.Tool.Files;
using FileRouting.Tool.Projects;

namespace FileRouting.Tool.Adoption;

/// <summary>Keeps the app's own types apart from those that FileRouting brings into scope or generates.</summary>
internal static partial class NameClashes
{
    /// <summary>The public API of both packages, as their projects list it.</summary>
    private static readonly string Api = string.Join('\n', typeof(NameClashes).Assembly.GetManifestResourceNames().Select(ReadResource));

    private static readonly HashSet<string> Types = [.. PublicType.Matches(Api).Select(found => found.Groups[1].Value)];

    /// <summary>Only these of them can be taken for a tag.</summary>
    private static readonly HashSet<string> Components = ["FileRouter", "LocalRouter", "RouteHead", "RouteHeadOutlet", "RouteLink"];

    /// <summary>A name for the class of typed links that would hide nothing that the project has or uses.</summary>
    public static string FreeUrlsClass(App app, Project project)
    {
        var symbols = new Symbols(app, project, isStock: true);
        var declared = symbols.Types.Concat(symbols.Namespaces).SelectMany(name => name.Split('.'));
        var used = project.Sources.SelectMany(path => project.Code(path).Uses).Select(use => use.Parts[0]);
        var ofClients = app.Clients.Where(client => project == app.Main && client.RootNamespace == project.RootNamespace);
        HashSet<string> taken = [.. declared, .. used, .. ofClients.Select(client => client.Settings.UrlsClass)];
        return Enumerable
            .Range(2, taken.Count)
            .Select(number => $"PageUrls{number}")
            .Prepend("PageUrls")
            .Prepend("Urls")
            .First(name => !taken.Contains(name));
    }

    /// <summary>Writes out the namespace of an app's type wherever a type of ours with its name would make it ambiguous.</summary>
    public static Snapshot Qualify(App app, Project project)
    {
        var (files, symbols) = (app.Files, new Symbols(app, project));
        foreach (var path in project.Sources)
        {
            var edits = new List<TextEdit>();
            foreach (
                var use in project
                    .Code(path)
                    .Uses.Where(use => !use.IsRooted && (use.Kind == UseKind.Tag ? Components : Types).Contains(use.Parts[0]))
            )
            {
                var scope = symbols.ScopeOf(path, use.Namespace);
                var isValue = use.Kind != UseKind.Type && project.Code(path).Values.Contains(use.Parts[0]);
                if (isValue || symbols.Resolve(use with { Parts = [use.Parts[0]] }, scope) is not { FullName: var own })
                {
                    continue;
                }

                if (use.Kind == UseKind.Tag)
                {
                    throw new ManualStepException(path, $"FileRouting also has a <{use}>, so this tag would be ambiguous. Rename {own}.");
                }

                var nearerThanUsings = scope.IsRazor ? [scope.Namespace] : scope.Enclosing;
                if (
                    use.Kind is UseKind.Type or UseKind.Expression
                    && !nearerThanUsings.Any(space => own == $"{space}.{use.Parts[0]}".TrimStart('.'))
                )
                {
                    edits.Add(new TextEdit(use.Start, use.Ends[0], "global::" + own));
                }
            }

            files = files.Edit(path, edits);
        }

        return files;
    }

    [GeneratedRegex(@"^FileRouting\.(\w+)(<\w+>)?\r?$", RegexOptions.Multiline)]
    private static partial Regex PublicType { get; }

    private static string ReadResource(string name)
    {
        using var reader = new StreamReader(typeof(NameClashes).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }
}
