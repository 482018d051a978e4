namespace FileRouting.UnitTests.Building;

/// <summary>The limits that only a folder on the disk can reach.</summary>
[Trait("Speed", "Slow")]
public sealed class LargeFolderTests : IDisposable
{
    private readonly string root = Directory.CreateTempSubdirectory("filerouting-unit-").FullName;

    public void Dispose() => Directory.Delete(root, recursive: true);

    [Theory]
    [InlineData("200,000 files", 200_001, ".png", 0)]
    [InlineData("100 MB of pages and code in all", 21, ".md", 5 * 1024 * 1024)]
    [InlineData("5 MB a file", 1, ".md", (5 * 1024 * 1024) + 1)]
    public void A_folder_past_a_limit_is_refused(string what, int count, string extension, int bytes)
    {
        var pages = Directory.CreateDirectory(Path.Combine(root, "Pages")).FullName;
        for (var i = 0; i < count; i++)
        {
            using var file = File.OpenHandle(Path.Combine(pages, i + extension), FileMode.CreateNew, FileAccess.Write);
            RandomAccess.SetLength(file, bytes);
        }

        var diagnostic = Assert.Single(new Generation(root, Path.Combine(root, "obj"), new Settings()).Run().Diagnostics);
        Assert.Equal("FR1008", diagnostic.Code);
        Assert.Contains(what, diagnostic.Message);
    }
}
