using System.ComponentModel;

namespace FileRouting.Generated;

/// <summary>Marks an assembly that carries a route tree. Only generated code derives from it.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
[AttributeUsage(AttributeTargets.Assembly)]
public abstract class RouteSourceAttribute : Attribute, IRouteSource
{
    private readonly bool serverOnly;

    /// <summary>Creates the source of the tree whose links <paramref name="links"/> builds.</summary>
    protected RouteSourceAttribute(LinkBuilder links, bool serverOnly)
    {
        ArgumentNullException.ThrowIfNull(links);
        Patterns = links.Patterns;
        this.serverOnly = serverOnly;
    }

    TreePatterns IRouteSource.Patterns => Patterns;

    string IRouteSource.AssemblyName => field ??= GetType().Assembly.GetName().Name!;

    bool IRouteSource.ServerOnly => serverOnly;

    internal TreePatterns Patterns { get; }

    (List<RouteFile> Files, List<string> Faults) IRouteSource.Read(string mountKey)
    {
        var tree = new TreeBuilder(this, mountKey);
        Describe(tree);
        return (tree.Files, tree.Faults);
    }

    /// <summary>Lists the files of the tree.</summary>
    protected internal abstract void Describe(TreeBuilder tree);
}
