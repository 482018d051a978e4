using System.Text.RegularExpressions;

namespace FileRouting.UnitTests.Tree;

public sealed class QueryTests
{
    private const string Types = """
        namespace App;
        public enum Shade { Red }
        enum Secret { One }
        public enum IPhoneModel { Mini }
        public interface IStore;
        public partial struct Generated;
        public record Code(int Number) : IComparable<Code>, IParsable<Code>;
        public class Store;
        public abstract record Paging(int Page = 1);
        public record Range(int? Min, int? Max);
        public record Filter(Shade[]? Shades = null, Range? Price = null) : Paging { public bool Sale { get; init; } public int Skip => 0; public Store Kept { get; private set; } }
        public record Mapped(Dictionary<string, int> Map);
        public record Listed(List<Range> Ranges);
        public record Outer(Mapped Inner);
        public record Keyed(int Id);
        """;

    [Theory]
    [InlineData("Shade? shade, int? page", "int? page = null, global::App.Shade? shade = null | int? page")]
    [InlineData(
        "Shade[] shades, Code code, Generated made",
        "global::App.Shade[]? shades = null, global::App.Code? code = null, global::App.Generated? made = null | "
    )]
    [InlineData("Secret secret, Ulid? other, DayOfWeek day", "object? secret = null, object? other = null, object? day = null | ")]
    [InlineData("IPhoneModel? model, IStore? store", "global::App.IPhoneModel? model = null | ")]
    [InlineData("Store store, Store? other, ILogger? log, PackagedService service", "")]
    [InlineData("[RouteQuery] Filter filter, string? q", "string? q = null, global::App.Filter? filter = null")]
    public void A_parameter_that_is_new_to_a_link_comes_last(string parameters, string methods) =>
        Assert.Equal(methods, MethodsOf(Trees.Of(("/Types.cs", Types), ("Shop.razor", Page(parameters)))));

    [Fact]
    public void A_released_object_stays_one() =>
        Assert.Equal(
            "object? shade = null",
            MethodsOf(
                Trees.Of(
                    ("/Types.cs", Types),
                    ("Shop.route.cs", "public static class E { public static int Get([FromQuery] Shade shade) => 1; }")
                )
            )
        );

    [Fact]
    public void A_link_has_the_query_of_its_layouts_and_guards_and_no_value_of_its_path() =>
        Assert.Equal(
            "string id, int? page = null, int? year = null, string? key = null | string id, int? page",
            MethodsOf(
                Trees.Of(
                    ("_Guard.cs", "static class G { static GuardResult Check(string? key, string? id, int? page) => null; }"),
                    ("_Layout.razor", "@inherits DataLayout<int>\n@code { static int Load(int? year) => 1; }"),
                    ("Shop/[id].razor", Page("int? page"))
                )
            )
        );

    [Fact]
    public void Of_two_types_with_one_name_a_page_gets_the_nearest() =>
        Assert.Equal(
            "global::App.Pages.Shop.Sort? sort = null, global::App.Pages.Shade? shade = null | ",
            MethodsOf(
                Trees.Of(
                    ("/Types.cs", Types + "public enum Sort { }"),
                    ("/Near.cs", "namespace App.Pages { public enum Shade { } } namespace App.Pages.Far { public enum Shade { } }"),
                    ("Shop.razor", Page("Sort sort, Shade shade") + "\n@code { public enum Sort { } }")
                )
            )
        );

    [Fact]
    public void The_manifest_has_each_key_of_a_record_and_the_type_of_a_matcher()
    {
        var tree = Trees.Of(WithMatcher("App.Code"), ("/Types.cs", Types), ("[id=code].razor", Page("[RouteQuery] Filter filter"))).Clean();
        Assert.Contains(
            """
            "values":[{"name":"id","type":"App.Code","optional":false}],"query":[{"name":"shades","type":"Shade[]"},{"name":"price.min","type":"int"},{"name":"price.max","type":"int"},{"name":"sale","type":"bool"},{"name":"page","type":"int"}]
            """,
            ManifestWriter.Write(tree).ToString()
        );
    }

    [Theory]
    [InlineData("[RouteQuery] int page", "Remove [RouteQuery]")]
    [InlineData("[RouteQuery] Shade shade", "Remove [RouteQuery]")]
    [InlineData("[RouteQuery] Paging paging", "App.Paging cannot be made")]
    [InlineData("[RouteQuery] Outer outer", "Outer.Inner: Mapped.Map: A query cannot be read into Dictionary<string,int>")]
    [InlineData("[RouteQuery] Listed listed", "Listed.Ranges is a list of Range")]
    [InlineData("[RouteQuery] Keyed keyed", "'id' is a value of the path")]
    [InlineData("[FromLayout] Store store", "No layout around this file has data of the type Store")]
    public void What_cannot_be_bound_is_an_error_at_its_parameter(string parameter, string message)
    {
        var tree = Trees.Of(("/Types.cs", Types), ("[id].razor", Page(parameter)));
        Assert.Equal("[id].razor:2 FR1010", tree.Problems());
        Assert.Contains(message, tree.Diagnostics[0].Message);
    }

    [Theory]
    [InlineData("A.razor", "@code { [RouteQuery] public Filter Filter { get; set; } }")]
    [InlineData("A.route.cs", "public static class E { public static int Post([RouteQuery] Filter filter) => 1; }")]
    [InlineData("_Guard.cs", "static class G { static GuardResult Check([FromLayout] Store store) => null; }")]
    public void An_attribute_that_nothing_would_read_is_an_error(string path, string text) =>
        Assert.Equal($"{path}:1 FR1010", Trees.Of(("/Types.cs", Types), (path, text)).Problems());

    [Theory]
    [InlineData("_Layout.razor", "DataLayout<global::App.Store>")]
    [InlineData("/Layouts/Default.razor", "DataLayout<Store?>")]
    [InlineData("/Parts/Main.razor", "DataLayout<Store>")]
    [InlineData("_Layout.razor", "OwnBase")]
    public void Any_layout_that_may_have_the_data_will_do(string layout, string baseClass) =>
        Trees
            .Of(
                (layout, $"@inherits {baseClass}\n@code {{ static Store Load() => new(); }}"),
                ("A.razor", Page("[FromLayout] Store store"))
            )
            .Clean();

    [Theory]
    [InlineData("App.Secret")]
    [InlineData("App.Code; class Injected { }")]
    [InlineData("App.Code>(\"\")")]
    public void A_matcher_whose_type_cannot_be_used_is_an_error_at_its_line(string type) =>
        Assert.Equal(
            "App.csproj:3 FR1011",
            Trees
                .Of(
                    WithMatcher(type),
                    ("/Types.cs", Types),
                    ("/App.csproj", "<Project>\n<A>\"code\"</A>\n<FileRoutingMatcher Include=\"code\" />")
                )
                .Problems()
        );

    [Theory]
    [InlineData("cacheTags: [a]", "A.md:2 FR2005")]
    [InlineData("stale: 1h", "A.md:2 FR2005")]
    [InlineData("stale: soon\ncache: 1m", "A.md:2 FR2005")]
    [InlineData("cacheTags: [\"a-{slug}\"]\ncache: 1m", "A.md:2 FR2005")]
    [InlineData("stale: true", "")]
    [InlineData("stale: 1h\ncacheTags: a\ncache: 1m", "")]
    public void A_key_of_the_cache_that_has_no_effect_is_reported(string keys, string problems) =>
        Assert.Equal(problems, Trees.Of(("A.md", $"---\n{keys}\n---\n")).Problems());

    private static Settings WithMatcher(string type) => new() { Matchers = [new("code", "", type, "App.csproj")] };

    private static string Page(string parameters) => $"@inherits DataPage<int>\n@code {{ static int Load({parameters}) => 1; }}";

    /// <summary>The parameters of each method of the tree's one link.</summary>
    private static string MethodsOf(CompiledTree tree) =>
        string.Join(
            " | ",
            Regex
                .Matches(TreeWriter.Write(tree.Clean()).ToString(), @"public static string \w+\((.*?)\) =>")
                .Select(method => method.Groups[1].Value)
        );
}
