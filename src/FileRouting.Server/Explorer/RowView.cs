namespace FileRouting.Explorer;

/// <summary>Shows the parts of a row, for the tree and for an explanation.</summary>
internal static class RowView
{
    public static Markup Kind(RouteRow row) =>
        Markup.Of(
            $"<span class='kind {row.Kind}'>{row.Kind}</span>{Markup.Join(row.Notes.Select(note => Markup.Of($" <small>{note}</small>")))}"
        );

    public static Markup Layouts(RouteRow row) => Chain("layout", row.Layouts);

    public static Markup Guards(RouteRow row) => Chain("guard", row.Guards);

    public static Markup Values(UrlPattern url) =>
        Markup.Join(
            url.Parameters.Select(value =>
                Markup.Of(
                    $"<code class='value'><var>{value.Text}</var>: {NameOf(value.Constraint)}{(url.IsOptional(value) ? "?" : "")}</code> "
                )
            )
        );

    public static Markup Query(RouteRow row) => Markup.Join(row.Query.Select(value => Markup.Of($"<code class='value'>?{value}</code> ")));

    /// <summary>A type as C# spells it, without its namespace.</summary>
    public static string NameOf(Type type) =>
        Lists.ItemTypeOf(type) is { } item ? NameOf(item) + "[]"
        : Array.Find(UrlValueTypes.All, known => known.Type == (Nullable.GetUnderlyingType(type) ?? type)) is { } builtIn
            ? builtIn.CSharpName.Split('.')[^1]
        : ValueText.NameOf(type);

    private static string NameOf(ParameterConstraint? constraint) =>
        constraint is { Type: null, ValueType.Type: { } own } ? NameOf(own) : constraint?.Name ?? "string";

    private static Markup Chain(string kind, string[] paths) =>
        Markup.Join(paths.Select(path => Markup.Of($"<span class='chip {kind}' title='{path}'>{Shorten(path)}</span> ")));

    /// <summary><c>Pages/Blog/_Layout.razor</c> is <c>Blog/</c>, and <c>Layouts/Default.razor</c> is <c>Default</c>.</summary>
    private static string Shorten(string path)
    {
        if (path.Split('/') is not [var top, .. var folders, var file])
        {
            return path;
        }

        var name = Path.GetFileNameWithoutExtension(file);
        var isFolders = name.TrimStart('_').ToUpperInvariant() is "LAYOUT" or "GUARD";
        return isFolders ? (folders.Length == 0 ? top : string.Join('/', folders)) + "/" : string.Join('/', [.. folders, name]);
    }
}
