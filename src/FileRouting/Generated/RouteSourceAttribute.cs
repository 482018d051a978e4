using System.ComponentModel;

namespace FileRouting.Generated;

/// <summary>Marks an assembly that carries a route tree. Only generated code derives from it.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
[AttributeUsage(AttributeTargets.Assembly)]
public abstract class RouteSourceAttribute : Attribute
{
    /// <summary>Creates the source of the tree whose links <paramref name="links"/> builds.</summary>
    protected RouteSourceAttribute(LinkBuilder links, bool serverOnly)
    {
        Links = links;
        ServerOnly = serverOnly;
    }

    internal LinkBuilder Links { get; }

    /// <summary>Whether the assembly can never be loaded in a browser.</summary>
    internal bool ServerOnly { get; }

    /// <summary>Lists the files of the tree.</summary>
    protected internal abstract void Describe(TreeBuilder tree);
}
