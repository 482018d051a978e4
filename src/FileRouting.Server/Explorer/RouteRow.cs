namespace FileRouting.Explorer;

/// <summary>One URL of one file, as the explorer lists it.</summary>
internal sealed record RouteRow(RouteFile File, UrlPattern Url, string Kind, string[] Notes, string[] Layouts, string[] Guards)
{
    /// <summary>Each key of the query that the route takes, with its type.</summary>
    public string[] Query { get; init; } = [];

    private string Text =>
        field ??= string.Join('\n', [Uri.UnescapeDataString(Url.ToString()), File.Path, Kind, .. Notes, .. Layouts, .. Guards, .. Query]);

    public bool Has(string[] words) => words.All(word => Text.Contains(word, StringComparison.OrdinalIgnoreCase));
}
