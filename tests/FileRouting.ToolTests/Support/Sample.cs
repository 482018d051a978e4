using System.Text;
using FileRouting.Tool.Adoption;
using FileRouting.Tool.Migration;
using FileRouting.Tool.Projects;

namespace FileRouting.ToolTests.Support;

/// <summary>An app in memory, which each command changes in place. Paths are from the folder of Demo.csproj.</summary>
internal sealed class Sample : IFileSource
{
    public const string Pages = "Components/Pages/";
    public const string Routes = "Components/Routes.razor";

    private static readonly string Root = Path.Combine(Path.GetTempPath(), "Solution", "Demo");

    public SortedDictionary<string, byte[]> Files { get; } = new(StringComparer.Ordinal);

    /// <summary>That of the last command.</summary>
    public string Summary { get; private set; }

    public string this[string path] => new TextFile(Files[path]).Text;

    public static PackageBundle Bundle(string version = "1.0.0") =>
        new(
            new Dictionary<string, byte[]>
            {
                ["FileRouting.props"] = Encoding.UTF8.GetBytes($"<Project><FileRoutingVersion>{version}</FileRoutingVersion></Project>\n"),
                ["nuget.config"] = [.. "<configuration />\n"u8],
                [$"FileRouting.{version}.nupkg"] = [1],
                [$"FileRouting.Server.{version}.nupkg"] = [2],
            }
        );

    /// <summary>A small Blazor Web App, with no pages.</summary>
    public static Sample Server() =>
        new Sample()
            .With(
                "Demo.csproj",
                "<Project Sdk=\"Microsoft.NET.Sdk.Web\">\n  <PropertyGroup>\n    <TargetFramework>net10.0</TargetFramework>\n  </PropertyGroup>\n</Project>\n"
            )
            .With(
                "Program.cs",
                "var builder = WebApplication.CreateBuilder(args);\nbuilder.Services.AddRazorComponents();\nvar app = builder.Build();\napp.MapRazorComponents<App>();\napp.Run();\n"
            )
            .With("Components/App.razor", "<head><HeadOutlet /></head>\n<body><Routes /></body>\n")
            .With("Components/_Imports.razor", "@using Demo.Models\n")
            .With(Pages + "_Imports.razor", "")
            .With("Models/Product.cs", "namespace Demo.Models;\npublic class Product;\n")
            .WithRouter(
                """<RouteView RouteData="routeData" DefaultLayout="typeof(MainLayout)" /><FocusOnNavigate RouteData="routeData" Selector="h1" />"""
            );

    /// <summary>Adds Demo.Client beside the server.</summary>
    public Sample WithClient() =>
        With(
                "../Demo.Client/Demo.Client.csproj",
                "<Project Sdk=\"Microsoft.NET.Sdk.BlazorWebAssembly\">\n<PropertyGroup><StaticWebAssetProjectMode>Default</StaticWebAssetProjectMode></PropertyGroup>\n</Project>"
            )
            .With("../Demo.Client/Program.cs", "var host = WebAssemblyHostBuilder.CreateDefault(args);\nawait host.Build().RunAsync();\n")
            .InProject("""<ItemGroup><ProjectReference Include="..\Demo.Client\Demo.Client.csproj" /></ItemGroup>""")
            .Replace("Program.cs", "<App>()", "<App>().AddAdditionalAssemblies(typeof(Demo.Client._Imports).Assembly)");

    public Sample WithRouter(string found, string more = "") =>
        With(
            Routes,
            $"<Router AppAssembly=\"typeof(Program).Assembly\">\n    <Found Context=\"routeData\">{found}</Found>{more}\n</Router>\n"
        );

    public Sample With(string path, string text)
    {
        Files[path] = Encoding.UTF8.GetBytes(text);
        return this;
    }

    public Sample Page(string name, string template, string rest = "") => With(Pages + name, $"@page \"{template}\"\n{rest}");

    public Sample Replace(string path, string old, string text)
    {
        Assert.Contains(old, this[path]);
        return With(path, this[path].Replace(old, text));
    }

    public Sample InProject(string xml) => Replace("Demo.csproj", "</Project>", xml + "\n</Project>");

    public App Open() => App.Open(new Snapshot(this), "Demo.csproj");

    public Sample Adopt(string version = "1.0.0") => Run(() => Adopter.Plan(Open(), Root, Bundle(version), _ => { }));

    public Sample Migrate() => Run(() => Migrator.Plan(Open(), _ => { }));

    /// <summary>The steps by hand that adoption asks for.</summary>
    public string Refusal() => Assert.Throws<ManualStepException>(() => Adopt()).Message;

    public byte[] Read(string path) => Files.GetValueOrDefault(path);

    public IReadOnlyList<string> List(string folder) =>
        [
            .. Files.Keys.Where(path =>
                folder.Length == 0
                    ? !path.StartsWith("../", StringComparison.Ordinal)
                    : path.StartsWith(folder + "/", StringComparison.Ordinal)
            ),
        ];

    /// <summary>Every test also shows that a second run does nothing.</summary>
    private Sample Run(Func<ChangePlan> command)
    {
        var plan = command();
        foreach (var change in plan.Result.Changes())
        {
            Files.Remove(change.Path);
            if (change.After is not null)
            {
                Files[change.Path] = change.After;
            }
        }

        Summary = string.Join('\n', plan.Summary);
        Assert.Empty(command().Result.Changes());
        return this;
    }
}
