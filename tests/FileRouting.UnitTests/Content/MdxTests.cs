using Microsoft.AspNetCore.Components;

namespace FileRouting.UnitTests.Content;

public sealed class MdxTests
{
    [Theory]
    [InlineData(
        "<section>\n  <div>\n    ```text\n    List<Car> a;\n\n      b\n    ```\n  </div>\n</section>",
        "List&lt;Car&gt; a;\n\n  b\n</code></pre>\n</div>"
    )]
    [InlineData("<div>\n\t\t## Title\n\n\t\t- a\n\t\t  - b\n</div>", "<h2 id=\"title\">Title</h2>\n<ul>\n<li>a\n<ul>\n<li>b</li>")]
    [InlineData("<div>\n  one\n\n        two *2*\n</div>", "<p>one</p>\n<p>two <em>2</em></p>")]
    [InlineData("<p>\n    Some *text*\n</p>", "<p>\nSome <em>text</em>\n</p>")]
    [InlineData("1. Step\n\n   <div>\n       ```\n       x\n       ```\n   </div>\n2. Next", "x\n</code></pre>\n</div>\n</li>\n<li>")]
    [InlineData("<pre>\n    a *b*\n</pre>", "<pre>\n    a *b*\n</pre>")]
    [InlineData("text\n\n    <div>\n      <b a={1}>", "<code>&lt;div&gt;\n  &lt;b a={1}&gt;")]
    [InlineData("one\n<br />\ntwo", "<p>one\n<br />\ntwo</p>")]
    public void What_is_inside_an_element_is_Markdown_however_it_is_indented(string mdx, string html) =>
        Assert.Contains(html, Trees.Of(("A.mdx", mdx)).Clean().Html("A.mdx"));

    [Theory]
    [InlineData("a {/* b */}c", "<p>a c</p>")]
    [InlineData("{/* one\n\n} two */}\n\nc", "<p>c</p>")]
    [InlineData("export const a = {\n  b: '}',\n\n  c: () => <i>it's</i>,\n};\n\nc", "<p>c</p>")]
    [InlineData("import {\n  A,\n  B,\n} from './a';\nimport './b.css'\n\nc", "<p>c</p>")]
    [InlineData(
        "<img\n  src=\"https://example.org/a.png\"\n  style={{\n    a: \"}\",\n\n  }}\n  {...rest}\n/>",
        "<img src=\"https://example.org/a.png\" />"
    )]
    [InlineData("`{/* a */}` `<b c={1}>`", "<p><code>{/* a */}</code> <code>&lt;b c={1}&gt;</code></p>")]
    [InlineData("- ```\n  {/* a */}\n  ```", "<ul>\n<li>\n<pre tabindex=\"0\"><code>{/* a */}\n</code></pre>\n</li>\n</ul>")]
    [InlineData("import duties from \"abroad\" are due", "<p>import duties from &quot;abroad&quot; are due</p>")]
    [InlineData("export PATH first", "<p>export PATH first</p>")]
    [InlineData("a {/* b", "<p>a {/* b</p>")]
    public void JavaScript_is_dropped_and_nothing_else(string mdx, string html) =>
        Assert.Equal(html, Trees.Of(("A.mdx", mdx)).Clean().Html("A.mdx").Trim());

    [Theory]
    [InlineData("import Chart from './Chart';\n\n<Chart />\n\n<Chart />", "A.mdx:6 FR2008", "")]
    [InlineData("```\n<Nothing />\n```\n<Nothing />", "A.mdx:7 FR2008", "")]
    [InlineData("\n<Card\n  Count={3}\n/>", "A.mdx:5 FR2008", "Card")]
    [InlineData("<Card>\n  <Header>a</Header>\n</Card>\n\n<Gauge /> <NavLink /> <RouteLink />", "", "Card Gauge Header NavLink RouteLink")]
    [InlineData("@using Some.Package\n\n<Anything />", "", "Anything")]
    public void A_problem_names_the_page_and_its_line(string mdx, string problems, string components)
    {
        var tree = Trees.Of(
            ("A.mdx", "---\ntitle: A\n---\n" + mdx),
            ("/Parts/Card.razor", ""),
            ("/Parts.cs", "class Gauge : ComponentBase { }")
        );
        Assert.Equal(problems, tree.Problems());
        Assert.Equal(components, string.Join(' ', tree.File("A.mdx").Code.ComponentTags.Order()));
    }

    [Fact]
    public void Any_tag_may_be_a_component_once_a_package_is_in_scope()
    {
        var tree = Trees.Of(("A.mdx", "<MudButton />"), ("/_Imports.razor", "@using MudBlazor")).Clean();
        Assert.Equal(["MudButton"], tree.File("A.mdx").Code.ComponentTags);
    }

    [Fact]
    public void Every_component_of_the_framework_is_known()
    {
        Type[] members =
        [
            typeof(ComponentBase),
            typeof(Microsoft.AspNetCore.Components.Forms.EditForm),
            typeof(Microsoft.AspNetCore.Components.Forms.DataAnnotationsValidator),
            typeof(Microsoft.AspNetCore.Components.Authorization.AuthorizeView),
            typeof(ImportMap),
            typeof(FileRouter),
        ];
        var components = members
            .SelectMany(member => member.Assembly.GetExportedTypes())
            .Where(type => type is { IsAbstract: false, IsNested: false } && typeof(IComponent).IsAssignableFrom(type));
        Assert.All(components, type => Trees.Of(("A.mdx", $"<{type.Name.Split('`')[0]} />")).Clean());
    }

    [Fact]
    public void The_fragments_of_a_component_get_no_paragraph_around_them()
    {
        var tree = Trees.Of(("A.mdx", "<Card>\n  <Top>a</Top>\n  <Rest>\n    b\n  </Rest>\n</Card>"), ("/Card.razor", "")).Clean();
        Assert.DoesNotContain("<p>", tree.Html("A.mdx"));
    }

    [Fact]
    public void A_component_keeps_its_line_and_an_expression_names_the_page()
    {
        var tree = Trees.Of(
            new Settings { ProjectDir = "/app/" },
            ("A.mdx", "a\n\nb\n\n<RouteLink href=\"@Urls.A()\" title=\"@a b\">a</RouteLink>")
        );
        var lines = tree.Clean().File("A.mdx").Code.GeneratedRazor.Split('\n');
        Assert.EndsWith("<RouteLink href=\"@(", lines[4]);
        Assert.Equal("#line 5 \"/app/Pages/A.mdx\"", lines[5]);
        Assert.StartsWith("Urls.A())\" title=\"@a b\">", lines[6]);
    }

    [Fact]
    public void A_fence_inside_a_fence_is_still_a_sample()
    {
        var razor = Trees.Of(("A.mdx", "````\n```\n@using Shown\n```\n````\n@using Used")).Clean().File("A.mdx").Code.GeneratedRazor;
        Assert.StartsWith("@using Used\n@(", razor);
        Assert.Contains("@using Shown", razor);
    }
}
