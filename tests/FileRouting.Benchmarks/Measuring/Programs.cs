using System.ComponentModel;

namespace FileRouting.Benchmarks.Measuring;

/// <summary>The programs that a row needs on the PATH.</summary>
internal static class Programs
{
    /// <summary>Installs one from Debian when it is missing.</summary>
    public static async Task RequireAsync(string name)
    {
        if (Environment.GetEnvironmentVariable("PATH").Split(Path.PathSeparator).Any(folder => File.Exists(Path.Combine(folder, name))))
        {
            return;
        }

        try
        {
            await AptAsync("update");
            await AptAsync("install", "--yes", name);
        }
        catch (Exception error) when (error is Win32Exception or Xunit.Sdk.XunitException)
        {
            throw new InvalidOperationException(
                $"{name} is not on the PATH, and apt-get could not install it. Install it, as with 'sudo apt-get install {name}'.",
                error
            );
        }
    }

    private static async Task AptAsync(params string[] arguments)
    {
        using var apt = new Command("apt-get", arguments, Workshop.Repository);
        await apt.FinishAsync();
    }
}
