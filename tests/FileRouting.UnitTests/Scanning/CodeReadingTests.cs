namespace FileRouting.UnitTests.Scanning;

public sealed class CodeReadingTests
{
    [Theory]
    [InlineData("// public static void Post() { }")]
    [InlineData("/* } public static void Post() { } */")]
    [InlineData("const string A = \"} public static void Post() {\";")]
    [InlineData("const string A = @\"\\\"\" } public static void Post() {\n\";")]
    [InlineData("const string A = \"\"\"\n\" } public static void Post() {\n\"\"\";")]
    [InlineData("static string A => $\"{(true ? \"}\" : \"{\")} }} public static void Post() {{\";")]
    [InlineData("const char A = '}', B = '\\'', C = '\"';")]
    [InlineData(
        "static (int A, int B) Pair<T>(Dictionary<string, List<int>> map, int[] all = null) where T : new() { void Post() { } return (1, 2); }"
    )]
    [InlineData("public record Item(int Id) { public static void Post() { } }")]
    [InlineData("static int[] All { get; } = [1, 2]; static Func<int> F = () => { return 1; };")]
    [InlineData("#if !DEBUG || (TRACE && false)\npublic static void Post() { }\n#elif DEBUG\n#else\npublic static void Put() { }\n#endif")]
    [InlineData("#region public static void Post() {\n#endregion")]
    public void Comments_strings_and_nested_code_hide_no_handler_and_invent_none(string before)
    {
        var settings = new Settings { Defines = ["DEBUG"] };
        var code =
            $"using A.B;\n[assembly: X]\nnamespace N.@new {{ internal static class Api {{\n{before}\n[Tags(\"a\")] public static async Task<Results<Ok<int[]>, NotFound>> GetAsync([FromQuery(Name = \"q\")] string? text = \")\") => 1; }} }}";
        var endpoint = Trees.Of(settings, ("A.route.cs", code)).Clean().File("A.route.cs").Code.Endpoint;

        Assert.Equal("N.new.Api", endpoint.Type.FullName);
        Assert.Equal("GetAsync", Assert.Single(endpoint.Handlers).Name);
        Assert.Equal("q", Assert.Single(endpoint.Handlers[0].Children).Attribute("FromQuery").Text);
    }

    [Fact]
    public void A_string_that_is_cut_off_is_no_string() => Assert.Empty(RazorReader.Read(new CodeText("A.razor", "@page @\""), []).Pages);

    [Theory]
    [InlineData("@* @page \"/no\" *@")]
    [InlineData("<pre>\n@@page \"/no\"\n</pre>")]
    [InlineData("mail@page \"/no\"")]
    [InlineData("@{ var text = @\"\n@page \"\"/no\"\"\n\"; }")]
    [InlineData("@code { string A = \"\"\"\n@page \"/no\"\n\"\"\"; }")]
    [InlineData("@code { RenderFragment A => @<p>It's at http://example.org/{a}</p>; }")]
    public void Razor_text_hides_no_directive_and_invents_none(string before)
    {
        var facts = RazorReader.Read(
            new CodeText("A.razor", before + "\n@page \"/yes\" @* why *@\n@code { [Parameter] public int Id { get; set; } }"),
            []
        );
        Assert.Equal("/yes", Assert.Single(facts.Pages).Text);
        Assert.NotNull(facts.Members.Single(member => member.Name == "Id").Attribute("Parameter"));
    }
}
