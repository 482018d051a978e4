using System.Xml.Linq;
using FileRouting.Compiler.Sources;
using FileRouting.Tool.Files;

namespace FileRouting.Tool.Adoption;

/// <summary>The files that an app keeps in <c>local-packages/</c>, by their names.</summary>
internal sealed class PackageBundle(IReadOnlyDictionary<string, byte[]> bundled)
{
    public const string FolderName = "local-packages";
    public const string PropsName = "FileRouting.props";

    public string Version => XElement.Parse(TextDecoder.Decode(bundled[PropsName])).Descendants("FileRoutingVersion").First().Value;

    /// <summary>The bundle that is installed with the tool.</summary>
    public static PackageBundle Installed()
    {
        var folder = new DirectoryInfo(Path.Combine(AppContext.BaseDirectory, FolderName));
        return folder.Exists
            ? new PackageBundle(folder.GetFiles().ToDictionary(file => file.Name, file => File.ReadAllBytes(file.FullName)))
            : throw new ManualStepException(
                folder.FullName,
                "This copy of the tool has no packages. Install the one that 'dotnet pack' makes."
            );
    }

    /// <summary>Writes the bundle to a folder, in the place of any other version of it.</summary>
    public Snapshot WriteTo(Snapshot files, string folder)
    {
        var isOurs = files.Read(RelativePaths.Join(folder, PropsName)) is not null;
        foreach (var path in isOurs ? files.List(folder).Where(IsOurPackage) : [])
        {
            files = files.Delete(path);
        }

        foreach (var (name, bytes) in bundled)
        {
            var path = RelativePaths.Join(folder, name);
            if (files.Read(path) is not { } existing || (!SameText(existing, bytes) && isOurs))
            {
                files = files.Write(path, bytes);
            }
            else if (!SameText(existing, bytes))
            {
                throw new ManualStepException(path, "FileRouting keeps a file of this name here. Move yours to another folder.");
            }
        }

        return files;
    }

    /// <summary>Git may have changed the line ends of a file, and it is then still up to date.</summary>
    private static bool SameText(byte[] left, byte[] right) =>
        left.Where(value => value != '\r').SequenceEqual(right.Where(value => value != '\r'));

    private static bool IsOurPackage(string path) =>
        RelativePaths.NameOf(path).ToLowerInvariant().Replace("filerouting.server.", "filerouting.").Split('.')
            is ["filerouting", [>= '0' and <= '9', ..], .., "nupkg"];
}
