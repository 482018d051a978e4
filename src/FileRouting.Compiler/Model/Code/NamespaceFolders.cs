using System.Globalization;

namespace FileRouting.Compiler.Model;

/// <summary>A directory as Razor sees it.</summary>
/// <param name="Target">The path that Razor is given for it.</param>
/// <param name="Namespace">The namespace of its components.</param>
/// <param name="Inherits">The base class that its imports set.</param>
/// <param name="AuthorizingImports">The nearest <c>_Imports.razor</c> that has <c>[Authorize]</c>.</param>
internal sealed record NamespaceFolder(string Target, string Namespace, string? Inherits, string? AuthorizingImports)
{
    /// <summary>The namespaces that its imports use.</summary>
    public IReadOnlyList<string> Usings { get; init; } = [];

    /// <summary>The <c>@layout</c> of the nearest <c>_Imports.razor</c> that has one.</summary>
    public RazorText? Layout { get; init; }

    public IReadOnlyList<CodeAttribute> Attributes { get; init; } = [];
}

/// <summary>Names the namespace of each directory. A keyword gets a capital, and a name that is taken gets a number.</summary>
internal sealed class NamespaceFolders
{
    private const string ImportsFile = "_Imports.razor";

    private readonly CompilerOptions options;
    private readonly Dictionary<string, NamespaceFolder> folders = new(StringComparer.Ordinal);
    private readonly Dictionary<string, RazorFacts> imports = new(StringComparer.Ordinal);
    private readonly HashSet<string> claimedPaths = new(StringComparer.OrdinalIgnoreCase);
    private readonly HashSet<string> namespaces = new(StringComparer.Ordinal);

    // A class or a namespace with one of these names would hide it from the code around it.
    private readonly HashSet<string> reservedNames;

    public NamespaceFolders(FileList<TreeFile> files, CompilerOptions options)
    {
        this.options = options;
        reservedNames = ["System", "Microsoft", "FileRouting", options.Settings.RootNamespace.Split('.')[0], options.Settings.UrlsClass];
        if (files.Any(file => file.Kind == FileKind.Modal))
        {
            reservedNames.Add("Modals");
        }

        var directories = new List<string>();
        var seen = new HashSet<string>(StringComparer.Ordinal);
        foreach (var file in files.Where(file => file.HasClass || file.Source.Format == FileFormat.CSharp))
        {
            var directory = file.Discovered.ProjectDirectory;
            if (file.Parsed.Razor is not null && file.Discovered.IsNamed("_Imports"))
            {
                imports[directory] = file.Parsed.Razor;
            }

            for (; directory.Length > 0 && seen.Add(directory); directory = RelativePaths.DirectoryOf(directory))
            {
                directories.Add(directory);
            }
        }

        // A directory whose name is legal as it stands claims it before any sibling can.
        claimedPaths.UnionWith(directories.Where(directory => Identifiers.IsIdentifier(RelativePaths.NameOf(directory))));
        directories.ForEach(directory => Of(directory));
    }

    /// <summary>Whether Razor and MSBuild both take a name in a path as it is.</summary>
    public static bool IsSafeInPath(string name)
    {
        foreach (var c in name is ['(', .., ')'] ? name[1..^1] : name)
        {
            if (!Identifiers.IsPart(c) && c is not ('-' or '[' or ']' or '=' or '+' or '@' or '$' or ' '))
            {
                return false;
            }
        }

        return true;
    }

    public NamespaceFolder Of(TreeFile file) => Of(file.Discovered.ProjectDirectory);

    /// <summary>Whether a class would collide with a namespace, or hide one or a class of links from its neighbours.</summary>
    public bool IsTaken(ComponentClass type) => reservedNames.Contains(type.Name) || namespaces.Contains(type.FullName);

    private NamespaceFolder Of(string directory)
    {
        if (!folders.TryGetValue(directory, out var folder))
        {
            var plain =
                directory.Length == 0 ? new NamespaceFolder("", options.Settings.RootNamespace, null, null) : BelowParent(directory);
            folders[directory] = folder = WithImports(plain, directory);
            namespaces.Add(folder.Namespace);
        }

        return folder;
    }

    private NamespaceFolder BelowParent(string directory)
    {
        var parent = Of(RelativePaths.DirectoryOf(directory));
        var (pathName, namespaceName) = ChooseNames(directory);
        return parent with { Target = RelativePaths.Join(parent.Target, pathName), Namespace = parent.Namespace + "." + namespaceName };
    }

    private NamespaceFolder WithImports(NamespaceFolder folder, string directory)
    {
        if (ImportsOf(directory) is not { } own)
        {
            return folder;
        }

        if (own.Attributes.Any(attribute => attribute.Name == "Authorize"))
        {
            folder = folder with { AuthorizingImports = RelativePaths.Join(directory, ImportsFile) };
        }

        return folder with
        {
            Namespace = own.Namespace ?? folder.Namespace,
            Inherits = own.Inherits?.Text ?? folder.Inherits,
            Layout = own.Layout ?? folder.Layout,
            Usings = [.. folder.Usings, .. own.Usings],
            Attributes = [.. folder.Attributes, .. own.Attributes],
        };
    }

    /// <summary>Whether a directory holds a part of the tree, rather than lying above one, where other components live too.</summary>
    private bool IsInTree(string directory)
    {
        var (path, settings) = (directory + "/", options.Settings);
        return RelativePaths.IsInside(path, settings.PagesDir)
            || RelativePaths.IsInside(path, settings.LayoutsDir)
            || RelativePaths.IsInside(path, FileDiscovery.LinkedFolder)
            || settings.Folders.Any(mount => RelativePaths.IsInside(path, mount.Name));
    }

    private RazorFacts? ImportsOf(string directory)
    {
        if (imports.TryGetValue(directory, out var parsed))
        {
            return parsed;
        }

        var path = RelativePaths.Join(directory, ImportsFile);
        var text = IsInTree(directory) ? null : options.Project.ReadText(path);
        return text is null ? null : RazorReader.Read(new CodeText(path, text), options.Settings.Defines);
    }

    private (string InPath, string InNamespace) ChooseNames(string directory)
    {
        var written = RelativePaths.NameOf(directory);
        var razorsName = Identifiers.Sanitize(written);
        if (!IsInTree(directory) || (Identifiers.IsIdentifier(written) && !reservedNames.Contains(written)))
        {
            return (written, razorsName);
        }

        var parentPath = directory[..^written.Length];
        var stem = Identifiers.IsKeyword(razorsName) ? ClassNames.Capitalized(razorsName) : razorsName;
        var name = stem;
        for (var number = 2; reservedNames.Contains(name) || Identifiers.IsKeyword(name) || !claimedPaths.Add(parentPath + name); number++)
        {
            name = stem + number.ToString(CultureInfo.InvariantCulture);
        }

        var keepsPath = name == razorsName && IsSafeInPath(written);
        return (keepsPath ? written : name, name);
    }
}
