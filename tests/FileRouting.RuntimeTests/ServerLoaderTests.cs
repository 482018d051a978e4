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
        var page = new PageFile("Client/A.razor", component) { FolderKey = "/a" };
        var loader = new LoaderFile("Pages/A.load.cs", typeof(Numbers), role) { FolderKey = folder };
        LoaderFile.Pair([page, loader]);

        if (fault is null)
        {
            loader.Check();
            Assert.Equal(typeof(Numbers), page.Loader.Method.Info.DeclaringType);
        }
        else
        {
            Assert.Contains(fault, Assert.Throws<InvalidOperationException>(loader.Check).Message);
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
