using System.Text.RegularExpressions;

namespace FileRouting.Compiler.Docs;

/// <summary>One <c>[!INCLUDE]</c>, <c>[!code-…]</c> or <c>:::code</c> of DocFX.</summary>
/// <param name="Start">Where it starts in its line.</param>
/// <param name="End">The offset after it.</param>
/// <param name="Path">The file that it names, decoded.</param>
/// <param name="Language">Null for Markdown that becomes a part of the page. Empty for code whose file must tell its language.</param>
internal sealed record IncludeDirective(int Start, int End, string Path, string? Language)
{
    private static readonly Regex InBrackets = new(
        @"\[!(?:include|code(?:-(?<language>[\w#+-]{1,20}))?(?<code>)) ?\[[^\]]{0,200}\]\((?<link>[^()]{1,500})\) ?\]",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    );
    private static readonly Regex InColons = new(
        @":::(?<kind>code|image|no-loc)(?: +(?<name>[\w-]{1,20})=""(?<value>[^""]{0,500})""){1,10} *:::"
    );

    /// <summary>The name of a region of the file, or null for all of it.</summary>
    public string? Region { get; init; }

    /// <summary>Lines, as in <c>1-3,7</c> or <c>5-</c>.</summary>
    public string? Range { get; init; }

    /// <summary>The directives of one line, in order. One in a code span is meant to show.</summary>
    public static IEnumerable<IncludeDirective> FindIn(string line) =>
        Matches(InBrackets, line)
            .Select(FromBrackets)
            .Concat(Matches(InColons, line).Where(match => match.Groups["kind"].Value == "code").Select(FromColons))
            .OrderBy(directive => directive.Start);

    /// <summary>Writes the two directives that include nothing, <c>:::image</c> and <c>:::no-loc</c>, as plain Markdown.</summary>
    public static string WithoutPlainDirectives(string line)
    {
        var wanted = new HashSet<int>(Matches(InColons, line).Select(match => match.Index));
        return wanted.Count == 0
            ? line
            : InColons.Replace(line, match => (wanted.Contains(match.Index) ? match.Groups["kind"].Value : "") switch
                {
                    "image" => $"![{ValueOf(match, "alt-text")}](<{ValueOf(match, "source")}>)",
                    "no-loc" => ValueOf(match, "text") ?? "",
                    _ => match.Value,
                });
    }

    private static IEnumerable<Match> Matches(Regex form, string line)
    {
        var (counted, isInCode) = (0, false);
        foreach (Match match in form.Matches(line))
        {
            for (; counted < match.Index; counted++)
            {
                isInCode ^= line[counted] == '`' && (counted == 0 || line[counted - 1] != '`');
            }

            if (!isInCode)
            {
                yield return match;
            }
        }
    }

    private static string? ValueOf(Match match, string name) =>
        match.Groups["name"].Captures.Cast<Capture>().ToList().FindIndex(each => each.Value == name) is >= 0 and var index
            ? match.Groups["value"].Captures[index].Value
            : null;

    private static IncludeDirective FromColons(Match match) =>
        new(match.Index, match.Index + match.Length, ValueOf(match, "source") ?? "", ValueOf(match, "language") ?? "")
        {
            Region = ValueOf(match, "id"),
            Range = ValueOf(match, "range"),
        };

    private static IncludeDirective FromBrackets(Match match)
    {
        var link = match.Groups["link"].Value.Split([" \""], StringSplitOptions.None)[0].Trim();
        var options = link.Split('#')[0]
            .Split('?')
            .Skip(1)
            .SelectMany(query => query.Split('&'))
            .Select(pair => pair.Split('='))
            .Where(pair => pair.Length == 2)
            .ToLookup(pair => pair[0], pair => pair[1], StringComparer.OrdinalIgnoreCase);
        var fragment = link.Split('#').ElementAtOrDefault(1);
        var namesLines = fragment is ['L', >= '0' and <= '9', ..];
        var (start, end) = (options["start"].FirstOrDefault(), options["end"].FirstOrDefault());
        return new(
            match.Index,
            match.Index + match.Length,
            Uri.UnescapeDataString(Hrefs.PathOf(link)),
            match.Groups["code"].Success ? match.Groups["language"].Value : null
        )
        {
            Region = options["name"].FirstOrDefault() ?? (namesLines ? null : fragment),
            Range = options["range"].FirstOrDefault()
                ?? (
                    namesLines ? fragment!.Replace("L", "")
                    : (start ?? end) is null ? null
                    : $"{start ?? "1"}-{end}"
                ),
        };
    }
}
