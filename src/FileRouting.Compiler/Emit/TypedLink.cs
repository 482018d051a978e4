namespace FileRouting.Compiler.Emit;

/// <summary>One method of <c>Urls</c> or <c>Modals</c>.</summary>
internal sealed record TypedLink(TreeFile File, RouteUrl Url, string ClassName, string Name, IReadOnlyList<QueryParameter> Query)
{
    public bool IsModal => File.Kind == FileKind.Modal;

    /// <summary>
    /// Whether it has parameters that the first release did not give it. It then has a second method with only the old ones, for
    /// code that uses it as a delegate. A file with a record is newer than that release.
    /// </summary>
    public bool HasGrown => Query.Any(parameter => !parameter.IsInFirstRelease) && Query.All(parameter => parameter.Key is not null);

    public string FullName => ClassName + "." + Name;
}
