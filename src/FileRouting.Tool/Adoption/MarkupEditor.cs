using FileRouting.Compiler.Sources;
using FileRouting.Tool.Code;
using FileRouting.Tool.Files;
using FileRouting.Tool.Projects;

namespace FileRouting.Tool.Adoption;

/// <summary>The small edits to the app's markup: its head outlet, its body and its imports.</summary>
internal static class MarkupEditor
{
    private const string Namespace = "FileRouting";

    public static Snapshot ReplaceHeadOutlet(Project project) => project.Components.Aggregate(project.Files, (files, path) =>
        {
            var outlets = project.Code(path).Razor!.Tags.Where(tag => tag.ShortName == "HeadOutlet");
            return files.Edit(path, [.. outlets.Select(tag => new TextEdit(tag.NameStart, tag.NameEnd, "RouteHeadOutlet"))]);
        });

    /// <summary>The opening <c>body</c> tags of the documents that load Blazor.</summary>
    public static List<(string Path, Tag Body)> Bodies(Project project)
    {
        var documents = project.File.IsServer
            ? project.Components
            : project.Paths.Where(path => path.EndsWith(".html", StringComparison.OrdinalIgnoreCase));
        var bodies = documents
            .SelectMany(path => SourceCode.Of(project.Files, path).Razor!.Tags.Select(tag => (Path: path, Body: tag)))
            .Where(found => found.Body.Name.Equals("body", StringComparison.OrdinalIgnoreCase) && !found.Body.IsClosing)
            .ToList();

        // Another component with a body may be an email. A page that loads no script of Blazor's prefetches nothing.
        return
            bodies.FindAll(found => project.Files.Text(found.Path).Text.Contains("_framework/blazor.", StringComparison.OrdinalIgnoreCase))
                is [_, ..] loading
            ? loading
            : bodies;
    }

    public static Snapshot TurnPrefetchOff(Project project)
    {
        if (Bodies(project) is not [_, ..] bodies)
        {
            throw new ManualStepException(
                project.File.Path,
                "No file has the app's <body>, where prefetch is turned off. Give the root component, or index.html, a <body> tag."
            );
        }

        return bodies
            .Where(found => found.Body.Attribute("data-prefetch") is null)
            .GroupBy(found => found.Path, found => TextEdit.Insert(found.Body.NameEnd, " data-prefetch=\"off\""))
            .Aggregate(project.Files, (files, edits) => files.Edit(edits.Key, [.. edits]));
    }

    /// <summary>Razor finds components through <c>@using</c> only, and not through the global using of the package.</summary>
    public static Snapshot Import(Project project)
    {
        var users = project.Components.Where(path =>
            project.Code(path).Razor!.Tags.Any(tag => tag.Name is "FileRouter" or "RouteHeadOutlet")
        );
        var ofPages = project.ImportsOf(project.File.Locate(RelativePaths.Join(project.Settings.PagesDir, "Index.razor")));
        return users
            .Select(path => project.ImportsOf(path).Append(path).ToList())
            .Append(ofPages)
            .Where(chain =>
                chain.Count > 0 && !chain.Exists(path => project.Code(path).Usings.Exists(directive => directive.Name == Namespace))
            )
            .Select(chain => chain[0])
            .Distinct()
            .Aggregate(project.Files, (files, path) => Usings.Add(files, path, [Namespace]));
    }
}
