using System.Globalization;
using System.Text.Json;
using FileRouting.Endpoints;
using FileRouting.Responding;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;

namespace FileRouting.UnitTests.Fuzzing;

/// <summary>Seeded, and quick by default. Set FILEROUTING_FUZZ to a number of inputs for a long run.</summary>
public sealed class FuzzTests
{
    private const int Batch = 250;

    // A long run reads every name, and compiles this many.
    private const int MaxCompiled = 25_000;

    private static readonly int Inputs = int.Parse(
        Environment.GetEnvironmentVariable("FILEROUTING_FUZZ") ?? "3000",
        CultureInfo.InvariantCulture
    );

    private static readonly string[] NamePieces =
    [
        "a",
        "B",
        "id",
        "Page",
        "index",
        "route",
        "new",
        "int",
        "Urls",
        "Body",
        "Data",
        "System",
        "App",
        "RouteSource",
        "Links",
        "_Imports",
        "Layout",
        "404",
        "README",
        "01-",
        "2024-01-02-",
        "1",
        "é",
        "İ",
        "ß",
        "概",
        "😀",
        "\u0301",
        "\u200D",
        "\uD800",
        "[",
        "]",
        "[[",
        "]]",
        "[id]",
        "[[x]]",
        "[...r]",
        "[a=int]",
        "=",
        "=locale",
        "...",
        "(",
        ")",
        "(g)",
        "-",
        "_",
        "+",
        "$",
        "$id",
        "($x)",
        ".",
        "[.]",
        " ",
        ",",
        ";",
        "'",
        "\"",
        "%",
        "%2F",
        "@",
        "#",
        "{",
        "}",
        "!",
        "\n",
        "\\",
        "*/",
        "?",
        "/",
        "/",
        "/",
    ];

    private static readonly string[] CodePieces =
    [
        "@",
        "@@",
        "@*",
        "*@",
        "@code",
        "@{",
        "@(",
        "\n@page ",
        "\n@inherits DataPage<string>\n",
        "\n@layout ",
        "\n@namespace ",
        "\n@attribute [",
        "\n@inject ",
        "\"/a/{id}\"",
        "\"/{*a:regex(()}\"",
        "{",
        "}",
        "(",
        ")",
        "[",
        "]",
        "<",
        ">",
        "\"",
        "\"\"\"",
        "$",
        "'",
        "\\",
        "//",
        "/*",
        "*/",
        "\n",
        " ",
        "\n#if ",
        "\n#else\n",
        "\n#endif\n",
        "!",
        "public static ",
        "class A ",
        "namespace ",
        "enum ",
        "string ",
        "int? ",
        "Get",
        "Load",
        "Check",
        "GuardResult ",
        "id",
        ",",
        ";",
        "=",
        "=>",
        ":",
        "[Parameter]",
        "[Route(",
        "[SupplyParameterFromQuery]",
        "[FromQuery(Name = ",
        "<a href=\"",
        "/x",
        "%",
    ];

    private static readonly string[] MatterPieces =
    [
        "\n",
        "\n",
        "\ntitle: ",
        "\npath: ",
        "\naliases: ",
        "\nredirectFrom: ",
        "\nlayout: ",
        "\nname: ",
        "\ncache: ",
        "\nimage: ",
        "\nk: ",
        "\n  - ",
        "\n  k: ",
        "a",
        "B c",
        "1",
        "1.5",
        "1e99",
        "-",
        "2026-01-31",
        "true",
        "~",
        ":",
        ": ",
        " ",
        "\t",
        "#",
        " #",
        ",",
        "[",
        "]",
        "{",
        "}",
        "\"",
        "'",
        "\\",
        "\\ud800",
        "&a ",
        "*a",
        "<<: ",
        "|",
        ">",
        "!",
        "%",
        "?",
        "/",
        "..",
        "[id]",
        "$date",
        "é",
        "😀",
        "\u0085",
        "\0",
    ];

    private static readonly string[] ContentPieces =
    [
        "\n",
        "\n\n",
        " ",
        "a",
        "# ",
        "{#id}",
        "[",
        "](",
        ")",
        "![a](",
        "./",
        "../",
        "/",
        "#",
        "?",
        "%",
        "%2F",
        "md",
        ".md",
        ".html",
        "razor",
        "a.png",
        "P1",
        "wwwroot",
        "\\",
        "&#1;",
        "&amp;",
        "|",
        "-",
        "```",
        "~~~",
        "<",
        ">",
        "/>",
        "</",
        "<div",
        "</div>",
        "<Badge",
        "</Badge>",
        "<script>",
        "<!--",
        "-->",
        " href=",
        " src=",
        "=",
        "\"",
        "'",
        "@",
        "@using ",
        "import ",
        "\nimport { Tabs, TabItem } from 'a';\n",
        "\nexport const ",
        "<Tabs>",
        "</Tabs>",
        "<TabItem label=",
        " markdown>",
        "{/*",
        "*/}",
        "={",
        "}",
        "{: ",
        ".a",
        "`",
        "\n:::",
        "\n::: code-group\n",
        "\n!!! a",
        "\n??? a \"",
        "\n=== \"a\"",
        "\n# [a](#tab/a)\n",
        "\n    ",
        "\n:   ",
        "\n*[a]: b\n",
        "\t",
        "${page.",
        "${route.a}",
        "{{",
        "{%",
        "@/",
        "++",
        "{body}",
        "{",
        "é",
        "\uD800",
    ];

    private static readonly string[] UrlPieces =
    [
        "/",
        "/",
        "a",
        "items",
        "1",
        "-",
        ".",
        "..",
        "%",
        "%2F",
        "%25",
        "%2e",
        "%00",
        "%FF",
        "%C3%A9",
        "%ED%A0%80",
        "\\",
        "p-",
        ".json",
        "2026-13-45",
        "1e999",
        "fr",
        "edit",
        "99999999999999999999",
        "@",
        "#",
    ];

    [Theory]
    [InlineData("Files")]
    [InlineData("Folders")]
    [InlineData("Flat")]
    [InlineData("Docs")]
    [Trait("Speed", "Slow")]
    public void Any_name_gives_code_that_compiles_or_an_error(string style)
    {
        var random = new Random(1);
        string[] endings =
            style == "Folders"
                ? ["/page.razor", "/page.md", "/layout.razor", "/route.cs", ".razor"]
                : [".razor", ".razor", ".md", ".mdx", ".route.cs", "/_Layout.razor", "/_Error.razor"];
        for (var done = 0; done < Inputs; done += Batch)
        {
            var names = Enumerable
                .Range(0, Batch)
                .Select(_ => Join(random, NamePieces, 5) + endings[random.Next(endings.Length)])
                .Where(name => name.Split('/').All(part => part is not ("" or "." or "..")))
                .Distinct();
            var tree = Trees.Of(
                Trees.Style(style),
                [
                    .. names.Select(
                        (name, i) =>
                            (
                                name,
                                name.EndsWith(".cs", StringComparison.Ordinal)
                                    ? $"public static class Api{i} {{ public static void Get() {{ }} }}"
                                    : ""
                            )
                    ),
                ]
            );
            if (done < MaxCompiled)
            {
                Assert.All(Compiled.Table(tree).Files.SelectMany(RouteTemplates.Of), template =>
                    Assert.Equal(template.Text, template.Pattern.RawText)
                );
            }

            Assert.Contains("class RouteSource", TreeWriter.Write(tree).ToString());
            Assert.All(
                tree.Files.Where(file => file.HasClass)
                    .GroupBy(file => file.Code.Class?.TargetPath ?? file.Path, StringComparer.OrdinalIgnoreCase),
                same => Assert.Single(same)
            );
            JsonDocument.Parse(ManifestWriter.Write(tree).ToString()).Dispose();
        }
    }

    [Theory]
    [InlineData(".razor")]
    [InlineData(".route.cs")]
    [InlineData("/_Guard.cs")]
    public void Any_code_is_read_without_an_exception(string ending)
    {
        var random = new Random(2);
        for (var done = 0; done < Inputs; done += Batch)
        {
            var tree = Trees.Of([
                .. Enumerable
                    .Range(0, Batch)
                    .Select(i =>
                        (
                            $"F{i}/[id]{ending}",
                            (
                                random.Next(2) == 0 ? ""
                                : ending == ".razor" ? "@code { "
                                : "public static class A { "
                            ) + Join(random, CodePieces, 25)
                        )
                    ),
            ]);
            Assert.Contains("class RouteSource", tree.Output());
        }
    }

    [Theory]
    [InlineData("Files", ".md")]
    [InlineData("Files", ".mdx")]
    [InlineData("Files", "/_Layout.html")]
    [InlineData("Docs", ".md")]
    [InlineData("Docs", ".mdx")]
    [InlineData("Docs", ".html")]
    public void Any_content_is_read_and_its_links_resolve(string style, string ending)
    {
        var (random, links) = (new Random(5), new Generated.LinkBuilder());
        for (var done = 0; done < Inputs; done += Batch)
        {
            var tree = Trees.Of(
                Trees.Style(style),
                [("a.png", ""), .. Enumerable.Range(0, Batch).Select(i => ($"P{i}{ending}", Join(random, ContentPieces, 20)))]
            );
            Assert.Contains("class RouteSource", tree.Output());
            Assert.All(tree.Files.Where(file => file.Content is not null), page =>
            {
                var html = links.Resolve(null, page.Content.Html);
                Assert.DoesNotContain('\u0001', html);
                Assert.Contains(ContentText.ExcerptOf(html), ContentText.Of(html));
            });

            // An exception of Markdig's would be taken for its limit on nesting.
            Assert.Empty(
                tree.Diagnostics.Where(diagnostic => diagnostic.Code == "FR1008")
                    .Select(diagnostic => tree.Files.Find(diagnostic.File).Parsed.Body)
            );
        }
    }

    [Fact]
    public void Any_front_matter_is_valid_JSON_or_an_error_and_both_readers_agree()
    {
        var random = new Random(3);
        for (var done = 0; done < Inputs; done += Batch)
        {
            var texts = Enumerable.Range(0, Batch).Select(_ => "k: " + Join(random, MatterPieces, 8)).ToList();
            JsonDocument
                .Parse(ManifestWriter.Write(Trees.Of([.. texts.Select((text, i) => ($"P{i}.html", $"---\n{text}\n---"))])).ToString())
                .Dispose();
            foreach (var text in texts)
            {
                if (SimpleYaml.Read([.. text.Split('\n')], 2) is { } quick)
                {
                    var full = FullYaml.Read(text + "\n", 1, "", new DiagnosticBag());
                    Assert.Equal(text + (full is null ? null : new JsonText().Yaml(full, true)), text + new JsonText().Yaml(quick, true));
                }
            }
        }
    }

    [Fact]
    public void Any_TOML_is_valid_JSON_or_an_error()
    {
        var random = new Random(6);
        string[] pieces =
        [
            .. MatterPieces,
            "\nk = ",
            "\npath = ",
            "\n[k]\n",
            "\n[[k]]\n",
            "\n[k.a]\n",
            "a.",
            " = ",
            "\"\"\"",
            "10:00:00",
            "inf",
            "0x1",
            "\u00A0",
        ];
        for (var done = 0; done < Inputs; done += Batch)
        {
            var tree = Trees.Of([
                .. Enumerable
                    .Range(0, Batch)
                    .Select(i => ($"P{i}.html", $"+++\nb = {(i % 2 == 0 ? "1\n" : "")}{Join(random, pieces, 6)}\n+++")),
            ]);
            JsonDocument.Parse(ManifestWriter.Write(tree).ToString()).Dispose();
            Assert.All(tree.Files, file => Assert.True(file.FrontMatter is not null || tree.IsBroken(file), file.Source.ReadText()));
        }
    }

    [Fact]
    public void Any_URL_gives_a_match_or_a_not_found_page_with_a_local_link()
    {
        var random = new Random(4);
        string[] names =
        [
            "_NotFound",
            "[[lang=locale]]/Items/_NotFound",
            "Items/[a=int]",
            "Items/[a=double]/X",
            "Items/[a=datetime]/Y",
            "p-[a]-[b=long].json",
            "[a]/[...b]/Edit",
            "A/[[...b]]",
            "@[a]/[[b=guid]]",
        ];
        var table = Compiled.Table(Trees.Of([.. names.Select(name => (name + ".razor", ""))]).Clean());
        for (var done = 0; done < Inputs; done++)
        {
            var sent = "/" + Join(random, UrlPieces, 8);
            var context = new DefaultHttpContext();
            context.Features.Get<IHttpRequestFeature>().RawTarget = sent;
            context.Request.Path = new PathString(sent.Contains("%00") ? "/" : PathString.FromUriComponent(sent).Value);
            var path = RequestPath.Of(context.Request);
            var route = table.Resolve(path, "") ?? table.ResolveUnmatched(path, "");
            Assert.All(route.Values.All, value => Assert.Equal(value.Text is null, value.Typed is null));
            if (route.Entry is { } entry)
            {
                // A page may link to the values that it was given.
                var link = Links.UrlWriter.Path(entry.Pattern, route.Values.For(entry.Pattern));
                Assert.Equal(route.Match.Values, table.Resolve(link, "").Match.Values);
            }

            Assert.False(route.Match.Url is ['/', '/' or '\\', ..], sent);
        }
    }

    private static string Join(Random random, string[] pieces, int most) =>
        string.Concat(Enumerable.Range(0, random.Next(1, most + 1)).Select(_ => pieces[random.Next(pieces.Length)]));
}
