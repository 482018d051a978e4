namespace FileRouting.IntegrationTests;

/// <summary>These pack a copy of the checkout, so that they never race with another test's pack.</summary>
public sealed class TemplatesTryTests
{
    [Fact]
    public async Task The_try_command_keeps_a_users_page_and_its_pack_updates_an_older_app()
    {
        var copy = Workshop.NewFolder();
        var older = await Workshop.NewAsync("filerouted-app", "--empty");
        CopyFiles(Workshop.Repository, copy);
        foreach (var name in (string[])["build", "docs", "src", "templates"])
        {
            CopyTree(Path.Combine(Workshop.Repository, name), Path.Combine(copy, name));
        }

        using (var first = await Site.StartAsync("dotnet", ["build/try.cs"], copy))
        {
            await first.ExpectAsync("/", 200, "Add a file");
            Assert.Contains("[4/4] Serving " + first.Origin, first.Server.Output);
        }

        new TestApp(Path.Combine(copy, "artifacts", "try", "MyApp"))
            .Write("Pages/Mine.razor", "<h1>My own</h1>")
            .Write("Pages/Index.razor", "<h1>Edited</h1>");
        using (var second = await Site.StartAsync("dotnet", ["build/try.cs"], copy))
        {
            await second.ExpectAsync("/mine", 200, "My own");
            await second.ExpectAsync("/", 200, "Edited");
        }

        await older.DotnetAsync("build");
        await older.DotnetAsync(
            "new",
            "filerouted-packages",
            "--force",
            "--debug:custom-hive",
            Path.Combine(copy, "artifacts", "try", "hive")
        );
        await older.DotnetAsync("build", "-warnaserror");
        Assert.Contains("FileRouting.Server/0.1.0-try.", older.Read("bin/Debug/net10.0/Demo.deps.json"));
        using var updated = await older.RunAsync();
        await updated.ExpectAsync("/", 200, "Hello");
    }

    private static void CopyFiles(string from, string to)
    {
        Directory.CreateDirectory(to);
        foreach (var file in Directory.GetFiles(from).Where(file => Path.GetFileName(file) != ".git"))
        {
            File.Copy(file, Path.Combine(to, Path.GetFileName(file)));
        }
    }

    private static void CopyTree(string from, string to)
    {
        CopyFiles(from, to);
        foreach (
            var folder in Directory.GetDirectories(from).Where(folder => Path.GetFileName(folder) is not ("bin" or "obj" or "node_modules"))
        )
        {
            CopyTree(folder, Path.Combine(to, Path.GetFileName(folder)));
        }
    }
}
