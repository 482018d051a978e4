using System.Xml.Linq;

namespace FileRouting.IntegrationTests.Harness;

/// <summary>A project on disk, changed and built as a user would. Paths are relative to it.</summary>
public sealed class TestApp(string folder)
{
    public string Folder => folder;

    public string Name => Path.GetFileName(folder);

    public string Published => folder + ".published";

    /// <summary>What <c>dotnet build</c> makes.</summary>
    public string Assembly => PathOf($"bin/Debug/{(IsOnNextFramework ? NextFramework.Name : "net10.0")}/{Name}.dll");

    /// <summary>The <c>dotnet</c> that can run the app.</summary>
    public string Host => IsOnNextFramework ? NextFramework.Host : "dotnet";

    private bool IsOnNextFramework => NextFramework.IsChosen || Directory.Exists(PathOf("bin/Debug/" + NextFramework.Name));

    /// <summary>Null when no build has written it.</summary>
    public string RouteTreePath =>
        Directory.Exists(PathOf("obj"))
            ? Directory.EnumerateFiles(PathOf("obj"), "RouteTree.g.cs", SearchOption.AllDirectories).FirstOrDefault()
            : null;

    public string PathOf(string path) => Path.GetFullPath(Path.Combine(folder, path));

    public string Read(string path) => File.ReadAllText(PathOf(path));

    public TestApp Write(string path, string text)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(PathOf(path)));
        File.WriteAllText(PathOf(path), text);
        return this;
    }

    /// <summary>Copies a folder of this test project's <c>Apps</c>, or any by its whole path, over the app, or into one of its folders.</summary>
    public TestApp CopyIn(string name, string into = "")
    {
        var source = Path.Combine(Workshop.Repository, "tests", "FileRouting.IntegrationTests", "Apps", name);
        Copy(source, FilesOf(source), into);
        return this;
    }

    /// <summary>Copies the sources of a folder of <c>tests/Fixtures</c> over the app, and references the packages that its project does.</summary>
    public TestApp CopyFixture(string name)
    {
        var source = Path.Combine(Workshop.Repository, "tests", "Fixtures", name);
        var project = name + ".csproj";
        var isBuildOutput = (string file) => file.Split(Path.DirectorySeparatorChar)[0] is "bin" or "obj";
        Copy(source, FilesOf(source).Where(file => file != project && !isBuildOutput(file)), into: "");
        return File.Exists(Path.Combine(source, project)) ? AddToProject(PackagesOf(Path.Combine(source, project))) : this;
    }

    public TestApp Delete(string path)
    {
        if (Directory.Exists(PathOf(path)))
        {
            Directory.Delete(PathOf(path), recursive: true);
        }
        else
        {
            File.Delete(PathOf(path));
        }

        return this;
    }

    public TestApp Replace(string path, string old, string text)
    {
        Assert.Contains(old, Read(path));
        return Write(path, Read(path).Replace(old, text, StringComparison.Ordinal));
    }

    public TestApp AddToProject(string xml) =>
        Replace(Name + ".csproj", "</Project>", (NextFramework.IsChosen ? NextFramework.Retarget(xml) : xml) + "\n</Project>");

    /// <summary>Has the app send <c>default-src 'self'</c>, so that a violation is an error in the browser's console.</summary>
    public TestApp AddStrictPolicy() =>
        Replace(
            "Program.cs",
            "app.UseAntiforgery();",
            """app.Use((context, next) => { context.Response.Headers.ContentSecurityPolicy = "default-src 'self'"; return next(context); }).UseAntiforgery();"""
        );

    /// <summary>References one of our packages from a project that none of our templates made.</summary>
    public async Task<TestApp> AddPackageAsync(string package = "FileRouting.Server") =>
        AddToProject(
            $"""<Import Project="{Path.Combine(await Workshop.PackagesAsync(), "FileRouting.props")}" /><ItemGroup><PackageReference Include="{package}" Version="$(FileRoutingVersion)" /></ItemGroup>"""
        );

    public Command Start(string[] arguments, params (string Name, string Value)[] variables) =>
        new(
            arguments[0].EndsWith(".dll", StringComparison.Ordinal) ? Host : "dotnet",
            arguments,
            folder,
            [.. Workshop.Variables, .. variables]
        );

    /// <summary>Runs a dotnet command that must succeed, and returns its output.</summary>
    public Task<string> DotnetAsync(params string[] arguments) => FinishAsync(arguments, fails: false);

    /// <summary>Runs a dotnet command that must fail, and returns its output.</summary>
    public Task<string> FailAsync(params string[] arguments) => FinishAsync(arguments, fails: true);

    public Task<string> PublishAsync(params string[] options) => DotnetAsync(["publish", "-o", Published, .. options]);

    /// <summary>Runs what <see cref="PublishAsync"/> made, in Production.</summary>
    public Task<Site> ServeAsync(params (string Name, string Value)[] variables) =>
        Site.StartAsync(Host, [Name + ".dll"], Published, [("ASPNETCORE_ENVIRONMENT", "Production"), .. variables]);

    /// <summary>Runs what <c>dotnet build</c> made, in Development, as <c>dotnet run</c> would.</summary>
    public Task<Site> RunAsync(params (string Name, string Value)[] variables) =>
        Site.StartAsync(Host, [Assembly], folder, [("ASPNETCORE_ENVIRONMENT", "Development"), .. variables]);

    private static IEnumerable<string> FilesOf(string source) =>
        Directory.EnumerateFiles(source, "*", SearchOption.AllDirectories).Select(file => Path.GetRelativePath(source, file));

    /// <summary>The package references of a project of this repository, with the versions that it leaves to <c>Directory.Packages.props</c>.</summary>
    private static string PackagesOf(string project)
    {
        var versions = XDocument
            .Load(Path.Combine(Workshop.Repository, "Directory.Packages.props"))
            .Descendants("PackageVersion")
            .ToDictionary(package => (string)package.Attribute("Include"), package => (string)package.Attribute("Version"));
        var names = XDocument.Load(project).Descendants("PackageReference").Select(package => (string)package.Attribute("Include"));
        return $"<ItemGroup>{string.Concat(names.Select(name => $"<PackageReference Include='{name}' Version='{versions[name]}' />"))}</ItemGroup>";
    }

    private async Task<string> FinishAsync(string[] arguments, bool fails)
    {
        // Other tests keep the cores busy, so a second node would only be one more MSBuild to start.
        var takesOneNode = !Workshop.IsBenchmark && arguments[0] is "build" or "publish" or "restore" or "msbuild" or "clean" or "pack";
        using var command = Start(takesOneNode ? [.. arguments, "-m:1"] : arguments);
        return await command.FinishAsync(fails);
    }

    private void Copy(string source, IEnumerable<string> files, string into)
    {
        foreach (var file in files)
        {
            var target = PathOf(Path.Combine(into, file));
            Directory.CreateDirectory(Path.GetDirectoryName(target));
            File.Copy(Path.Combine(source, file), target, overwrite: true);
            if (NextFramework.IsChosen && Path.GetExtension(file) is ".csproj" or ".props")
            {
                File.WriteAllText(target, NextFramework.Retarget(File.ReadAllText(target)));
            }
        }
    }
}
