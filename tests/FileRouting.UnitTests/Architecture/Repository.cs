using System.Reflection;

namespace FileRouting.UnitTests.Architecture;

internal static class Repository
{
    public static readonly string Root = typeof(Repository)
        .Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
        .Single(data => data.Key == "RepositoryRoot")
        .Value;

    /// <summary>The files of a folder that people have written, by their path in it with forward slashes.</summary>
    public static Dictionary<string, string> Read(string folder, params string[] extensions) =>
        Directory
            .EnumerateFiles(Path.Combine(Root, folder), "*", SearchOption.AllDirectories)
            .Where(file => extensions.Contains(Path.GetExtension(file)))
            .Select(file => (Whole: file, Name: Path.GetRelativePath(Path.Combine(Root, folder), file).Replace('\\', '/')))
            .Where(file => !file.Name.Split('/').Any(name => name is "bin" or "obj"))
            .ToDictionary(file => file.Name, file => File.ReadAllText(file.Whole));
}
