namespace FileRouting.UnitTests.Tree;

/// <summary>What lies below a guard is covered by it, or the build says that it is not.</summary>
public sealed class GuardCoverTests
{
    private const string Deny = "public static class Deny { public static GuardResult Check() => GuardResult.Forbid; }";

    [Fact]
    public void A_folder_that_is_mounted_elsewhere_keeps_its_guards_and_leaves_its_old_URL()
    {
        var settings = new Settings { Folders = [new("Pages/Admin/Reports", "/reports")] };
        var table = Compiled.Table(
            Trees.Of(settings, ("Admin/_Guard.cs", Deny), ("Admin/Reports/Daily.razor", ""), ("Reports/Public.razor", "")).Clean()
        );

        Assert.True(table.Resolve("/reports/daily", "").File.IsGuarded);
        Assert.False(table.Resolve("/reports/public", "").File.IsGuarded);
        Assert.Null(table.Resolve("/admin/reports/daily", ""));
    }

    [Theory]
    [InlineData("Files", "Admin/_Guard.cs", "Admin.razor", "/admin")]
    [InlineData("Files", "Admin/_GUARD.CS", "Admin/(group)/X.md", "/admin/x")]
    [InlineData("Files", "Admin/_Gaurd.cs", "Admin/X.razor", "/admin/x")]
    [InlineData("Folders", "admin/guard.cs", "admin/x/page.razor", "/admin/x")]
    [InlineData("Flat", "admin._guard.cs", "admin.x.razor", "/admin/x")]
    [InlineData("Flat", "admin/_Guard.cs", "admin_.x.razor", "/admin/x")]
    [InlineData("Flat", "admin.$id/_Guard.cs", "admin_.$id_.x.razor", "/admin/1/x")]
    [InlineData("Flat", "admin_.$id/_Guard.cs", "admin_.$id_.x.razor", "/admin/1/x")]
    [InlineData("Flat", "admin.$id_/_Guard.cs", "admin_.$id_.x.razor", "/admin/1/x")]
    [InlineData("Files", "Admin/AdminGuard.cs", "Admin/X.razor", "/admin/x")]
    [InlineData("Flat", "_auth._Guard.cs", "_auth.x.razor", "/x")]
    public void A_guard_covers_its_folder_in_every_spelling(string style, string guard, string page, string url) =>
        Assert.True(Compiled.Table(Trees.Of(Trees.Style(style), (guard, Deny), (page, ""))).Resolve(url, "").File.IsGuarded);

    [Theory]
    [InlineData("Files", "/Handbook/_Guard.cs", "Handbook", "Handbook/Inner")]
    [InlineData("Files", "Admin/_Guard.cs", "Pages/Admin", "Pages/Admin/Inner")]
    [InlineData("Files", "Admin/_Guard.cs", "Pages/Admin/Outer", "Pages/Admin/Outer/Inner")]
    [InlineData("Flat", "admin/_Guard.cs", "Pages/admin_", "Pages/admin_/inner")]
    public void A_mount_inside_a_mount_keeps_its_guards_in_either_order(string style, string guard, string outer, string inner)
    {
        MountedFolder[] mounts = [new(outer, "/outer"), new(inner, "/inner")];
        foreach (var order in (MountedFolder[][])[mounts, [mounts[1], mounts[0]]])
        {
            var table = Compiled.Table(
                Trees
                    .Of(
                        new Settings { Style = style, Folders = order },
                        (guard, Deny),
                        ($"/{outer}/a.md", ""),
                        ($"/{inner}/b.md", ""),
                        ("c.md", "")
                    )
                    .Clean()
            );
            Assert.Equal(
                [true, true, false],
                ((string[])["/outer/a", "/inner/b", "/c"]).Select(url => table.Resolve(url, "").File.IsGuarded)
            );
        }
    }

    [Theory]
    [InlineData("Admin/_Imports.razor", "@attribute [Authorize]", "Admin/Notes.md", "")]
    [InlineData("/_Imports.razor", "@attribute [Authorize(Roles = \"a\")]", "Admin/Notes.html", "")]
    [InlineData("Admin/_Guard.cs", Deny, "Admin/Users.cshtml", "@page")]
    [InlineData("Admin/_Guard.cs", Deny, "Admin/Deep/Users.cs", "[Route(\"/users\")] public class Users : ComponentBase;")]
    [InlineData("Admin/_Guard.cs", Deny, "Admin/_TeamGuard.cs", "[Authorize] class TeamGuard;")]
    public void A_file_that_its_folder_would_not_protect_is_an_error(string protector, string protection, string file, string text)
    {
        var diagnostic = Assert.Single(Trees.Of((protector, protection), (file, text)).Diagnostics);
        Assert.Equal(("FR1009", "Pages/" + file), (diagnostic.Code, diagnostic.File));
    }

    [Fact]
    public void A_file_that_needs_no_protection_or_has_it_is_no_error() =>
        Trees
            .Of(
                new Settings { Excludes = ["Pages/Admin/Known.cshtml"] },
                ("Admin/_Guard.cs", Deny),
                ("Admin/_Imports.razor", "@attribute [Authorize]"),
                ("Admin/Notes.md", ""),
                ("Admin/Known.cshtml", "@page"),
                ("Admin/Partial.cshtml", "<p></p>"),
                ("Admin/NullGuard.cs", "static class NullGuard;"),
                ("Open.cshtml", "@page")
            )
            .Clean();

    [Theory]
    [InlineData("partial class A", null)]
    [InlineData("class B", "FR1010")]
    public void The_Configure_of_an_endpoint_is_called_or_is_an_error(string holder, string code)
    {
        var tree = Trees.Of(
            (
                "A.route.cs",
                $"partial class A {{ public static int Get() => 1; }} {holder} {{ public static void Configure(RouteGroupBuilder group) {{ }} }}"
            )
        );
        Assert.Equal(code, tree.Diagnostics.SingleOrDefault()?.Code);
        Assert.Equal(code is null, tree.Output().Contains("A.Configure(group)"));
    }
}
