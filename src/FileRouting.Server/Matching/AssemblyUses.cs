using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Reflection.Metadata;
using System.Runtime.CompilerServices;

namespace FileRouting.Matching;

/// <summary>Reads an app's metadata for a line that it must have, where the framework leaves no other trace of that line.</summary>
internal static class AssemblyUses
{
    /// <summary>True only when it is certain that neither the app nor a library that it references names the type.</summary>
    /// <param name="app">Where the search starts.</param>
    /// <param name="home">The assembly that defines the type.</param>
    /// <param name="typeName">The type's name, without its namespace.</param>
    [UnconditionalSuppressMessage("Trimming", "IL2026", Justification = "A reference that was trimmed away cannot hold the line.")]
    public static bool Lacks(Assembly app, string home, string typeName)
    {
        if (!RuntimeFeature.IsDynamicCodeSupported)
        {
            return false;
        }

        var seen = new HashSet<string?> { home, typeof(AssemblyUses).Assembly.GetName().Name };
        var waiting = new Queue<Assembly>([app]);
        while (waiting.TryDequeue(out var assembly))
        {
            if (Names(assembly, typeName))
            {
                return false;
            }

            foreach (
                var reference in assembly
                    .GetReferencedAssemblies()
                    .Where(name => name.Name?.Split('.')[0] is not ("System" or "Microsoft" or "netstandard") && seen.Add(name.Name))
            )
            {
                try
                {
                    waiting.Enqueue(Assembly.Load(reference));
                }
                catch (IOException)
                {
                    // It is not deployed, so it cannot hold the line.
                }
            }
        }

        return true;
    }

    /// <summary>Whether the app itself names a type, or its metadata cannot be read.</summary>
    public static unsafe bool Names(Assembly assembly, string typeName)
    {
        if (!assembly.TryGetRawMetadata(out var blob, out var length))
        {
            return true;
        }

        var metadata = new MetadataReader(blob, length);
        return metadata.TypeReferences.Any(handle => metadata.StringComparer.Equals(metadata.GetTypeReference(handle).Name, typeName));
    }
}
