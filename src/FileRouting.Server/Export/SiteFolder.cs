namespace FileRouting.Export;

/// <summary>
/// The folder of an export. Files gather in a scratch folder, which the next export empties if this one is killed, and move in only when all have been made. A list in the folder
/// names those that an export wrote, and no other file is ever replaced or deleted.
/// </summary>
internal sealed class SiteFolder(string folder, string scratch) : IDisposable
{
    public const string ListName = ".filerouting-export";

    private readonly string root = Path.GetFullPath(folder);
    private readonly DirectoryInfo staging = Directory.CreateDirectory(Path.Combine(scratch, ".site-" + Guid.NewGuid().ToString("N")[..8]));
    private readonly SortedSet<string> names = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>The files of the last export.</summary>
    private HashSet<string> Earlier =>
        field ??= (File.Exists(Path.Combine(root, ListName)) ? File.ReadAllLines(Path.Combine(root, ListName)) : [])
            .Where(name => name.Split('/').All(IsPlainName) && !CrossesLink(name))
            .ToHashSet(StringComparer.Ordinal);

    public bool Has(string name) => names.Contains(name);

    /// <summary>Returns why the file cannot be added, or null when it was.</summary>
    public string? TryAdd(string[] segments, byte[] content)
    {
        var name = string.Join('/', segments);
        if (segments.FirstOrDefault(segment => !IsPlainName(segment)) is { } bad)
        {
            return $"'{bad}' is not a file name on every system";
        }

        if (segments[0].Equals(ListName, StringComparison.OrdinalIgnoreCase) || !names.Add(name))
        {
            return $"{name} is already taken";
        }

        try
        {
            var path = Path.Combine(staging.FullName, name);
            Directory.CreateDirectory(Path.GetDirectoryName(path)!);
            File.WriteAllBytes(path, content);
            return null;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return $"{name} is too long, or is both a file and a folder";
        }
    }

    /// <summary>
    /// Copies each <c>guide/index.html</c> to <c>guide.html</c>. A static host answers <c>/guide</c> with the second, and would redirect to
    /// <c>/guide/</c> if there were only the first.
    /// </summary>
    public void AddPagesWithoutSlash()
    {
        const string Leaf = "/index.html";
        foreach (var page in names.Where(name => name.EndsWith(Leaf, StringComparison.Ordinal)).ToList())
        {
            var twin = page[..^Leaf.Length] + ".html";
            var path = Path.Combine(staging.FullName, twin);
            var meansSomethingElse = Path.GetFileName(twin).ToLowerInvariant() is "index.html" or "404.html";
            if (
                !meansSomethingElse
                && !Path.Exists(path)
                && Path.GetFileName(twin).Length < 200
                && InTheWay(twin, Earlier) is null
                && names.Add(twin)
            )
            {
                File.Copy(Path.Combine(staging.FullName, page), path);
            }
        }
    }

    /// <summary>For a file that the export adds of its own accord, and that the user may have put there already.</summary>
    public void AddIfFree(string name, byte[] content)
    {
        if (InTheWay(name, Earlier) is null)
        {
            TryAdd([name], content);
        }
    }

    /// <exception cref="IOException">Something that no export wrote is in the way. Nothing has changed.</exception>
    public void Commit()
    {
        var list = Path.Combine(root, ListName);
        var owned = Earlier.ToHashSet(OperatingSystem.IsLinux() ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase);
        foreach (var name in CrossesLink(ListName) ? names.Prepend(ListName) : names)
        {
            if (InTheWay(name, owned) is { } other)
            {
                throw new IOException(
                    $"{Path.Combine(root, other)} is in the way, and no export wrote it. Move it, or set FileRoutingExportDir to another folder."
                );
            }
        }

        // Listed before they are written, so that an export that is killed here still owns its files.
        Directory.CreateDirectory(root);
        File.WriteAllLines(list, Earlier.Union(names));
        foreach (var stale in Earlier.Except(names))
        {
            Delete(stale);
        }

        foreach (var name in names)
        {
            // A file that has not changed keeps its time, so a tool that uploads the folder can skip it.
            var (made, path) = (Path.Combine(staging.FullName, name), Path.Combine(root, name));
            if (!File.Exists(path) || !File.ReadAllBytes(path).AsSpan().SequenceEqual(File.ReadAllBytes(made)))
            {
                Directory.CreateDirectory(Path.GetDirectoryName(path)!);
                File.Move(made, path, overwrite: true);
            }
        }

        File.WriteAllLines(list, names);
    }

    public void Dispose() => staging.Delete(recursive: true);

    // Windows drops dots and spaces from the end of a name, and keeps some names for devices.
    private static bool IsPlainName(string name) =>
        name.TrimEnd('.', ' ').Length > 0
        && !name.Any(c => char.IsControl(c) || "/\\:*\"<>|".Contains(c) || (c == '?' && OperatingSystem.IsWindows()))
        && !(
            OperatingSystem.IsWindows()
            && (
                name[^1] is '.' or ' '
                || name.Split('.')[0].ToUpperInvariant()
                    is "CON"
                        or "PRN"
                        or "AUX"
                        or "NUL"
                        or ['C', 'O', 'M', > '0' and <= '9']
                        or ['L', 'P', 'T', > '0' and <= '9']
            )
        );

    private static IEnumerable<string> Prefixes(string name) =>
        name.Select((c, i) => c == '/' ? name[..i] : null).OfType<string>().Append(name);

    private bool CrossesLink(string name) => Prefixes(name).Any(prefix => new FileInfo(Path.Combine(root, prefix)).LinkTarget is not null);

    private string? InTheWay(string name, HashSet<string> earlier) =>
        CrossesLink(name)
            ? name
            : Prefixes(name).FirstOrDefault(prefix => File.Exists(Path.Combine(root, prefix)) && !earlier.Contains(prefix))
                ?? (
                    Directory.Exists(Path.Combine(root, name))
                        ? Directory
                            .EnumerateFiles(Path.Combine(root, name), "*", SearchOption.AllDirectories)
                            .Select(path => Path.GetRelativePath(root, path).Replace('\\', '/'))
                            .FirstOrDefault(inner => !earlier.Contains(inner))
                        : null
                );

    private void Delete(string name)
    {
        if (File.Exists(Path.Combine(root, name)))
        {
            File.Delete(Path.Combine(root, name));
        }

        foreach (var parent in Prefixes(name).SkipLast(1).Reverse().Select(prefix => Path.Combine(root, prefix)))
        {
            if (Directory.Exists(parent) && !Directory.EnumerateFileSystemEntries(parent).Any())
            {
                Directory.Delete(parent);
            }
        }
    }
}
