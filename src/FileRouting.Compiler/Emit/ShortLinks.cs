using System.Text.RegularExpressions;

namespace FileRouting.Compiler.Emit;

/// <summary>The links of one folder with a value, such as <c>ProjectUrls</c> for <c>[project]</c>, each named from the rest of its path.</summary>
/// <param name="Name">What a component calls it.</param>
/// <param name="Folder">The URL of the folder.</param>
/// <param name="Links">One for each name.</param>
internal sealed record ShortLinks(string Name, UrlPattern Folder, IReadOnlyList<TypedLink> Links)
{
    /// <summary>It is nested in <c>RouteSource</c>, where it can clash with no type of the app.</summary>
    public string TypeName => "LinksIn" + TypedLinks.NameOf(Folder) + Fingerprint.Of(Folder.ToString())[..4];

    /// <summary>Those that each component uses, by the path of its file. A name that the app has declared itself stays the app's.</summary>
    public static ILookup<string, ShortLinks> Find(CompiledTree tree)
    {
        var byFolder = new Dictionary<string, ShortLinks>(StringComparer.Ordinal);
        return (
            from file in tree.Files
            where file is { Code.Class: not null, Parsed.Razor: not null } && !tree.IsBroken(file)
            let url = (file.Folder ?? file.DirectoryFolder)?.Url
            where url is { Parameters.Length: > 0 }
            let text = file.Source.ReadText() + tree.Files.Find(file.Path + ".cs")?.Source.ReadText()
            from folder in FoldersWithValue(url)
            let name = ParameterNames.Pascal(folder.Segments[folder.Segments.Length - 1].Parts[0].Text) + "Urls"
            where text.Contains(name + ".")
            let links = byFolder.GetOrAdd(folder.ToString(), _ => new ShortLinks(name, folder, LinksIn(folder, tree)))
            where links.IsUsedIn(text) && !IsDeclared(name, file, text, tree)
            select new { file.Path, links }
        ).ToLookup(use => use.Path, use => use.links);
    }

    private static IEnumerable<UrlPattern> FoldersWithValue(UrlPattern url)
    {
        for (var length = 1; length <= url.Segments.Length; length++)
        {
            if (url.Segments[length - 1].Parts is [{ IsParameter: true }])
            {
                yield return new UrlPattern([.. url.Segments.Take(length)]);
            }
        }
    }

    private static List<TypedLink> LinksIn(UrlPattern folder, CompiledTree tree)
    {
        var (length, key) = (folder.Segments.Length, folder.Key());
        return
        [
            .. from link in tree.Links
            let segments = link.Url.Pattern.Segments
            where
                !link.IsModal
                && segments.Length >= length
                && new UrlPattern([.. segments.Take(length)]).Key().Equals(key, StringComparison.OrdinalIgnoreCase)
            group link by TypedLinks.NameOf(new UrlPattern([.. segments.Skip(length)])) into named
            where named.Count() == 1
            select named.First() with
            {
                Name = named.Key,
            },
        ];
    }

    private static bool IsDeclared(string name, TreeFile file, string text, CompiledTree tree)
    {
        var imports = tree
            .Files.Where(other => other.Source.Name == "_Imports.razor")
            .Select(other => other.Source.ReadText())
            .Append(tree.Model.Options.Project.ReadText("_Imports.razor"));
        return name == tree.Settings.UrlsClass
            || name == file.Code.Class!.Name
            || file.Parsed.Members.Concat(file.Code.Component?.InheritedMembers ?? []).Any(member => member.Name == name)
            || imports
                .Append(text)
                .Any(source => source is not null && Regex.IsMatch(source, $@"(?m)^\s*@(inject .*\s{name}|using\s+{name}\s*=.*);?\s*$"))
            || tree.Model.Types.Find(name, file.Code.Class.FullName, []) is not null;
    }

    /// <summary>A class of a package may have the name too, so one use must name a link, or be at the dot where an editor would list them.</summary>
    private bool IsUsedIn(string text) =>
        Regex
            .Matches(text, $@"(?<![\w.]){Name}\.(\w*)")
            .Cast<Match>()
            .Any(use => use.Groups[1].Length == 0 || Links.Any(link => link.Name == use.Groups[1].Value));
}
