namespace FileRouting.Patterns;

/// <summary>
/// Tells an app under <c>dotnet watch</c> that our task follows its files from the watch process. It is an empty file that the task holds
/// open. MSBuild undoes any environment variable that a task sets, and on Unix .NET 10 and 11 do not see each other's named mutexes.
/// </summary>
internal static class WatchSignal
{
    /// <summary>It holds until it is disposed, or its process ends. Null when the file cannot be opened.</summary>
    public static IDisposable? Raise(string assemblyName)
    {
        try
        {
            return new FileStream(PathFor(assemblyName), FileMode.OpenOrCreate, FileAccess.Read, FileShare.Read);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    /// <summary>False too where the system cannot tell.</summary>
    public static bool IsMissing(string assemblyName)
    {
        try
        {
            using var unheld = new FileStream(PathFor(assemblyName), FileMode.Open, FileAccess.Read, FileShare.None);
            return true;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return error is FileNotFoundException;
        }
    }

    private static string PathFor(string assemblyName) => Path.Combine(Path.GetTempPath(), "FileRouting.Watch." + assemblyName);
}
