using FileRouting.Export;

namespace FileRouting.UnitTests.Server;

public sealed class SiteFolderTests : IDisposable
{
    private readonly string outside = Directory.CreateTempSubdirectory("filerouting-site-").FullName;

    private string Folder => Path.Combine(outside, "site");

    public void Dispose() => Directory.Delete(outside, recursive: true);

    [Fact]
    public void Only_what_an_export_wrote_is_deleted()
    {
        Export("a/index.html", "b/index.html", "c");
        File.WriteAllText(Path.Combine(Folder, "b", "mine.txt"), "");
        Export("c/index.html");
        Assert.Equal(["site/b/mine.txt", "site/c/index.html"], Files());
        Assert.False(Directory.Exists(Path.Combine(Folder, "a")));
    }

    [Fact]
    public void Only_a_file_that_has_changed_is_written_again()
    {
        Export("same", "changed");
        var (same, changed, time) = (
            Path.Combine(Folder, "same"),
            Path.Combine(Folder, "changed"),
            new DateTime(2020, 1, 2, 0, 0, 0, DateTimeKind.Utc)
        );
        File.SetLastWriteTimeUtc(same, time);
        File.WriteAllText(changed, "older");
        Export("same", "changed");
        Assert.Equal((time, ""), (File.GetLastWriteTimeUtc(same), File.ReadAllText(changed)));
    }

    [Fact]
    public void A_page_gets_its_copy_without_a_slash_whether_or_not_it_has_changed()
    {
        Export("a/index.html", "b/index.html");
        File.WriteAllText(Path.Combine(Folder, "b.html"), "mine");
        using (var site = new SiteFolder(Folder, Path.GetTempPath()))
        {
            Assert.All(["a", "b", "c"], page => Assert.Null(site.TryAdd([page, "index.html"], page == "c" ? "new"u8.ToArray() : [])));
            site.AddPagesWithoutSlash();
            site.Commit();
        }

        Assert.Equal(
            ["", "mine", "new"],
            ((string[])["a.html", "b.html", "c.html"]).Select(name => File.ReadAllText(Path.Combine(Folder, name)))
        );
    }

    [Theory]
    [InlineData("a", "a/b")]
    [InlineData("a/b", "a")]
    public void An_unchanged_file_still_keeps_a_name_from_being_both_a_file_and_a_folder(string unchanged, string added)
    {
        Export(unchanged);
        using var site = new SiteFolder(Folder, Path.GetTempPath());
        Assert.Null(site.TryAdd(unchanged.Split('/'), []));
        Assert.Contains("both a file and a folder", site.TryAdd(added.Split('/'), []));
    }

    [Fact]
    public void A_file_that_appears_during_the_export_is_not_replaced()
    {
        Export("a");
        using var site = new SiteFolder(Folder, Path.GetTempPath());
        site.AddIfFree("b", []);
        File.WriteAllText(Path.Combine(Folder, "b"), "mine");
        Assert.Throws<IOException>(site.Commit);
        Assert.Equal("mine", File.ReadAllText(Path.Combine(Folder, "b")));
    }

    [Fact]
    public void An_unchanged_file_that_goes_during_the_export_fails_it()
    {
        Export("a");
        using var site = new SiteFolder(Folder, Path.GetTempPath());
        Assert.Null(site.TryAdd(["a"], []));
        File.Delete(Path.Combine(Folder, "a"));
        Assert.Contains("Export again", Assert.Throws<IOException>(site.Commit).Message);
    }

    [Fact]
    public void A_list_with_two_spellings_of_a_name_loses_no_file()
    {
        Export("logo");
        File.WriteAllLines(Path.Combine(Folder, SiteFolder.ListName), ["Logo", "logo"]);
        Export("logo");
        Assert.Equal(["site/logo"], Files());
    }

    [Theory]
    [InlineData("feed", "feed")]
    [InlineData("old/empty", "old")]
    public void An_empty_folder_in_the_way_stops_it_before_any_change(string empty, string wanted)
    {
        Export("old/index.html");
        Directory.CreateDirectory(Path.Combine(Folder, empty));
        Assert.Contains("is in the way", Assert.Throws<IOException>(() => Export(wanted)).Message);
        Assert.Equal(["site/old/index.html"], Files());
    }

    [Theory]
    [InlineData("a", "a/index.html")]
    [InlineData("b/index.html", "b/index.html")]
    [InlineData("b/link", "b")]
    public void Nothing_is_written_through_a_link(string link, string wanted)
    {
        Export("b/other.html");
        var elsewhere = Directory.CreateDirectory(Path.Combine(outside, "elsewhere"));
        Directory.CreateSymbolicLink(Path.Combine(Folder, link), elsewhere.FullName);
        Assert.Contains("is in the way", Assert.Throws<IOException>(() => Export(wanted)).Message);
        Assert.Empty(elsewhere.GetFileSystemInfos());
    }

    [Fact]
    public void Nothing_is_deleted_through_a_link()
    {
        Export("a/index.html");
        var moved = Path.Combine(outside, "moved");
        Directory.Move(Path.Combine(Folder, "a"), moved);
        Directory.CreateSymbolicLink(Path.Combine(Folder, "a"), moved);
        Export("b");
        Assert.True(File.Exists(Path.Combine(moved, "index.html")));
    }

    [Theory]
    [InlineData("mine", "mine")]
    [InlineData("mine", "mine/index.html")]
    [InlineData("old/mine", "old")]
    public void A_foreign_file_in_the_way_stops_it_before_any_change(string foreign, string wanted)
    {
        Export("old/index.html");
        File.WriteAllText(Path.Combine(Folder, foreign), "kept");
        var before = Files();
        Assert.Contains("is in the way", Assert.Throws<IOException>(() => Export("a", wanted)).Message);
        Assert.Equal(before, Files());
        Assert.Equal("kept", File.ReadAllText(Path.Combine(Folder, foreign)));
    }

    [Theory]
    [InlineData("..")]
    [InlineData(".. ")]
    [InlineData("")]
    [InlineData("../up")]
    [InlineData("..\\up")]
    [InlineData("C:")]
    [InlineData("a\nb")]
    [InlineData(SiteFolder.ListName)]
    public void A_name_that_is_not_a_plain_one_is_refused(string name)
    {
        using var site = new SiteFolder(Folder, Path.GetTempPath());
        Assert.NotNull(site.TryAdd([name, "index.html"], []));
    }

    [Fact]
    public void Names_that_would_be_one_file_on_some_system_are_refused()
    {
        using var site = new SiteFolder(Folder, Path.GetTempPath());
        Assert.Null(site.TryAdd(["a"], []));
        Assert.NotNull(site.TryAdd(["A"], []));
        Assert.NotNull(site.TryAdd(["a", "index.html"], []));
    }

    [Fact]
    public void A_list_that_points_outside_the_folder_deletes_nothing_there()
    {
        Export("a");
        File.WriteAllText(Path.Combine(outside, "mine"), "");
        File.WriteAllLines(Path.Combine(Folder, SiteFolder.ListName), ["a", "../mine", Path.Combine(outside, "mine")]);
        Export("b");
        Assert.Equal(["mine", "site/b"], Files());
    }

    private void Export(params string[] names)
    {
        using var site = new SiteFolder(Folder, Path.GetTempPath());
        Assert.All(names, name => Assert.Null(site.TryAdd(name.Split('/'), [])));
        site.Commit();
    }

    private string[] Files() =>
        [
            .. Directory
                .EnumerateFiles(outside, "*", SearchOption.AllDirectories)
                .Where(path => Path.GetFileName(path) != SiteFolder.ListName)
                .Select(path => Path.GetRelativePath(outside, path).Replace('\\', '/'))
                .Order(StringComparer.Ordinal),
        ];
}
