using System.Globalization;
using FileRouting.Patterns;
using FileRouting.Tasks.Scanning;
using FileRouting.Tasks.Scanning.Code;

namespace FileRouting.Tasks.Model;

/// <summary>A directory as Razor sees it: its path, its namespace, and what its imports set.</summary>
internal sealed class NamespaceFolder(string target, string space, string? inherits, string? authorizedIn)
{
    public readonly string Target = target;
    public readonly string Namespace = space;
    public readonly string? Inherits = inherits;

    /// <summary>The nearest directory whose imports have <c>[Authorize]</c>, if any.</summary>
    public readonly string? AuthorizedIn = authorizedIn;
}

/// <summary>Names the namespace of each directory. A keyword gets a capital, and a name that is taken gets a number.</summary>
internal sealed class NamespaceFolders
{
    private readonly TreeModel tree;
    private readonly Dictionary<string, NamespaceFolder> folders = new(StringComparer.Ordinal);
    private readonly Dictionary<string, Entry> imports = new(StringComparer.Ordinal);
    private readonly HashSet<string> claimed = new(StringComparer.OrdinalIgnoreCase);
    private readonly HashSet<string> namespaces = new(StringComparer.Ordinal);
    private readonly string rootName;
    private readonly bool hasModals;

    public NamespaceFolders(TreeModel tree)
    {
        this.tree = tree;
        rootName = tree.Settings.RootNamespace.Split('.')[0];
        hasModals = tree.Entries.Exists(entry => entry.Kind == FileKind.Modal);
        var directories = new List<string>();
        var seen = new HashSet<string>(StringComparer.Ordinal);
        foreach (var entry in tree.Entries)
        {
            if (entry.HasClass || entry.File.Format == FileFormat.CSharp)
            {
                var directory = SourceFile.DirectoryOf(entry.ProjectPath);
                if (entry.Razor is not null && entry.Stem.Equals("_Imports", StringComparison.OrdinalIgnoreCase))
                {
                    imports[directory] = entry;
                }

                for (; directory.Length > 0 && seen.Add(directory); directory = SourceFile.DirectoryOf(directory))
                {
                    directories.Add(directory);
                }
            }
        }

        // A directory whose name is legal as it stands claims it before any sibling can.
        foreach (var directory in directories)
        {
            if (NameOf(directory) is var name && ClassNameRules.IsIdentifier(name))
            {
                claimed.Add(directory);
            }
        }

        foreach (var directory in directories)
        {
            Of(directory);
        }
    }

    /// <summary>Whether Razor and MSBuild both take a name in a path as it is.</summary>
    public static bool IsSafeInPath(string name)
    {
        foreach (var c in name is ['(', .., ')'] ? name[1..^1] : name)
        {
            if (!Lexer.IsWordPart(c) && c is not ('-' or '[' or ']' or '=' or '+' or '@' or '$' or ' '))
            {
                return false;
            }
        }

        return true;
    }

    public NamespaceFolder Of(string directory)
    {
        if (folders.TryGetValue(directory, out var known))
        {
            return known;
        }

        var parent = directory.Length == 0 ? null : Of(SourceFile.DirectoryOf(directory));
        var (step, name) = parent is null ? ("", "") : Rename(directory);
        var own = ImportsOf(directory);
        var space = own?.Namespace ?? (parent is null ? tree.Settings.RootNamespace : parent.Namespace + "." + name);
        namespaces.Add(space);
        return folders[directory] = new NamespaceFolder(
            parent is null || parent.Target.Length == 0 ? step : parent.Target + "/" + step,
            space,
            own?.Inherits ?? parent?.Inherits,
            own?.Attributes.Exists(attribute => attribute.Name == "Authorize") == true ? directory : parent?.AuthorizedIn);
    }

    /// <summary>Whether a class of this name would collide with a namespace, or hide one or a class of links from its neighbours.</summary>
    public bool IsTaken(string space, string name) => Hides(name) || namespaces.Contains(space + "." + name);

    private static string NameOf(string directory) => directory[(directory.LastIndexOf('/') + 1)..];

    private bool Hides(string name) => name is "System" or "Microsoft" or "FileRouting" || name == rootName || name == tree.Settings.UrlsClass || (name == "Modals" && hasModals);

    /// <summary>Whether a directory holds a part of the tree, rather than lying above one, where other components live too.</summary>
    private bool IsOurs(string directory)
    {
        var path = directory + "/";
        return Placement.IsInside(path, tree.Settings.PagesDir) || Placement.IsInside(path, tree.Settings.LayoutsDir) || Placement.IsInside(path, "Linked")
            || Array.Exists(tree.Settings.Folders, mount => Placement.IsInside(path, mount.Name));
    }

    private RazorFacts? ImportsOf(string directory) =>
        imports.TryGetValue(directory, out var entry) ? entry.Razor
        : !IsOurs(directory) && tree.Project.ReadText(directory.Length == 0 ? "_Imports.razor" : directory + "/_Imports.razor") is { } text
            ? RazorReader.Read(new CodeText("", text), tree.Settings.Defines)
        : null;

    private (string Step, string Name) Rename(string directory)
    {
        var written = NameOf(directory);
        var own = ClassNameRules.Sanitize(written);
        if (!IsOurs(directory) || (ClassNameRules.IsIdentifier(written) && !Hides(written)))
        {
            return (written, own);
        }

        var stem = ClassNameRules.IsKeyword(own) ? ClassNames.Capitalized(own) : own;
        var name = stem;
        for (var number = 2; Hides(name) || ClassNameRules.IsKeyword(name) || !Claim(directory, name, written); number++)
        {
            name = stem + number.ToString(CultureInfo.InvariantCulture);
        }

        return (name == own && IsSafeInPath(written) ? written : name, name);
    }

    private bool Claim(string directory, string name, string written) => claimed.Add(directory[..^written.Length] + name);
}
