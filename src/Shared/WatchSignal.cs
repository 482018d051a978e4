namespace FileRouting.Patterns;

/// <summary>
/// Tells an app under <c>dotnet watch</c> that our task follows its files from the watch process. It is an empty file that the task holds
/// open. MSBuild undoes any environment variable that a task sets, and on Unix .NET 10 and 11 do not see each other's named mutexes.
/// </summary>
internal static class WatchSignal
{
    /// <summary>It holds until it is disposed, or its process ends. Null when the file cannot be opened.</summary>
    public static IDisposable? Raise(string assemblyName) => TryOpen(PathFor(assemblyName), FileMode.OpenOrCreate, FileShare.Read);

    /// <summary>False too where the system cannot tell.</summary>
    public static bool IsMissing(string assemblyName)
    {
        var path = PathFor(assemblyName);
        using var unheld = TryOpen(path, FileMode.Open, FileShare.None);

        // Where files cannot be locked, this succeeds too.
        using var again = TryOpen(path, FileMode.Open, FileShare.None);
        return !File.Exists(path) || (unheld is not null && again is null);
    }

    private static FileStream? TryOpen(string path, FileMode mode, FileShare share)
    {
        try
        {
            return new FileStream(path, mode, FileAccess.Read, share);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    /// <summary>On Linux all users have one temporary folder.</summary>
    private static string PathFor(string assemblyName) =>
        Path.Combine(Path.GetTempPath(), $"FileRouting.Watch.{Environment.UserName}.{assemblyName}");
}
