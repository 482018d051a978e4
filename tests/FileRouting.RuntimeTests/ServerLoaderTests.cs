using FileRouting.Patterns;
using FileRouting.Table;
using Microsoft.AspNetCore.Components;

namespace FileRouting.RuntimeTests;

public sealed class ServerLoaderTests
{
    [Theory]
    [InlineData(typeof(NeedsNumber), "/a", "Page", null)]
    [InlineData(typeof(NeedsNumber), "/A", "LayoutOrPage", null)]
    [InlineData(typeof(NeedsNumber), "/b", "Page", "Pages/A.load.cs is the loader of Pages/A.razor, and there is no such file")]
    [InlineData(typeof(NeedsNumber), "/a", "Layout", "there is no such file")]
    [InlineData(
        typeof(NeedsText),
        "/a",
        "Page",
        "Pages/A.load.cs is the loader of Client/A.razor, but it returns Int32, and that file's Data is String"
    )]
    [InlineData(typeof(HasLoad), "/a", "Page", "Client/A.razor, but that file has a Load of its own")]
    [InlineData(typeof(HasNoData), "/a", "Page", "Client/A.razor, but that file has no Data")]
    public void A_loader_must_fit_the_component_at_its_path(Type component, string folder, string role, string fault)
    {
        var page = new RouteFile(FileKind.Page, "Client/A.razor", component) { FolderKey = "/a" };
        var loader = new RouteFile(FileKind.Loader, "Pages/A.load.cs", null) { FolderKey = folder };
        loader.ServerLoader = new ServerLoader(loader, typeof(Numbers), role);
        ServerLoader.Pair([page, loader]);

        if (fault is null)
        {
            loader.ServerLoader.Check();
            Assert.Equal(typeof(Numbers), page.Loader.Method.Info.DeclaringType);
        }
        else
        {
            Assert.Contains(fault, Assert.Throws<InvalidOperationException>(loader.ServerLoader.Check).Message);
        }
    }

    private static class Numbers
    {
        public static Task<int?> LoadAsync() => Task.FromResult<int?>(1);
    }

    private sealed class NeedsNumber : DataPage<int>;

    private sealed class NeedsText : DataPage<string>;

    private sealed class HasNoData : ComponentBase;

    private sealed class HasLoad : DataPage<int>
    {
        public static int Load() => 1;
    }
}
