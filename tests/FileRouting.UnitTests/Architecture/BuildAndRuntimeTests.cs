namespace FileRouting.UnitTests.Architecture;

/// <summary>
/// The build reads source and the runtime reflects, so four rules are written twice. Each has one table here, which both sides run.
/// The build is given the code in the page. The runtime is given it in a base class that the build never saw.
/// </summary>
public sealed class BuildAndRuntimeTests
{
    private const string Page = "Teams/[team].razor";
    private const string Usings = """
        using System.Collections.Generic;
        using System.Security.Claims;
        using System.Threading;
        using Microsoft.AspNetCore.Components;
        using Microsoft.AspNetCore.Components.Web;
        using Microsoft.AspNetCore.Mvc;
        using Microsoft.Extensions.DependencyInjection;

        """;

    private const string Types = """
        public enum Shade { Light, Dark }
        public interface IStore { }
        public sealed class Store { }
        public sealed record Range(int? From, int? To);
        """;

    [Theory]
    [InlineData("string team", "")]
    [InlineData("string TEAM", "")]
    [InlineData("[FromRoute(Name = \"team\")] string name", "")]
    [InlineData("[FromRoute] string other = null", "")]
    [InlineData("int? page", "page")]
    [InlineData("string[] tags", "tags")]
    [InlineData("Shade shade = Shade.Light", "shade")]
    [InlineData("[FromQuery(Name = \"q\")] string text = null", "q")]
    [InlineData("[RouteQuery] Range range", "from to")]
    [InlineData("IStore store, Store other", "")]
    [InlineData("[FromKeyedServices(\"a\")] string text", "")]
    [InlineData("RouteMatch match, ClaimsPrincipal user, CancellationToken cancel", "")]
    public void Where_a_parameter_comes_from(string parameters, string queryKeys)
    {
        var code = $"public static string Load({parameters}) => \"\";";
        Assert.Equal((queryKeys, queryKeys), (KeysOfBuild(code, Types), KeysOfRuntime(code, Types)));
    }

    [Theory]
    [InlineData("[SupplyParameterFromQuery] public string Team { get; set; }", null)]
    [InlineData("[SupplyParameterFromQuery(Name = \"TEAM\")] public string Other { get; set; }", null)]
    [InlineData("[SupplyParameterFromForm] public string Team { get; set; }", null)]
    [InlineData("[SupplyParameterFromForm(Name = \"team\")] public string Other { get; set; }", null)]
    [InlineData("[Parameter, RouteQuery] public ByTeam Filter { get; set; }", null)]
    [InlineData("public static string Load([RouteQuery] ByTeam filter) => \"\";", null)]
    [InlineData("[SupplyParameterFromQuery] public string Teams { get; set; }", "teams")]
    [InlineData("[SupplyParameterFromForm] public ByTeam Model { get; set; }", "")]
    [InlineData("[Parameter, RouteQuery] public Outer Filter { get; set; }", "inner.team")]
    public void A_path_value_never_comes_from_another_source(string code, string queryKeys)
    {
        const string Records = "public sealed record ByTeam(string Team); public sealed record Outer(ByTeam Inner);";
        Assert.Equal((queryKeys, queryKeys), (KeysOfBuild(code, Records), KeysOfRuntime(code, Records)));
    }

    [Theory]
    [InlineData("public sealed record Filter(string Text, int Page = 1);", "text page")]
    [InlineData("public sealed class Filter { public Shade? Shade { get; set; } public int Fixed => 1; }", "shade")]
    [InlineData("public sealed record Filter(List<int> Ids, Shade[] Shades);", "ids shades")]
    [InlineData("public sealed record Filter(Range Price);", "price.from price.to")]
    [InlineData("public sealed record Filter(int Depth, Filter Next);", "depth")]
    [InlineData("public sealed record Filter(List<Range> Ranges);", null)]
    [InlineData("public sealed record Filter(Dictionary<string, string> Values);", null)]
    [InlineData("public sealed record Filter(object Anything);", null)]
    [InlineData("public sealed record Filter(IStore Store);", null)]
    [InlineData("public abstract record Filter(int Page);", null)]
    [InlineData("public interface Filter { int Page { get; set; } }", null)]
    [InlineData("public enum Filter { All }", null)]
    public void The_shape_of_a_query_record(string record, string queryKeys)
    {
        const string Code = "[Parameter, RouteQuery] public Filter Query { get; set; }";
        Assert.Equal((queryKeys, queryKeys), (KeysOfBuild(Code, Types + record), KeysOfRuntime(Code, Types + record)));
    }

    [Theory]
    [InlineData("Server", "Page.razor", "Server", true)]
    [InlineData("Server", "Page.razor", null, true)]
    [InlineData(null, "Page.razor", "Auto", true)]
    [InlineData("Server", "Page.razor", "WebAssembly", false)]
    [InlineData("Auto", "Deep/Page.razor", "Server", false)]
    [InlineData("WebAssembly", "Deep/_Layout.razor", "Auto", false)]
    [InlineData("Server", "_NotFound.razor", "Auto", false)]
    [InlineData("Server", "+Edit.razor", "Auto", true)]
    public void A_folder_has_one_render_mode(string ofLayout, string path, string ofFile, bool isAllowed)
    {
        (string Path, string Mode)[] files = [("_Layout.razor", ofLayout), (path, ofFile), ("Deep/Other.razor", null)];
        var seen = Trees.Of([
            .. files.Select(file => (file.Path, (file.Mode is null ? "" : $"@rendermode Interactive{file.Mode}\n") + Body(file.Path))),
        ]);

        var unseen = Trees.Of([.. files.Select(file => (file.Path, Body(file.Path)))]).Clean();
        var withModes = files
            .Where(file => file.Mode is not null)
            .Select(
                (file, i) =>
                {
                    var type = unseen.File(file.Path).Code.Class;
                    return $$"""
                        class Mode{{i}} : RenderModeAttribute { public override IComponentRenderMode Mode => RenderMode.Interactive{{file.Mode}}; }
                        namespace {{CSharpText.Dotted(type.Namespace)}} { [Mode{{i}}] partial class {{type.Name}} { } }
                        """;
                }
            );
        var table = Compiled.Table((Compiled.Assembly(unseen, Usings + string.Concat(withModes)), "/"));

        Assert.Equal((isAllowed, isAllowed), (seen.Diagnostics.Count == 0, Record.Exception(() => InteractiveParts.Check(table)) is null));

        static string Body(string path) => path.EndsWith("_Layout.razor", StringComparison.Ordinal) ? "@Body" : "";
    }

    private static string BaseFor(string code) => code.Contains(" Load(") ? "DataPage<string>" : "ComponentBase";

    /// <summary>The keys that a page takes from the query. Null when the page is refused.</summary>
    private static string KeysOfBuild(string code, string types)
    {
        var tree = Trees.Of((Page, $"@inherits {BaseFor(code)}\n@code {{ {code} }}"), ("/Types.cs", types));
        return tree.Diagnostics.Any(problem => problem.IsError)
            ? null
            : string.Join(
                ' ',
                tree.File(Page).Code.Query.Where(IsNotOnPath).SelectMany(parameter => parameter.Keys).Select(key => key.Name)
            );

        bool IsNotOnPath(QueryParameter parameter) =>
            !parameter.PrefersRouteValue || tree.File(Page).MainPattern.FindParameter(parameter.Key) is null;
    }

    /// <inheritdoc cref="KeysOfBuild"/>
    private static string KeysOfRuntime(string code, string types)
    {
        var unseen = $"{Usings}{types} public class Unseen : {BaseFor(code)} {{ {code} }}";
        var assembly = Compiled.Assembly(Trees.Of((Page, "")), unseen, _ => "Unseen");
        var page = Compiled.Table((assembly, "/")).Resolve("/teams/red", "").Page;
        try
        {
            return string.Join(' ', DeclaredQuery.Of(page, page).Select(key => key.Key));
        }
        catch (InvalidOperationException refusal) when (refusal.Message.StartsWith("Pages/" + Page, StringComparison.Ordinal))
        {
            return null;
        }
    }
}
