using System.Reflection;
using System.Reflection.Metadata;

namespace FileRouting.Rendering;

/// <summary>Tells whether the app names <see cref="RedirectException"/> or <see cref="RouteStatusException"/> anywhere.</summary>
internal sealed class AnsweringExceptions(RouteCatalog catalog)
{
    private (RouteTable? Table, bool IsNamed) known;

    /// <summary>True unless it is certain that the app names neither. The metadata of a hot reload cannot be read.</summary>
    public bool MayBeThrown
    {
        get
        {
            if (catalog.Table is var table && known.Table != table)
            {
                known = (table, catalog.Reloads > 0 || AppDomain.CurrentDomain.GetAssemblies().Where(IsOfApp).Any(NamesOne));
            }

            return known.IsNamed;
        }
    }

    private static bool IsOfApp(Assembly assembly) =>
        assembly.GetName().Name?.Split('.')[0] is not ("System" or "Microsoft")
        && assembly.GetName().Name is not ("FileRouting" or "FileRouting.Server" or "netstandard" or "mscorlib")
        && !assembly.IsDynamic;

    /// <summary>Metadata has the name of each type that an assembly uses as plain UTF-8, so the browser needs no reader for it.</summary>
    private static unsafe bool NamesOne(Assembly assembly) =>
        !assembly.TryGetRawMetadata(out var blob, out var length)
        || new ReadOnlySpan<byte>(blob, length).IndexOf("RedirectException\0"u8) >= 0
        || new ReadOnlySpan<byte>(blob, length).IndexOf("RouteStatusException\0"u8) >= 0;
}
