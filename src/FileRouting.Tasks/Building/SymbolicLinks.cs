using System.Reflection;

namespace FileRouting.Tasks.Building;

/// <summary>Resolves links where the host can: .NET can, and under .NET Framework the limit on depth ends a loop instead.</summary>
internal static class SymbolicLinks
{
    private static MethodInfo? Resolver => field ??= typeof(FileSystemInfo).GetMethod("ResolveLinkTarget");

    /// <summary>Where a directory really is, given where its parent really is.</summary>
    public static string RealPath(DirectoryInfo directory, string? realParent)
    {
        var path = realParent is null ? directory.FullName : Path.Combine(realParent, directory.Name);
        try
        {
            var target = IsLink(directory) ? Target(new DirectoryInfo(path)) : null;
            return (target?.FullName ?? path).TrimEnd(Path.DirectorySeparatorChar);
        }
        catch (Exception error) when (error is IOException or TargetInvocationException)
        {
            return path;
        }
    }

    /// <summary>Whether a file is a link that leads nowhere, or round in a circle.</summary>
    public static bool IsBroken(string path)
    {
        try
        {
            var file = new FileInfo(path);
            return IsLink(file) && Target(file) is { Exists: false };
        }
        catch (Exception error) when (error is IOException or TargetInvocationException)
        {
            return true;
        }
    }

    private static bool IsLink(FileSystemInfo entry) =>
        (int)entry.Attributes != -1 && (entry.Attributes & FileAttributes.ReparsePoint) != 0;

    private static FileSystemInfo? Target(FileSystemInfo link) => Resolver?.Invoke(link, [true]) as FileSystemInfo;
}
