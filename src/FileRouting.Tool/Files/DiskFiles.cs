using System.Collections.Concurrent;
using FileRouting.Compiler.Sources;
using FileRouting.Patterns;

namespace FileRouting.Tool.Files;

/// <summary>Reads each file and folder once, so that a plan rests on one state of the disk.</summary>
internal sealed class DiskFiles(string root) : IFileSource
{
    private readonly ConcurrentDictionary<string, byte[]?> contents = new(StringComparer.Ordinal);
    private readonly ConcurrentDictionary<string, IReadOnlyList<string>> listings = new(StringComparer.Ordinal);

    public byte[]? Read(string path) =>
        contents.GetOrAdd(path, _ => Path.Combine(root, path) is var full && File.Exists(full) ? File.ReadAllBytes(full) : null);

    public IReadOnlyList<string> List(string folder) =>
        listings.GetOrAdd(folder, _ =>
            new DirectoryInfo(Path.Combine(root, folder)) is { Exists: true } top ? [.. Walk(top, folder, [])] : []
        );

    /// <summary>Follows links, since the build does, but not one that leads back to a folder above it.</summary>
    private static IEnumerable<string> Walk(DirectoryInfo directory, string path, string[] above)
    {
        var real = directory.ResolveLinkTarget(returnFinalTarget: true) as DirectoryInfo ?? directory;
        var identity = Path.TrimEndingDirectorySeparator(real.FullName);
        if (!real.Exists || above.Contains(identity))
        {
            return [];
        }

        var files = real.GetFiles();
        var holdsProject = files.Any(file => file.Extension.Equals(".csproj", StringComparison.OrdinalIgnoreCase));
        var folders = real.GetDirectories()
            .Where(child => !FileNames.IsIgnoredFolder(child.Name) && !(holdsProject && child.Name.ToLowerInvariant() is "bin" or "obj"));
        return files
            .Select(file => RelativePaths.Join(path, file.Name))
            .Concat(folders.SelectMany(child => Walk(child, RelativePaths.Join(path, child.Name), [.. above, identity])));
    }
}
