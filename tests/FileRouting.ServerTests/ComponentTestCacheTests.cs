using System.Reflection;
using Microsoft.Extensions.DependencyInjection;

namespace FileRouting.ServerTests;

public sealed class ComponentTestCacheTests
{
    [Fact]
    public async Task A_page_under_a_component_test_can_evict_though_there_is_no_cache()
    {
        new ServiceCollection().AddFileRoutingForTests(Assembly.Load("Magazine"));
        Assert.Null(await Record.ExceptionAsync(() => RouteCache.EvictAsync("/")));
    }
}
