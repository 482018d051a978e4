using System.Globalization;

namespace FileRouting.Compiler.Model;

/// <summary>
/// Names each component's class. It keeps Razor's own name wherever that is legal. Otherwise the first letter becomes a capital,
/// and a name that is still taken gets <c>Page</c> after it, then a number. Razor is told through the path that it sees.
/// </summary>
internal sealed class ClassNames(NamespaceFolders folders, ProjectTypes types)
{
    private readonly HashSet<string> takenNames = new(StringComparer.Ordinal);
    private readonly HashSet<string> takenPaths = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>The class of each file, at the file's index.</summary>
    public static ComponentClass?[] Assign(FileList<TreeFile> files, NamespaceFolders folders, ProjectTypes types)
    {
        var names = new ClassNames(folders, types);
        var classes = new ComponentClass?[files.Count];

        // Files with legal C# names go first, so that adding [id].razor never renames the class of _id_.razor.
        var components = files.Where(file => file.HasClass).ToList();
        List<TreeFile> inOrder = [.. components.Where(HasLegalName), .. components.Where(file => !HasLegalName(file))];
        foreach (var file in inOrder)
        {
            classes[file.Index] = names.TryClaim(file, Identifiers.Sanitize(file.Source.Stem));
        }

        foreach (var file in inOrder)
        {
            classes[file.Index] ??= names.Rename(file);
        }

        return classes;
    }

    /// <summary>A letter with no capital gets an underscore before it instead.</summary>
    public static string Capitalized(string name)
    {
        if (!char.IsLower(name[0]))
        {
            return name;
        }

        var capital = char.ToUpperInvariant(name[0]);
        return char.IsLower(capital) ? "_" + name : capital + name[1..];
    }

    private static bool HasLegalName(TreeFile file) => file.Parsed.Razor is not null && Identifiers.IsIdentifier(file.Source.Stem);

    private static bool IsNamespace(string name) => name.Split('.').All(part => part.Length > 0 && Identifiers.Sanitize(part) == part);

    /// <summary>Whether the class needs the name for something else: a member cannot be named like its class.</summary>
    private static bool IsNeededInside(TreeFile file, string name)
    {
        if (file.Kind is null)
        {
            return false;
        }

        // Counter.mdx is likely to show a <Counter />, which must not be the page itself.
        if (file.Source.Format == FileFormat.Mdx && name.Equals(Identifiers.Sanitize(file.Source.Stem), StringComparison.OrdinalIgnoreCase))
        {
            return true;
        }

        var isGeneratedMember = name switch
        {
            "BuildRenderTree" or "CheckLoader" => true,
            "RouteMatch" when file.IsContent => true,
            "Body" when file.Parsed.Razor?.UsesBody == true => true,
            _ => file.Special?.Parameters.Any(parameter => parameter.Name == name) == true,
        };
        return isGeneratedMember
            || HasRouteParameter(file.Folder?.Url, name)
            || file.ServedPatterns().Exists(url => HasRouteParameter(url, name));
    }

    private static bool HasRouteParameter(UrlPattern? url, string name) =>
        url?.FindParameter(name) is { } parameter && ParameterNames.Pascal(parameter.Text) == name;

    private static string? BaseClassOf(TreeFile file, NamespaceFolder folder, ProjectTypes types) =>
        file.Parsed.Razor?.Inherits?.Text
        ?? file.Parsed.Types.FirstOrDefault(type => type.Type.Length > 0 && !types.IsInterface(type.Type))?.Type
        ?? folder.Inherits;

    private static bool KeepsOwnPath(TreeFile file, NamespaceFolder folder, string name) =>
        folder.Target == file.Source.Directory
        && file.Path.EndsWith(".razor", StringComparison.Ordinal)
        && name == Identifiers.Sanitize(file.Source.Stem)
        && NamespaceFolders.IsSafeInPath(file.Source.Stem.Replace('.', '_'));

    private ComponentClass Rename(TreeFile file)
    {
        var name = Capitalized(Identifiers.Sanitize(file.Source.Stem));
        var claimed = TryClaim(file, name) ?? TryClaim(file, name + "Page");
        for (var number = 2; claimed is null; number++)
        {
            claimed = TryClaim(file, name + "Page" + number.ToString(CultureInfo.InvariantCulture));
        }

        return claimed;
    }

    private ComponentClass? TryClaim(TreeFile file, string name)
    {
        var folder = folders.Of(file);
        var isImports = file.Parsed.Razor is not null && file.Discovered.IsNamed("_Imports");
        if (isImports && takenPaths.Add(folder.Target + "/"))
        {
            // Razor knows only this spelling, and the first such file of a folder gets it.
            name = "_Imports";
        }

        var space = file.Parsed.Razor?.Namespace is { } own && IsNamespace(own) ? own : folder.Namespace;
        var path = RelativePaths.Join(folder.Target, name + ".razor");
        var type = new ComponentClass(space, name, KeepsOwnPath(file, folder, name) ? null : path, BaseClassOf(file, folder, types))
        {
            ImportedLayout = folder.Layout,
            ImportedAttributes = folder.Attributes,
        };
        var isLegal = !char.IsLower(name[0]) && !Identifiers.IsKeyword(name) && !IsNeededInside(file, name);
        var isTaken = folders.IsTaken(type) || (!isImports && takenNames.Contains(type.FullName));
        if (!isLegal || isTaken || !takenPaths.Add(path))
        {
            return null;
        }

        takenNames.Add(type.FullName);
        return type;
    }
}
