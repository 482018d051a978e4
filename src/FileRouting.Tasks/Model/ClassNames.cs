using FileRouting.Patterns;
using FileRouting.Tasks.Scanning;
using FileRouting.Tasks.Scanning.Code;

namespace FileRouting.Tasks.Model;

/// <summary>
/// Names each component's class. It keeps Razor's own name wherever that is legal. Otherwise the first letter becomes a capital,
/// and a name that is still taken gets <c>Page</c> after it, then a number. Razor is told through the path that it sees.
/// </summary>
internal static class ClassNames
{
    public static void Assign(TreeModel tree, NamespaceFolders folders)
    {
        var taken = new HashSet<string>(StringComparer.Ordinal);
        var paths = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        var renamed = new List<Entry>();

        // Legal names have the first pick, so that adding an odd file never renames a plain one.
        for (var pass = 0; pass < 2; pass++)
        {
            foreach (var entry in tree.Entries)
            {
                if (entry.HasClass && (entry.Razor is not null && ClassNameRules.IsIdentifier(entry.Stem)) == (pass == 0) && !TryName(entry, ClassNameRules.Sanitize(entry.Stem)))
                {
                    renamed.Add(entry);
                }
            }
        }

        foreach (var entry in renamed)
        {
            var name = Capitalized(ClassNameRules.Sanitize(entry.Stem));
            for (var attempt = 0; !TryName(entry, attempt == 0 ? name : name + "Page" + (attempt == 1 ? "" : attempt.ToString(System.Globalization.CultureInfo.InvariantCulture)));)
            {
                attempt++;
            }
        }

        bool TryName(Entry entry, string name)
        {
            var folder = folders.Of(SourceFile.DirectoryOf(entry.ProjectPath));
            var imports = entry.Stem.Equals("_Imports", StringComparison.OrdinalIgnoreCase) && entry.Razor is not null;
            name = imports && paths.Add(folder.Target + "/") ? "_Imports" : name;
            var space = entry.Razor?.Namespace is { } own && own.Split('.').All(part => part.Length > 0 && ClassNameRules.Sanitize(part) == part) ? own : folder.Namespace;
            if (char.IsLower(name[0]) || ClassNameRules.IsKeyword(name) || folders.IsTaken(space, name) || IsMember(entry, name)
                || (!imports && taken.Contains(space + "." + name)) || !paths.Add(folder.Target + "/" + name))
            {
                return false;
            }

            taken.Add(space + "." + name);
            (entry.Namespace, entry.ClassName) = (space, name);
            entry.Inherits = entry.Razor?.Inherits ?? entry.Types?.Find(type => type.Type.Length > 0 && !IsInterface(type.Type))?.Type ?? folder.Inherits;

            var keepsPath = folder.Target == entry.File.Directory && entry.Path.EndsWith(".razor", StringComparison.Ordinal)
                && name == ClassNameRules.Sanitize(entry.Stem) && NamespaceFolders.IsSafeInPath(entry.Stem.Replace('.', '_'));
            entry.TargetPath = keepsPath ? null : (folder.Target.Length == 0 ? "" : folder.Target + "/") + name + ".razor";
            return true;
        }
    }

    /// <summary>A letter with no capital gets an underscore before it instead.</summary>
    public static string Capitalized(string name) => !char.IsLower(name[0]) ? name : char.IsLower(char.ToUpperInvariant(name[0])) ? "_" + name : char.ToUpperInvariant(name[0]) + name[1..];

    private static bool IsInterface(string type) => type[(type.Split('<')[0].LastIndexOf('.') + 1)..] is ['I', >= 'A' and <= 'Z', ..];

    /// <summary>Whether the class needs the name for something else: a member cannot be named like its class.</summary>
    private static bool IsMember(Entry entry, string name)
    {
        if (entry.Kind is null)
        {
            return false;
        }

        // Counter.mdx is likely to show a <Counter />, which must not be the page itself.
        if (entry.File.Format == FileFormat.Mdx && name.Equals(ClassNameRules.Sanitize(entry.Stem), StringComparison.OrdinalIgnoreCase))
        {
            return true;
        }

        var taken = name is "BuildRenderTree" or "CheckLoader" || (name == "RouteMatch" && entry.IsContent) || (name == "Body" && (entry.Kind == FileKind.Layout || entry.Razor?.UsesBody == true))
            || (name is "Error" or "Retry" && entry.Kind == FileKind.Error) || HasValue(entry.Place?.Url, name);
        foreach (var url in entry.Urls)
        {
            taken |= HasValue(url, name);
        }

        return taken;
    }

    private static bool HasValue(UrlPattern? url, string name) => url?.FindParameter(name) is { } value && ParameterNames.Pascal(value.Text) == name;
}
