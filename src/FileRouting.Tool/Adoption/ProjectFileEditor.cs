using System.Security;
using System.Text.RegularExpressions;
using FileRouting.Tool.Files;
using FileRouting.Tool.Projects;

namespace FileRouting.Tool.Adoption;

/// <summary>Edits a project file as text, so that the rest of it stays exactly as it was written.</summary>
internal static partial class ProjectFileEditor
{
    private const string VersionAttribute = "Version=\"$(FileRoutingVersion)\"";

    /// <summary>Has the project restore FileRouting from a folder of packages, at the version that is there. The folder's path is from the project's.</summary>
    public static Snapshot Reference(Snapshot files, ProjectFile project, string packagesFolder)
    {
        if (project.PackagesFolder is null)
        {
            files = Append(files, project.Path, $"<Import Project=\"{Escape(packagesFolder)}/{PackageBundle.PropsName}\" />");
        }

        if (!project.UsesFileRouting)
        {
            var package = project.IsServer ? "FileRouting.Server" : "FileRouting";
            return AppendGroup(files, project.Path, "ItemGroup", [$"<PackageReference Include=\"{package}\" {VersionAttribute} />"]);
        }

        var references = OurReference.Matches(files.Text(project.Path).Text).Where(found => found.Groups["name"].Success);
        return files.Edit(project.Path, [.. references.Where(found => !found.Value.Contains("$(FileRoutingVersion)")).Select(SetVersion)]);
    }

    public static Snapshot Set(Snapshot files, string project, IEnumerable<(string Name, string Value)> properties) =>
        AppendGroup(files, project, "PropertyGroup", [.. properties.Select(pair => $"<{pair.Name}>{Escape(pair.Value)}</{pair.Name}>")]);

    public static Snapshot Exclude(Snapshot files, string project, IEnumerable<string> paths) =>
        AppendGroup(files, project, "ItemGroup", [.. paths.Select(path => $"<FileRoutingExclude Include=\"{Escape(path)}\" />")]);

    [GeneratedRegex(
        """<!--.*?-->|<PackageReference\b[^>]*?\b(?<name>Include\s*=\s*["']FileRouting(\.Server)?["'])[^>]*?(/>|>.*?</PackageReference>)""",
        RegexOptions.IgnoreCase | RegexOptions.Singleline
    )]
    private static partial Regex OurReference { get; }

    [GeneratedRegex("""(?<=\bVersion(Override)?\s*=\s*["']|<Version>)[^"'<]*""")]
    private static partial Regex VersionValue { get; }

    [GeneratedRegex(@"</Project\s*>(?=(\s|<!--.*?-->)*\z)", RegexOptions.Singleline)]
    private static partial Regex ProjectEnd { get; }

    [GeneratedRegex(@"^[ \t]+(?=<)", RegexOptions.Multiline)]
    private static partial Regex FirstIndent { get; }

    private static TextEdit SetVersion(Match reference)
    {
        var (version, name) = (VersionValue.Match(reference.Value), reference.Groups["name"]);
        return version.Success
            ? new TextEdit(reference.Index + version.Index, reference.Index + version.Index + version.Length, "$(FileRoutingVersion)")
            : TextEdit.Insert(name.Index + name.Length, " " + VersionAttribute);
    }

    /// <summary>Hides the characters that mean something to MSBuild, and then those of XML.</summary>
    private static string Escape(string text) =>
        SecurityElement.Escape(string.Concat(text.Select(c => "%$@;'*?".Contains(c) ? Uri.HexEscape(c) : c.ToString())));

    private static Snapshot AppendGroup(Snapshot files, string project, string group, List<string> lines) =>
        lines.Count == 0 ? files : Append(files, project, [$"<{group}>", .. lines.Select(line => "\t" + line), $"</{group}>"]);

    /// <summary>A tab in a line stands for one step of the file's own indentation.</summary>
    private static Snapshot Append(Snapshot files, string project, params string[] lines)
    {
        var text = files.Text(project).Text;
        if (ProjectEnd.Match(text) is not { Success: true } end)
        {
            throw new ManualStepException(project, "It has no closing tag to add settings before. Write it as <Project ...></Project>.");
        }

        var indent = FirstIndent.Match(text) is { Success: true } first ? first.Value : "  ";
        var block = string.Concat(lines.Select(line => ("\t" + line).Replace("\t", indent) + "\n"));
        var startsLine = files.Text(project).StartOfLine(end.Index) == end.Index;
        return files.Edit(project, TextEdit.Insert(end.Index, (startsLine ? "" : "\n") + block + "\n"));
    }
}
