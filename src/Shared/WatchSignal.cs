namespace FileRouting.Patterns;

/// <summary>
/// Tells an app under <c>dotnet watch</c> that our task follows its files from the watch process. It is a named mutex, since
/// MSBuild undoes any environment variable that a task sets.
/// </summary>
internal static class WatchSignal
{
    /// <summary>It holds until it is disposed, or its process ends. Null where the system has no named mutexes.</summary>
    public static Mutex? Raise(string assemblyName)
    {
        try
        {
            return new Mutex(initiallyOwned: false, NameFor(assemblyName));
        }
        catch (Exception error) when (IsUnavailable(error))
        {
            return null;
        }
    }

    /// <summary>False too where the system cannot tell.</summary>
    public static bool IsMissing(string assemblyName)
    {
        try
        {
            var exists = Mutex.TryOpenExisting(NameFor(assemblyName), out var signal);
            signal?.Dispose();
            return !exists;
        }
        catch (Exception error) when (IsUnavailable(error))
        {
            return false;
        }
    }

    private static string NameFor(string assemblyName) => "FileRouting.Watch." + assemblyName;

    private static bool IsUnavailable(Exception error) =>
        error
            is IOException
                or UnauthorizedAccessException
                or NotSupportedException
                or ArgumentException
                or WaitHandleCannotBeOpenedException;
}
