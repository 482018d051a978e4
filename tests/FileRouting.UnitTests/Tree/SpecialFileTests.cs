using System.Reflection;
using FileRouting.Generated;

namespace FileRouting.UnitTests.Tree;

public sealed class SpecialFileTests
{
    [Fact]
    public void Every_kind_that_is_no_route_has_a_row() =>
        Assert.Equal(
            Enum.GetValues<FileKind>().Except([FileKind.Page, FileKind.Endpoint, FileKind.Modal, FileKind.Asset, FileKind.Loader]),
            SpecialFiles.All.Select(special => special.Kind).Order()
        );

    [Fact]
    public void The_general_method_adds_any_special_component_and_refuses_an_unknown_one()
    {
        var tree = new TreeBuilder(Compiled.Assembly(Trees.Of()).GetCustomAttribute<RouteSourceAttribute>(), "");
        foreach (var special in SpecialFiles.All.Where(special => special.IsComponent))
        {
            Assert.Equal(special.Kind, tree.Special("Pages/A.razor", "", typeof(object), special.Name).Files[^1].Kind);
        }

        Assert.Contains(
            "Pages/_Later.razor",
            Assert.Throws<InvalidOperationException>(() => tree.Special("Pages/_Later.razor", "", typeof(object), "Later")).Message
        );
    }
}
