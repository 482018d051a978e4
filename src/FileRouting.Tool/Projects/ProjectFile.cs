using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;
using FileRouting.Compiler.Sources;
using FileRouting.Tool.Files;

namespace FileRouting.Tool.Projects;

/// <summary>
/// What a project file says, with the <c>Directory.Build.props</c> above it and the files that those import by a plain path.
/// MSBuild is not run, so a value that it would have to compute is refused wherever the tool depends on it.
/// </summary>
internal sealed class ProjectFile
{
    private const int MaxFoldersUp = 16;

    private readonly List<(string File, XElement Element)> elements = [];

    public ProjectFile(Snapshot files, string path)
    {
        Path = path;
        Folder = RelativePaths.DirectoryOf(path);
        var seen = new HashSet<string>();
        var above = Enumerable
            .Range(0, MaxFoldersUp)
            .Select(up => Locate(string.Concat(Enumerable.Repeat("../", up)) + "Directory.Build.props"));
        if (above.FirstOrDefault(file => files.Read(file) is not null) is { } shared)
        {
            Load(files, shared, seen);
        }

        var root = Load(files, path, seen);
        Sdk = (string?)root.Attribute("Sdk")
            ?? (string?)root.Elements().FirstOrDefault(child => child.Name.LocalName == "Sdk")?.Attribute("Name")
            ?? "";
    }

    public string Path { get; }

    public string Folder { get; }

    public string Sdk { get; }

    public bool IsServer => Sdk.StartsWith("Microsoft.NET.Sdk.Web", StringComparison.OrdinalIgnoreCase);

    public bool IsWebAssembly => Sdk.StartsWith("Microsoft.NET.Sdk.BlazorWebAssembly", StringComparison.OrdinalIgnoreCase);

    /// <summary>Whether it is the <c>.Client</c> project of a Blazor Web App.</summary>
    public bool IsHostedClient => IsWebAssembly && Written("StaticWebAssetProjectMode") == "Default";

    public bool UsesFileRouting => Includes("PackageReference").Any(IsOurPackage);

    /// <summary>The folder of the <c>FileRouting.props</c> that it imports, if it does.</summary>
    public string? PackagesFolder { get; private set; }

    public IEnumerable<string> ProjectReferences => Includes("ProjectReference").Select(Locate);

    public static bool IsProject(string path) => path.EndsWith(".csproj", StringComparison.OrdinalIgnoreCase);

    public static bool IsOurPackage(string name) => name.ToLowerInvariant() is "filerouting" or "filerouting.server";

    /// <summary>Turns a path as the project writes it into a path of the snapshot.</summary>
    public string Locate(string path) => RelativePaths.Resolve(Folder, path.Replace('\\', '/'));

    /// <summary>Turns a path of the snapshot into one from the project's folder.</summary>
    public string Relative(string path) => Folder.Length == 0 ? path : path[(Folder.Length + 1)..];

    /// <summary>A property's last value, as it is written and whatever its condition.</summary>
    public string? Written(string name) => Below("PropertyGroup", name).LastOrDefault().Element?.Value.Trim();

    /// <exception cref="ManualStepException">Only MSBuild could tell its value.</exception>
    public string? Property(string name)
    {
        var (file, element) = Below("PropertyGroup", name).LastOrDefault();
        return element is null || Plain(file, element, element.Value) is not { Length: > 0 } value ? null : value;
    }

    /// <summary>Each <c>Include</c> of an item type with one piece of its metadata.</summary>
    /// <exception cref="ManualStepException">Only MSBuild could tell what they are.</exception>
    public List<(string Name, string Value)> Items(string type, string metadata = "") =>
        [
            .. from item in Below("ItemGroup", type)
            let value = metadata.Length == 0 ? null : (string?)item.Element.Attribute(metadata) ?? (string?)item.Element.Element(metadata)
            from name in Split(Plain(item.File, item.Element, (string?)item.Element.Attribute("Include") ?? ""))
            select (name, Uri.UnescapeDataString(value ?? "")),
        ];

    /// <summary>What the items of a type include, whatever their conditions.</summary>
    public IEnumerable<string> Includes(string type) => Listed(type, "Include");

    /// <summary>Whether the project takes a file out of the build. The path is from the project's folder.</summary>
    public Func<string, bool> Removed()
    {
        var (components, code) = (
            Glob([.. Listed("Content", "Remove"), .. Listed("RazorComponent", "Remove")]),
            Glob([.. Listed("Compile", "Remove")])
        );
        return path => path.EndsWith(".cs", StringComparison.OrdinalIgnoreCase) ? code(path) : components(path);
    }

    /// <summary>Whether a path fits one of MSBuild's wildcards.</summary>
    public static Func<string, bool> Glob(IReadOnlyList<string> patterns)
    {
        var forms = patterns.Select(pattern =>
            Regex
                .Escape(RelativePaths.Resolve("", pattern.Replace('\\', '/')))
                .Replace(@"\*\*/", "(.+/)?")
                .Replace(@"\*\*", ".+")
                .Replace(@"\*", "[^/]*")
                .Replace(@"\?", "[^/]")
        );
        return patterns.Count == 0
            ? _ => false
            : new Regex($"^({string.Join('|', forms)})$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant).IsMatch;
    }

    private static IEnumerable<string> Split(string? list) =>
        (list ?? "").Split(';', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries).Select(Uri.UnescapeDataString);

    private IEnumerable<string> Listed(string type, string attribute) =>
        Below("ItemGroup", type).SelectMany(item => Split((string?)item.Element.Attribute(attribute)));

    private IEnumerable<(string File, XElement Element)> Below(string group, string name) =>
        elements.Where(found =>
            found.Element.Parent?.Name.LocalName == group && found.Element.Name.LocalName.Equals(name, StringComparison.OrdinalIgnoreCase)
        );

    private string Plain(string file, XElement element, string written)
    {
        var projectName = System.IO.Path.GetFileNameWithoutExtension(Path);
        var value = written
            .Trim()
            .Replace("$(MSBuildProjectName.Replace(\" \", \"_\"))", projectName.Replace(' ', '_'))
            .Replace("$(MSBuildProjectName)", projectName);
        if (value.Contains("$(") || value.Contains("@(") || element.AncestorsAndSelf().Any(node => node.Attribute("Condition") is not null))
        {
            throw new ManualStepException(
                file,
                $"{element.Name.LocalName} depends on a condition or another property. Give it a plain value while this command runs."
            );
        }

        return value;
    }

    private XElement Load(Snapshot files, string file, HashSet<string> seen)
    {
        seen.Add(file);
        XElement root;
        try
        {
            root = XElement.Parse(files.Text(file).Text);
        }
        catch (XmlException error)
        {
            throw new ManualStepException(file, $"It is not valid XML. {error.Message} Correct it.");
        }

        foreach (var element in root.Descendants().Where(element => !element.Ancestors().Any(above => above.Name.LocalName == "Target")))
        {
            elements.Add((file, element));
            if (element.Name.LocalName == "Import" && (string?)element.Attribute("Project") is { } written)
            {
                var relative = Uri.UnescapeDataString(written).Replace("$(MSBuildThisFileDirectory)", "").Replace('\\', '/');
                var imported = System.IO.Path.IsPathRooted(relative)
                    ? relative
                    : RelativePaths.Resolve(RelativePaths.DirectoryOf(file), relative);
                if (RelativePaths.NameOf(imported).Equals("FileRouting.props", StringComparison.OrdinalIgnoreCase))
                {
                    PackagesFolder = RelativePaths.DirectoryOf(imported);
                }
                else if (!seen.Contains(imported) && files.Read(imported) is not null)
                {
                    Load(files, imported, seen);
                }
            }
        }

        return root;
    }
}
