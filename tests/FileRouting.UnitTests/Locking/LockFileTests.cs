using System.Text;

namespace FileRouting.UnitTests.Locking;

/// <summary>How a run treats the lock on disk.</summary>
public sealed class LockFileTests : IDisposable
{
    private readonly string root = Directory.CreateTempSubdirectory("filerouting-unit-").FullName;

    public LockFileTests() => File.WriteAllText(Path.Combine(Directory.CreateDirectory(PathOf("Pages")).FullName, "é.md"), "x");

    public void Dispose() => Directory.Delete(root, recursive: true);

    [Theory]
    [InlineData("routes.lock", "utf-8")]
    [InlineData("Routes.LOCK", "utf-16")]
    public void A_lock_as_an_editor_saves_it_reads_the_same_and_is_not_written_again(string name, string encoding)
    {
        File.WriteAllText(PathOf(name), "version 1\r\n/é | GET\r\n", Encoding.GetEncoding(encoding));
        var saved = File.ReadAllBytes(PathOf(name));
        Assert.Empty(Run(LockMode.Locked).Diagnostics);
        Assert.Empty(Run(LockMode.Update).Diagnostics);
        Assert.Equal(saved, File.ReadAllBytes(PathOf(name)));

        File.Delete(PathOf("Pages/é.md"));
        Assert.Equal("FR1015", Assert.Single(Run(LockMode.Update).Diagnostics).Code);
    }

    [Fact]
    public void A_replayed_run_sees_a_change_of_the_lock_or_of_the_mode()
    {
        Assert.Empty(Run(LockMode.Update).Diagnostics);
        Assert.False(File.Exists(PathOf("routes.lock")));
        File.WriteAllText(PathOf("routes.lock"), "version 1\n/gone | GET\n");
        Assert.All([LockMode.Warn, LockMode.Warn, LockMode.Update, LockMode.Update], mode =>
            Assert.Equal(mode == LockMode.Update, Assert.Single(Run(mode).Diagnostics).IsError)
        );

        File.WriteAllText(PathOf($"routes.lock.{Guid.NewGuid():N}.tmp"), "what a killed build left");
        Assert.Empty(Run(LockMode.Rewrite).Diagnostics);
        Assert.Equal("version 1\n/é | GET\n"u8, File.ReadAllBytes(Assert.Single(Directory.GetFiles(root))));
    }

    private string PathOf(string name) => Path.Combine(root, name);

    private GenerationResult Run(LockMode mode) => new Generation(root, PathOf("obj"), new Settings()) { LockMode = mode }.Run();
}
