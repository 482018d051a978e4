using System.Reflection;

namespace FileRouting.Tree;

/// <summary>The route tree of one assembly, as its generated code describes it.</summary>
internal interface IRouteSource
{
    TreePatterns Patterns { get; }

    string AssemblyName { get; }

    /// <summary>Whether the assembly can never be loaded in a browser.</summary>
    bool ServerOnly { get; }

    /// <summary>Lists the files of the tree, as they are when it is mounted in the folder with this key, and the errors that the build has found.</summary>
    (List<RouteFile> Files, List<string> Faults) Read(string mountKey);

    /// <summary>Null for an assembly that has no route tree.</summary>
    static IRouteSource? Of(Assembly assembly)
    {
        // Asking by type creates no other attribute, which might come from an assembly that is not deployed.
        return assembly.GetCustomAttributes(typeof(IRouteSource), inherit: false) is [IRouteSource source, ..] ? source : null;
    }
}
