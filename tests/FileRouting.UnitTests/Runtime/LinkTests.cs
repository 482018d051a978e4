using System.Globalization;
using CsCheck;
using FileRouting.Generated;

namespace FileRouting.UnitTests.Runtime;

public sealed class LinkTests
{
    private static readonly LinkBuilder Builder = new("locale", "en|fr");
    private static readonly string[] Pieces =
    [
        "a",
        "B",
        "/",
        "%",
        "%2F",
        "+",
        " ",
        "?",
        "#",
        "é",
        "概",
        "😀",
        "\\",
        ".",
        "-",
        "&",
        "=",
        "@",
        "[",
        "1",
    ];
    private static readonly Gen<string> Text = Gen.Int[0, Pieces.Length - 1]
        .Array[0, 5]
        .Select(picks => string.Concat(picks.Select(pick => Pieces[pick])));

    [Theory]
    [InlineData("/[a]/x/[b]")]
    [InlineData("/[a]-[b].json")]
    [InlineData("/@[a]/[...b]/edit")]
    [InlineData("/[[a]]/x/[[...b]]")]
    public void A_link_matches_its_own_route_with_the_same_values_or_refuses(string pattern)
    {
        var made = 0;
        Gen.Select(Text, Text)
            .Sample(
                (a, b) =>
                {
                    if (TryLink(pattern, a, b) is { } link)
                    {
                        made++;
                        Assert.False(link.StartsWith("//", StringComparison.Ordinal) || link.Contains('\\'), link);
                        Assert.Equal([a, b], Match(pattern, new Uri("http://host" + link).AbsolutePath).All.Select(value => value.Text));
                    }
                },
                seed: "0N0XIzNsQ0O2",
                iter: 3000,
                threads: 1
            );
        Assert.True(made > 1000, $"only {made} links were made");
    }

    [Fact]
    public void Typed_values_survive_in_any_culture()
    {
        CultureInfo.CurrentCulture = new CultureInfo("de-DE");
        const string Pattern = "/[a=decimal]/[b=double]/[c=datetime]/[d=bool]/[e=long]/[f=guid]";
        object[] values =
        [
            -1234.5m,
            1.5e-20,
            new DateTime(2026, 1, 31, 10, 0, 0, 123, DateTimeKind.Utc),
            true,
            long.MinValue,
            Guid.NewGuid(),
        ];
        Assert.Equal(values, Match(Pattern, Builder.To(Pattern, values)).All.Select(value => value.Typed));
    }

    [Theory]
    [InlineData("/[a]/[b]", "", "x")]
    [InlineData("/[a]/[b]", null, "x")]
    [InlineData("/[a]/[b]", "..", "x")]
    [InlineData("/[a]/[b]", "a\0", "x")]
    [InlineData("/[a]/[...b]", "x", "a/../b")]
    [InlineData("/[a]/[...b]", "x", "/a")]
    [InlineData("/[a]-[b]", "x-y", "z")]
    [InlineData("/[a=locale]/[b]", "de", "x")]
    [InlineData("/[[a]]/[[b]]", null, "x")]
    public void A_value_that_cannot_come_back_throws(string pattern, string a, string b) =>
        Assert.Throws<ArgumentException>(() => Builder.To(pattern, a, b));

    [Fact]
    public void A_query_leaves_out_null_and_repeats_a_list()
    {
        var link = Builder.To("/s", "none", null, "q", "a+b &c", "tag", new[] { 1, 2 });
        Assert.Equal("/s?q=a%2Bb%20%26c&tag=1&tag=2", link);
        Assert.Equal("a+b &c", new QueryValues(link[2..]).First("Q"));
    }

    [Fact]
    public void A_redirect_cannot_split_a_header_or_run_a_script()
    {
        Assert.Equal("/a%0D%0AX:%20%C3%A9", new RedirectException("/a\r\nX: é").Url);
        Assert.Throws<ArgumentException>(() => GuardResult.Redirect("JavaScript:alert(1)"));
    }

    [Fact]
    public void A_matcher_that_backtracks_without_end_is_no_match()
    {
        var trie = new UrlTrie<bool>();
        trie.Add(UrlPattern.Parse("/[a=slow]", new LinkBuilder("slow", "(a+)+b").Patterns.Matchers), true);
        Assert.Null(trie.Match("/" + new string('a', 100), out _));
        Assert.NotNull(trie.Match("/aab", out _));
    }

    private static string TryLink(string pattern, string a, string b)
    {
        try
        {
            return Builder.To(pattern, a, b);
        }
        catch (ArgumentException)
        {
            return null;
        }
    }

    private static RouteValues Match(string pattern, string path)
    {
        var trie = new UrlTrie<RouteFile>();
        trie.Add(UrlPattern.Parse(pattern), null);
        return RouteValues.From(trie.Match(path, out var values)[0], values, path);
    }
}
