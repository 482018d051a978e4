namespace FileRouting.Benchmarks.Subjects;

/// <summary>The folders of this project's <c>Apps</c>.</summary>
internal static class AppFiles
{
    public static string PathOf(string name) => Path.Combine(Workshop.Repository, "tests", "FileRouting.Benchmarks", "Apps", name);

    /// <summary>Equal for as long as the files of a folder are.</summary>
    public static string Contents(string name) =>
        string.Concat(
            Directory.EnumerateFiles(PathOf(name), "*", SearchOption.AllDirectories).Order(StringComparer.Ordinal).Select(File.ReadAllText)
        );
}
