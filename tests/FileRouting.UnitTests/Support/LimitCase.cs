namespace FileRouting.UnitTests.Support;

/// <summary>A limit of the build, with a tree of any size for it. The benchmark times the same trees.</summary>
/// <param name="What">The words of its message.</param>
/// <param name="Under">A size that is allowed, and all but too large. Null where that depends on the machine.</param>
/// <param name="Past">A size that is refused.</param>
/// <param name="Files">Each file's path under Pages, and its text.</param>
internal sealed record LimitCase(string What, int? Under, int Past, Func<int, IEnumerable<(string Path, string Text)>> Files)
{
    public string Style { get; init; } = "Files";

    private const int Megabyte = 1024 * 1024;
    private const string Prose =
        "Some *words* of a paragraph, which goes on for a while with `code` and [a link](https://example.org/a).\n\n- One thing that it lists\n- And another\n\n";

    /// <summary>Those that a test can afford.</summary>
    public static readonly LimitCase[] Light =
    [
        new("50,000 routes", 50_000, 50_001, size => Many(size, ".razor", _ => "")),
        new("500,000 URL shapes", 1_953, 1_954, size => Enumerable.Range(0, size).Select(i => ($"{Optional(8)}P{i}.razor", ""))),
        new("7 million characters of paths and URLs in all", 16_100, 16_400, size =>
            Enumerable.Range(0, size).Select(i => ($"f{i / 100}/{new string('p', 200)}{i}.html", ""))
        ),
        new("65,000 handlers, endpoints and content pages in all", 10_833, 10_834, size =>
            Many(size, ".route.cs", i =>
                $"public static class A{i} {{ {string.Concat("Get Post Put Patch Delete".Split(' ').Select(verb => $"public static void {verb}() {{ }} "))}}}"
            )
        ),
        new("65,000 typed links", 650, 651, size => Many(size, ".html", i => Matter("aliases:\n" + Lines(99, j => $"- /a{i}x{j}")))),
        new("32 levels of a path", 32, 33, size => [(Repeat("A/", size) + "Index.razor", "")]),
        new("8 optional segments on a path", 8, 9, size => [(Optional(size) + "Index.razor", "")]),
        new("1,000 URLs of one file", 1_000, 1_001, size => [("A.md", Matter("aliases:\n" + Lines(size - 1, i => $"- a{i}")))]),
        new("1,000 parameters of one component or method", 1_000, 1_001, size =>
            [("A.razor", "@code {\n" + Lines(size, i => $"[SupplyParameterFromQuery] public int A{i} {{ get; set; }}") + "}")]
        ),
        new("64 KB of front matter", 65_520, 65_540, size => [("A.md", Matter("a: " + new string('x', size)))]),
        new("32 levels of front matter", 32, 33, size => [("A.md", Matter("a: " + new string('[', size) + new string(']', size)))]),
        new("10,000 values of front matter, with its aliases expanded", 9_997, 9_998, size =>
            [("A.md", Matter($"a: [{Repeat("x,", size - 1)}x]"))]
        ),
        new("256 KB of front matter, with its aliases expanded", 261, 262, size => [("A.md", Aliased(size))]),
        new("32 MB of front matter in all, with its aliases expanded", 127, 129, size => Many(size, ".md", _ => Aliased(259))),
        new("64 levels of nested markup", 64, 65, size => [("_Layout.html", Repeat("<div>", size) + "{body}")]),
        new("200,000 lines and table cells of one Markdown page", 200_000, 200_001, size => [("A.md", "```\n" + Repeat("a\n", size - 1))]),
        new("25 MB of HTML from one Markdown page", 2_500, 2_700, size => [("A.md", References(size))]),
    ];

    /// <summary>Those that need a disk, a clock or much memory.</summary>
    public static readonly LimitCase[] Heavy =
    [
        new("200,000 files", 200_000, 200_001, size => Many(size, ".png", _ => "")),
        new("20 MB of files that one page includes", 19, 21, size =>
            [("A.md", Repeat("[!code[](../big.txt#L1)]\n\n", size)), ("/big.txt", "a\n" + new string('b', Megabyte))]
        )
        {
            Style = "Docs",
        },
        new("5 MB a file", 5 * Megabyte, (5 * Megabyte) + 1, size => [("A.md", Text(size))]),
        new("100 MB of pages and code in all", 20_000, 20_200, size => Many(size, ".md", i => $"# {i}\n\n" + Text(5_200))),
        new("150 MB of HTML from Markdown in all", 15, 16, size => Many(size, ".md", i => $"# {i}\n\n" + References(1_000))),
        new("5 s to convert one Markdown page", null, Megabyte, size => [("A.md", Repeat("[a](", size))]),
    ];

    private static string Repeat(string text, int count) => string.Concat(Enumerable.Repeat(text, count));

    private static string Lines(int count, Func<int, string> line) => string.Concat(Enumerable.Range(0, count).Select(i => line(i) + "\n"));

    private static string Text(int length) => Repeat(Prose, length / Prose.Length).PadRight(length, 'x');

    private static string Matter(string yaml) => $"---\n{yaml}\n---";

    private static string Aliased(int count) => Matter($"a: &a {new string('x', 1_000)}\nb: [{Repeat("*a,", count - 1)}*a]");

    /// <summary>Each gives 10 KB of HTML.</summary>
    private static string References(int count) => $"[a]: https://example.org/ '{new string('x', 10_000)}'\n\n{Repeat("[a] ", count)}";

    private static string Optional(int count) => string.Concat(Enumerable.Range(0, count).Select(i => $"[[v{i}]]/"));

    private static IEnumerable<(string, string)> Many(int count, string extension, Func<int, string> text) =>
        Enumerable.Range(0, count).Select(i => ($"F{i / 100}/P{i}{extension}", text(i)));
}
