namespace FileRouting.Compiler.Emit;

/// <summary>One method of <c>Urls</c> or <c>Modals</c>.</summary>
internal sealed record TypedLink(TreeFile File, RouteUrl Url, string ClassName, string Name, IReadOnlyList<QueryParameter> Query)
{
    public bool IsModal => File.Kind == FileKind.Modal;

    /// <summary>
    /// Whether it also gets a hidden overload with only the parameters of the first release, so that code which uses the method as a delegate
    /// keeps compiling. A link with a <c>[RouteQuery]</c> record needs none, since that release had no such records.
    /// </summary>
    public bool NeedsCompatibilityOverload =>
        Query.Any(parameter => !parameter.IsInCompatibilityOverload) && Query.All(parameter => parameter.Key is not null);

    public string FullName => ClassName + "." + Name;
}
