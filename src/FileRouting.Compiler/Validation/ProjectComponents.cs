namespace FileRouting.Compiler.Validation;

/// <summary>A <c>.razor</c> file of the project. Its file is null when it lies outside the folders of the tree.</summary>
internal sealed record ProjectComponent(string Path, RazorFacts Razor, TreeFile? File);

/// <summary>Every <c>.razor</c> file of the project, inside the tree or not.</summary>
internal sealed class ProjectComponents(RouteModel model)
{
    public IReadOnlyList<ProjectComponent> All { get; } =
    [
        .. model
            .Files.Where(file => file.Parsed.Razor is not null)
            .Select(file => new ProjectComponent(file.Path, file.Parsed.Razor!, file)),
        .. model
            .Options.Project.List("", ".razor")
            .Where(path => model.Files.Find(path) is null)
            .Select(path => new ProjectComponent(path, model.Options.ReadRazor(path), null)),
    ];

    /// <summary>The code-behind of each component that has one.</summary>
    public IEnumerable<CodeText> CodeBehinds() =>
        model
            .Options.Project.List("", ".razor.cs")
            .Where(path => !IsExcluded(path[..^".cs".Length]))
            .Select(path => model.Files.Find(path) is { } file ? new CodeText(file.Source) : model.Options.ReadCode(path));

    /// <summary>Whether <c>FileRoutingExclude</c> lists a file, which the project then may not compile at all.</summary>
    public bool IsExcluded(string path) =>
        model.Files.Find(path)?.Discovered.IsExcluded
        ?? model.Settings.Excludes.Any(excluded =>
            excluded.Equals(path, StringComparison.OrdinalIgnoreCase) || RelativePaths.IsInside(path, excluded)
        );
}
