namespace FileRouting.UnitTests.Support;

/// <summary>A small tree and what it must do, from a file in Cases. Cases/README.md has the format.</summary>
internal sealed record Case(
    string Name,
    string Style,
    List<(string Path, string Text)> Files,
    List<string> Visits,
    List<string> Diagnostics
)
{
    public static List<Case> Read(string resource)
    {
        using var reader = new StreamReader(typeof(Case).Assembly.GetManifestResourceStream(resource));
        var cases = new List<Case>();
        while (reader.ReadLine() is { } line)
        {
            switch (line.Split(' ', 2))
            {
                case ["==", var name]:
                    cases.Add(
                        new Case(
                            name,
                            name.EndsWith("(Flat)", StringComparison.Ordinal) ? "Flat"
                                : name.EndsWith("(Folders)", StringComparison.Ordinal) ? "Folders"
                                : "Files",
                            [],
                            [],
                            []
                        )
                    );
                    break;
                case [var kind and ("page" or "layout" or "other"), var rest]:
                    var pieces = rest.Split(" :: ");
                    cases[^1]
                        .Files.Add(
                            (pieces[0], pieces.ElementAtOrDefault(1)?.Replace("\\n", "\n") + Filler(kind, pieces[0], cases[^1].Files.Count))
                        );
                    break;
                case ["!", var diagnostic]:
                    cases[^1].Diagnostics.Add(diagnostic);
                    break;
                case [['/', ..], _]:
                    cases[^1].Visits.Add(line);
                    break;
            }
        }

        return cases;
    }

    public CompiledTree Build() => Trees.Of(Trees.Style(Style), [.. Files]);

    private static string Filler(string kind, string path, int number) =>
        kind == "layout" ? "\n@Body"
        : kind == "page" && path.EndsWith(".cs", StringComparison.Ordinal)
            ? $"public static class Api{number} {{ public static string Get() => \"\"; }}"
        : "";
}
