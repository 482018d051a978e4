using System.Reflection;

namespace FileRouting.UnitTests.Runtime;

public sealed class MountTests
{
    private const string Deny = "public static class Deny { public static GuardResult Check() => GuardResult.Forbid; }";

    [Fact]
    public void The_app_covers_a_library_with_its_layouts_and_guards_and_the_links_follow()
    {
        var app = Compiled.Assembly(Trees.Of(("_Layout.razor", "@Body"), ("(secure)/_Guard.cs", Deny), ("(secure)/Admin/Index.razor", "")));
        var library = Library(("_Layout.razor", "@Body"), ("[id=int].razor", ""));
        var table = Compiled.Table((app, "/"), (library, "/admin/reports"));
        var page = table.Resolve("/admin/reports/7", "").File;

        Assert.True(page.IsGuarded);
        Assert.Equal([app, library], table.Layouts.Of((PageFile)page, null).Select(layout => layout.Component.Assembly));
        Assert.Equal("/admin/reports/7", library.GetType("Reports.Urls").GetMethod("ById").Invoke(null, [7]));
    }

    [Fact]
    public void Two_trees_for_one_URL_stop_the_start_and_name_both_files()
    {
        var app = Compiled.Assembly(Trees.Of(("Reports/[name].razor", "")));
        var error = Assert.Throws<InvalidOperationException>(() => Compiled.Table((app, "/"), (Library(("[id].razor", "")), "/reports")));
        Assert.Contains("Pages/Reports/[name].razor", error.Message);
        Assert.Contains("Pages/[id].razor", error.Message);
    }

    [Fact]
    public void A_mount_that_several_groups_could_hold_must_name_one()
    {
        var app = Compiled.Assembly(Trees.Of(("(a)/_Guard.cs", Deny), ("(a)/Admin/One.razor", ""), ("(b)/Admin/Two.razor", "")));
        Assert.Throws<InvalidOperationException>(() => Compiled.Table((app, "/"), (Library(("X.razor", "")), "/admin")));
        Assert.True(Compiled.Table((app, "/"), (Library(("X.razor", "")), "/(a)/admin")).Resolve("/admin/x", "").File.IsGuarded);
    }

    private static Assembly Library(params (string, string)[] files) =>
        Compiled.Assembly(Trees.Of(new Settings { RootNamespace = "Reports", Kind = ProjectKind.Library }, files));
}
