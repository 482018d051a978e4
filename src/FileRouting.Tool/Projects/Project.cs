using FileRouting.Compiler;
using FileRouting.Compiler.Content;
using FileRouting.Compiler.Discovery;
using FileRouting.Compiler.Emit;
using FileRouting.Compiler.Sources;
using FileRouting.Compiler.Syntax;
using FileRouting.Patterns;
using FileRouting.Tool.Code;
using FileRouting.Tool.Files;

namespace FileRouting.Tool.Projects;

/// <summary>One project in one snapshot: its files, and the tree that the build would make of them.</summary>
internal sealed class Project : IProject
{
    private readonly MarkdownCache markdown;
    private Dictionary<string, string>? importsByFolder;

    public Project(Snapshot files, string path)
        : this(files, new ProjectFile(files, path), new MarkdownCache()) { }

    private Project(Snapshot files, ProjectFile file, MarkdownCache markdown)
    {
        this.markdown = markdown;
        Files = files;
        File = file;
        var all = files.List(file.Folder);
        var nested = all.Where(ProjectFile.IsProject).Select(RelativePaths.DirectoryOf).Where(folder => folder != file.Folder).ToList();
        Paths = all.FindAll(path => !nested.Exists(folder => RelativePaths.IsInside(path, folder)));
        var isRemoved = file.Removed();
        Sources = Paths.FindAll(path =>
            (SourceCode.IsRazor(path) || SourceCode.IsCSharp(path))
            && RelativePaths.NameOf(path)[0] != '.'
            && !isRemoved(file.Relative(path))
        );
    }

    public Snapshot Files { get; }

    public ProjectFile File { get; }

    public List<string> Paths { get; }

    /// <summary>The C# and Razor files that are compiled.</summary>
    public List<string> Sources { get; }

    public IEnumerable<string> Components => Sources.Where(SourceCode.IsRazor);

    public string RootNamespace =>
        field ??= string.Join(
            '.',
            (File.Property("RootNamespace") ?? Path.GetFileNameWithoutExtension(File.Path)).Split('.').Select(Identifiers.Sanitize)
        );

    public Settings Settings => field ??= ReadSettings();

    /// <summary>Its paths are from the project's folder.</summary>
    public CompiledTree Tree => field ??= Compile();

    public static bool IsImports(string path) => RelativePaths.NameOf(path).Equals("_Imports.razor", StringComparison.OrdinalIgnoreCase);

    /// <summary>The project in a snapshot that has the same project file.</summary>
    public Project In(Snapshot files) => new(files, File, markdown);

    public SourceCode Code(string path) => SourceCode.Of(Files, path);

    /// <summary>The <c>_Imports.razor</c> files that reach a path, outermost first.</summary>
    public List<string> ImportsOf(string path)
    {
        importsByFolder ??= Sources.Where(IsImports).DistinctBy(RelativePaths.DirectoryOf).ToDictionary(RelativePaths.DirectoryOf);
        var found = new List<string>();
        for (var folder = path; folder.Length > File.Folder.Length; )
        {
            folder = RelativePaths.DirectoryOf(folder);
            if (importsByFolder.TryGetValue(folder, out var imports) && imports != path)
            {
                found.Insert(0, imports);
            }
        }

        return found;
    }

    string? IProject.ReadText(string path) => Files.Read(File.Locate(path)) is { } bytes ? TextDecoder.Decode(bytes) : null;

    /// <summary>The tool shows no page, so a symbolic link can lead to no harm.</summary>
    string? IProject.ReadInside(string folder, string path) => ((IProject)this).ReadText(RelativePaths.Join(folder, path));

    /// <summary>The tool does not restore a project, and so has no references to read.</summary>
    HashSet<string>? IProject.ListComponents(IReadOnlyList<string> assemblies) => null;

    string[] IProject.List(string folder, string ending) =>
        [
            .. Below(folder)
                .Where(path => path.EndsWith(ending, StringComparison.OrdinalIgnoreCase))
                .Where(path => folder.Length > 0 || !RelativePaths.IsInside(path, "wwwroot")),
        ];

    /// <summary>Takes a folder and gives paths, both from the project's folder.</summary>
    private IEnumerable<string> Below(string folder)
    {
        if (!folder.StartsWith("..", StringComparison.Ordinal))
        {
            return Paths.Select(File.Relative).Where(path => RelativePaths.IsInside(path, folder));
        }

        var outside = File.Locate(folder);
        return Files.List(outside).Select(path => RelativePaths.Join(folder, path[outside.Length..].TrimStart('/')));
    }

    /// <summary>A folder as the disk spells it, since the build finds it in any letter case.</summary>
    private string FolderOnDisk(string written)
    {
        var folder = RelativePaths.Resolve("", Uri.UnescapeDataString(written).Replace('\\', '/'));
        return Below(folder).FirstOrDefault()?[..folder.Length] ?? folder;
    }

    private Settings ReadSettings()
    {
        var defaults = new Settings();
        var excludes = File.Items("FileRoutingExclude").ConvertAll(item => RelativePaths.Resolve("", item.Name.Replace('\\', '/')));
        var wildcards = excludes.FindAll(exclude => exclude.AsSpan().ContainsAny('*', '?'));
        var rootNamespace = RootNamespace;
        var pagesDir = FolderOnDisk(File.Property("FileRoutingPagesDir") ?? defaults.PagesDir);
        var layoutsDir = FolderOnDisk(File.Property("FileRoutingLayoutsDir") ?? defaults.LayoutsDir);
        return Settings.FromProperties(File.Property) with
        {
            RootNamespace = rootNamespace,
            PagesDir = pagesDir,
            LayoutsDir = layoutsDir,
            KnownUrls = Settings.ListOf(File.Written("FileRoutingKnownUrls")),
            Excludes = [.. excludes.Except(wildcards), .. Below("").Where(ProjectFile.Glob(wildcards))],
            Matchers =
            [
                .. File.Items("FileRoutingMatcher", "Pattern")
                    .Zip(File.Items("FileRoutingMatcher", "Type"), (item, type) => new MatcherItem(item.Name, item.Value, type.Value)),
            ],
            Folders =
            [
                .. File.Items("FileRoutingFolder", "Path")
                    .Zip(File.Items("FileRoutingFolder", "Style"), (item, style) =>
                        new MountedFolder(FolderOnDisk(item.Name), item.Value, style.Value)
                    ),
            ],
            Kind = (File.IsHostedClient, File.IsWebAssembly, File.IsServer) switch
            {
                (true, _, _) => ProjectKind.HostedClient,
                (_, true, _) => ProjectKind.WebAssembly,
                (_, _, true) => ProjectKind.Server,
                _ => ProjectKind.Library,
            },
            HasServer = File.IsServer || File.Includes("PackageReference").Contains("FileRouting.Server", StringComparer.OrdinalIgnoreCase),
        };
    }

    private CompiledTree Compile()
    {
        string[] roots = [Settings.PagesDir, Settings.LayoutsDir, .. Settings.Folders.Select(mount => mount.Name)];
        var sources = roots
            .SelectMany(Below)
            .Distinct()
            .Order(StringComparer.Ordinal)
            .Select(path => new SourceFile(path)
            {
                Bytes = FileNames.FormatOf(path) == FileFormat.Other ? null : Files.Read(File.Locate(path)),
            });
        return RouteCompiler.Compile(Settings, [.. sources], this, markdown);
    }
}
