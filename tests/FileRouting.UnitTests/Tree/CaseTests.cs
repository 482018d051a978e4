using System.Text.Json;

namespace FileRouting.UnitTests.Tree;

public sealed class CaseTests
{
    public static TheoryData<string, string> RouteCases => Names("files", "styles", "endpoints");

    public static TheoryData<string, string> ErrorCases => Names("errors");

    [Theory]
    [MemberData(nameof(RouteCases))]
    public void Each_URL_reaches_its_file_with_its_values_and_layouts(string source, string name)
    {
        var example = Case.Read(source).Single(each => each.Name == name);
        var tree = example.Build();
        Assert.DoesNotContain(tree.Diagnostics, diagnostic => diagnostic.Code != "FR2003");
        var table = Compiled.Table(tree);
        Assert.NotEmpty(example.Visits);
        foreach (var visit in example.Visits)
        {
            var url = visit.Split(' ')[0];
            var wanted = (visit[(url.Length + 4)..] + "||").Split('|').Select(part => part.Trim()).ToArray();
            var route = table.Resolve(url.Split('?')[0], "") ?? table.ResolveUnmatched(url.Split('?')[0], "");
            var file = (route.IsNotFound ? "404 " : "") + route.File?.Path["Pages/".Length..];
            Assert.Equal($"{url} {wanted[0]}", $"{url} {(wanted[0] == "404" ? file[..3] : file)}");
            if (wanted[0] != "404")
            {
                var layouts = route.Page is { } page ? route.LayoutsAround(page, null) : [];
                Assert.Equal($"{url} {wanted[2]}", $"{url} {string.Join(" > ", layouts.Select(layout => layout.Path["Pages/".Length..]))}");
            }

            if (!route.IsNotFound)
            {
                var values = route.Values.All.Where(value => value.Text is not null).ToDictionary(value => value.Name, value => value.Text);
                Assert.Equal(JsonSerializer.Deserialize<Dictionary<string, string>>(wanted[1].Length == 0 ? "{}" : wanted[1]), values);
            }
        }
    }

    [Theory]
    [MemberData(nameof(ErrorCases))]
    public void Each_fault_is_reported_and_what_is_left_compiles(string source, string name)
    {
        var example = Case.Read(source).Single(each => each.Name == name);
        var tree = example.Build();
        var unexpected = tree.Diagnostics.Where(diagnostic => !example.Diagnostics.Exists(wanted => Says(diagnostic, wanted)));
        Assert.Equal("", string.Join('\n', unexpected));
        Assert.All(example.Diagnostics, wanted => Assert.Contains(tree.Diagnostics, diagnostic => Says(diagnostic, wanted)));
        Assert.NotNull(Compiled.Table(tree));
    }

    private static bool Says(Diagnostic diagnostic, string wanted) =>
        diagnostic.Code == wanted[..6]
        && (
            diagnostic.Code == "FR1001"
                ? diagnostic.ToString().Contains(wanted[7..], StringComparison.Ordinal)
                : diagnostic.File.EndsWith(wanted[7..], StringComparison.Ordinal)
        );

    private static TheoryData<string, string> Names(params string[] sources)
    {
        var names = new TheoryData<string, string>();
        foreach (var source in sources)
        {
            Case.Read(source).ForEach(example => names.Add(source, example.Name));
        }

        return names;
    }
}
