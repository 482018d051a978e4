using System.Security.Cryptography;

namespace FileRouting.Responding;

/// <summary>Tells one release of the app from the next, so that neither a shared store nor an open browser mixes the two.</summary>
internal sealed class Release(RouteCatalog catalog)
{
    public string Id => field ??= Of(catalog);

    /// <summary>From the app's own assemblies, and the list that has the fingerprints of its static assets. A single-file app has only its modules to go by.</summary>
    private static string Of(RouteCatalog catalog)
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        catalog.Mounts.ForEach(mount => hash.AppendData(mount.Assembly!.ManifestModule.ModuleVersionId.ToByteArray()));
        foreach (
            var path in Directory
                .GetFiles(AppContext.BaseDirectory)
                .Where(path => IsOwn(Path.GetFileName(path)))
                .Order(StringComparer.Ordinal)
        )
        {
            using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
            hash.AppendData(SHA256.HashData(file));
        }

        return Convert.ToHexString(hash.GetHashAndReset(), 0, 8);
    }

    private static bool IsOwn(string name) =>
        name.EndsWith(".staticwebassets.endpoints.json", StringComparison.Ordinal)
        || (
            name.EndsWith(".dll", StringComparison.Ordinal)
            && !name.StartsWith("System.", StringComparison.Ordinal)
            && !name.StartsWith("Microsoft.", StringComparison.Ordinal)
        );
}
