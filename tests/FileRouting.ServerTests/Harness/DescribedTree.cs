using System.Collections.Concurrent;
using System.Reflection;
using System.Reflection.Emit;
using FileRouting.Generated;

namespace FileRouting.ServerTests.Harness;

/// <summary>Makes an assembly whose route tree a test describes, as the build would have.</summary>
public static class DescribedTree
{
    internal static readonly ConcurrentDictionary<string, (LinkBuilder Links, bool ServerOnly, Action<TreeBuilder> Describe)> ByName =
        new();

    public static Assembly Create(Action<TreeBuilder> describe, LinkBuilder links = null, bool serverOnly = true)
    {
        var name = "Tree" + Guid.NewGuid().ToString("N");
        ByName[name] = (links ?? new LinkBuilder(), serverOnly, describe);
        var attribute = new CustomAttributeBuilder(typeof(DescribedTreeAttribute).GetConstructors()[0], [name]);
        var builder = new PersistedAssemblyBuilder(new AssemblyName(name), typeof(object).Assembly, [attribute]);
        builder.DefineDynamicModule(name);
        using var image = new MemoryStream();
        builder.Save(image);
        return Assembly.Load(image.ToArray());
    }
}

[AttributeUsage(AttributeTargets.Assembly)]
public sealed class DescribedTreeAttribute(string name)
    : RouteSourceAttribute(DescribedTree.ByName[name].Links, DescribedTree.ByName[name].ServerOnly)
{
    public string Name => name;

    protected override void Describe(TreeBuilder tree) => DescribedTree.ByName[name].Describe(tree);
}
