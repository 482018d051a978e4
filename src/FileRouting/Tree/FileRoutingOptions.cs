using System.Reflection;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace FileRouting;

/// <summary>Adds the route trees of other assemblies to the app's own, and configures how data travels to WebAssembly.</summary>
public sealed class FileRoutingOptions
{
    internal FileRoutingOptions(Assembly app) => Mounts = [new Mount(app.GetName().Name!, "/") { Assembly = app }];

    /// <summary>
    /// How the data of loaders is written for WebAssembly, and read there. Configure it in the same way on the server and in the client.
    /// </summary>
    public JsonSerializerOptions Json =>
        field ??= new()
        {
            IncludeFields = true,
            NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals,
            MaxDepth = 128,
        };

    /// <summary>The app first.</summary>
    internal List<Mount> Mounts { get; }

    /// <summary>Merges the tree of a class library or a <c>.Client</c> project into the app's, folder by folder.</summary>
    /// <param name="assembly">The assembly that carries the tree.</param>
    /// <param name="path">Its URL, such as <c>/reports</c>. It may name groups, as in <c>/(members)/reports</c>.</param>
    public FileRoutingOptions Mount(Assembly assembly, string path = "/")
    {
        ArgumentNullException.ThrowIfNull(assembly);
        return Add(new Mount(assembly.GetName().Name!, path) { Assembly = assembly });
    }

    /// <summary>On WebAssembly, mounts a library that is downloaded on the first visit or prefetch.</summary>
    /// <param name="assemblyName">The library's name, which must also be a <c>BlazorWebAssemblyLazyLoad</c> item.</param>
    /// <param name="path">Its URL, such as <c>/reports</c>.</param>
    public FileRoutingOptions MountLazy(string assemblyName, string path)
    {
        ArgumentException.ThrowIfNullOrEmpty(assemblyName);
        return Add(new Mount(assemblyName, path));
    }

    private FileRoutingOptions Add(Mount mount)
    {
        if (Mounts.Exists(other => other.Name == mount.Name))
        {
            throw new InvalidOperationException(
                $"The routes of {mount.Name} are already in the app. Its links can point to one place only, so mount it once."
            );
        }

        Mounts.Add(mount);
        return this;
    }
}
