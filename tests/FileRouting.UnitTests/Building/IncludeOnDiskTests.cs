namespace FileRouting.UnitTests.Building;

/// <summary>What an include may read of a real folder.</summary>
public sealed class IncludeOnDiskTests : IDisposable
{
    private readonly string root = Directory.CreateTempSubdirectory("filerouting-unit-").FullName;

    private string Content => File.ReadAllText(Path.Combine(root, "App", "obj", Generation.ContentFile));

    public void Dispose() => Directory.Delete(root, recursive: true);

    [Theory]
    [InlineData("App/Pages/a.md", "App/samples/part.md", "../samples/part.md")]
    [InlineData("Manual/a.md", "Manual/_parts/part.md", "_parts/part.md")]
    public void Editing_an_included_file_rebuilds_its_page(string page, string part, string link)
    {
        Write(page, $"[!INCLUDE[]({link})]");
        foreach (var text in (string[])["Before", "After"])
        {
            Write(part, text);
            Assert.Empty(Run().Diagnostics);
            Assert.Contains(text, Content);
        }
    }

    [Theory]
    [InlineData("../linked.md")]
    [InlineData("../linked/secret.md")]
    [InlineData("../../Outside/secret.md")]
    [InlineData("hr/node_modules/secret.md")]
    [InlineData("HR/node_modules/secret.md")]
    public void A_symbolic_link_or_a_folder_that_is_not_scanned_gives_no_private_text(string link)
    {
        Write("App/Pages/a.md", $"[!INCLUDE[]({link})]");
        Write("App/Pages/hr/_Guard.cs", "public static class Closed { public static GuardResult Check() => GuardResult.Forbid; }");
        Write("App/Pages/hr/pay.md", "Pay");
        Write("App/Pages/hr/node_modules/secret.md", "Secret");
        Write("Outside/secret.md", "Secret");
        File.CreateSymbolicLink(Path.Combine(root, "App", "linked.md"), Path.Combine(root, "Outside", "secret.md"));
        Directory.CreateSymbolicLink(Path.Combine(root, "App", "linked"), Path.Combine(root, "Outside"));

        Assert.Equal("FR2010", Assert.Single(Run().Diagnostics).Code);
        Assert.DoesNotContain("Secret", Content);
    }

    private GenerationResult Run()
    {
        Directory.CreateDirectory(Path.Combine(root, "Manual"));
        var app = Directory.CreateDirectory(Path.Combine(root, "App")).FullName;
        return new Generation(
            app,
            Path.Combine(app, "obj"),
            new Settings { Style = "Docs", Folders = [new("../Manual", "/manual", "Docs")] }
        ).Run();
    }

    private void Write(string path, string text)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(Path.Combine(root, path)));
        File.WriteAllText(Path.Combine(root, path), text);
    }
}
