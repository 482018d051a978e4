namespace FileRouting.Compiler.Model;

/// <summary>
/// Tells a route constraint that the app registers from a typo in a built-in one. The build cannot run <c>Program.cs</c>, so
/// it looks for the name as a string in the project's code. The start-up checks that it is really registered.
/// </summary>
internal sealed class CustomConstraints(CompilerOptions options)
{
    private readonly Dictionary<string, bool> isNamed = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>The first constraint of a <c>@page</c> template that the router could not apply, if any.</summary>
    public string? FirstUnknown(UrlPattern url) =>
        url
            .Parameters.SelectMany(parameter => parameter.Constraint is null ? [] : TemplateConstraints.Split(parameter.Constraint.Name))
            .Where(constraint => !TemplateConstraints.IsKnown(constraint))
            .Select(constraint => constraint.Split('(')[0])
            .FirstOrDefault(name => !options.Settings.HasServer || !isNamed.GetOrAdd(name, IsNamedInCode));

    private bool IsNamedInCode(string name) =>
        options
            .Project.List("", ".cs")
            .Any(path => options.Project.ReadText(path)?.IndexOf($"\"{name}\"", StringComparison.OrdinalIgnoreCase) >= 0);
}
