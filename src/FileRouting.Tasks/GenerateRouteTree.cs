using FileRouting.Tasks.Building;
using Microsoft.Build.Framework;
using Microsoft.Build.Utilities;

namespace FileRouting.Tasks;

/// <summary>Scans the pages folder and writes <c>RouteTree.g.cs</c>. Only <c>FileRouting.targets</c> calls it, so its parameters may change.</summary>
public sealed class GenerateRouteTree : Microsoft.Build.Utilities.Task
{
    [Required]
    public string ProjectFile { get; set; } = "";

    [Required]
    public string OutputDir { get; set; } = "";

    public string AssemblyName { get; set; } = "";

    public string RootNamespace { get; set; } = "";

    public string PagesDir { get; set; } = "";

    public string LayoutsDir { get; set; } = "";

    public string Style { get; set; } = "";

    public string UrlCase { get; set; } = "";

    public string UrlsClass { get; set; } = "";

    public string HashUrls { get; set; } = "";

    public string Locales { get; set; } = "";

    public string LocalePrefix { get; set; } = "";

    public string Subdomain { get; set; } = "";

    public string KnownUrls { get; set; } = "";

    public string Defines { get; set; } = "";

    public string AssetBase { get; set; } = "";

    public string ProjectKind { get; set; } = "";

    public bool HasServer { get; set; }

    public bool HasRazor { get; set; }

    public ITaskItem[] Excludes { get; set; } = [];

    public ITaskItem[] Matchers { get; set; } = [];

    public ITaskItem[] Folders { get; set; } = [];

    public ITaskItem[] FrontMatter { get; set; } = [];

    public ITaskItem[] ProjectReferences { get; set; } = [];

    /// <summary>The paths of the assemblies of the framework and of packages.</summary>
    public string[] References { get; set; } = [];

    /// <summary>Reports errors as warnings, so that an IDE still gets the routes that are valid.</summary>
    public bool DesignTime { get; set; }

    /// <summary>The package's own copy of <c>docs/diagnostics.md</c>, since there is no site for it to be on.</summary>
    public string HelpFile { get; set; } = "";

    /// <summary>The imported file whose change makes <c>dotnet watch</c> evaluate the project again.</summary>
    public string WatchTrigger { get; set; } = "";

    /// <summary>Prints the table of routes.</summary>
    public bool List { get; set; }

    /// <summary>Writes <c>routes.lock</c> anew.</summary>
    public bool Lock { get; set; }

    public string LockedMode { get; set; } = "";

    /// <summary>Whether <c>dotnet watch</c> has started this build.</summary>
    public bool IsWatched { get; set; }

    [Output]
    public ITaskItem[] Sources { get; private set; } = [];

    /// <summary>C# files that are not to be compiled.</summary>
    [Output]
    public ITaskItem[] Samples { get; private set; } = [];

    /// <summary>Components that need another <c>TargetPath</c>, or that the SDK's globs miss.</summary>
    [Output]
    public ITaskItem[] Components { get; private set; } = [];

    /// <summary>Components that need another <c>TargetPath</c> only if the project compiles them.</summary>
    [Output]
    public ITaskItem[] ExcludedComponents { get; private set; } = [];

    [Output]
    public ITaskItem[] Resources { get; private set; } = [];

    /// <summary>The files whose text is in a page.</summary>
    [Output]
    public ITaskItem[] Included { get; private set; } = [];

    [Output]
    public ITaskItem[] Written { get; private set; } = [];

    private string ProjectDir => Path.GetDirectoryName(ProjectFile)!;

    private LockMode LockMode =>
        Lock ? LockMode.Rewrite
        : DesignTime || IsWatched ? LockMode.Warn
        : LockedMode.Trim().Equals("true", StringComparison.OrdinalIgnoreCase) ? LockMode.Locked
        : LockMode.Update;

    public override bool Execute()
    {
        var generation = new Generation(ProjectDir, Path.Combine(ProjectDir, Native(OutputDir)), ReadSettings()) { LockMode = LockMode };
        var detailed = Log.LogsMessagesOfImportance(MessageImportance.Low);
        var result =
            DesignTime && WatchCompanion.IsInWatchProcess
                ? WatchCompanion.Run(generation, Path.Combine(ProjectDir, Native(WatchTrigger)), AssemblyName)
                : generation.Run(force: List || detailed);
        result.Diagnostics.ForEach(Report);
        if (generation.Tree is { } tree && (detailed || List))
        {
            Describe(tree, generation.Conversions);
        }

        SetOutputs(result);
        return !Log.HasLoggedErrors;
    }

    private static string Native(string path) => path.Replace('\\', Path.DirectorySeparatorChar).Replace('/', Path.DirectorySeparatorChar);

    private static string OrDefault(string value, string fallback) => value.Trim().Length == 0 ? fallback : value.Trim();

    /// <summary>An item takes its path and metadata escaped.</summary>
    private static TaskItem Item(string path, string? name = null, string? value = null)
    {
        var item = new TaskItem(Escape(Native(path)));
        if (name is not null)
        {
            item.SetMetadata(name, Escape(value!));
        }

        return item;

        static string Escape(string text) =>
            text.Replace("%", "%25")
                .Replace(";", "%3B")
                .Replace("$", "%24")
                .Replace("@", "%40")
                .Replace("'", "%27")
                .Replace("*", "%2A")
                .Replace("?", "%3F")
                .Replace("(", "%28")
                .Replace(")", "%29");
    }

    private ProjectKind ReadProjectKind() =>
        ProjectKind switch
        {
            "Library" => Compiler.Discovery.ProjectKind.Library,
            "HostedClient" => Compiler.Discovery.ProjectKind.HostedClient,
            "WebAssembly" => Compiler.Discovery.ProjectKind.WebAssembly,
            _ when HasServer => Compiler.Discovery.ProjectKind.Server,
            _ => Compiler.Discovery.ProjectKind.Other,
        };

    private Settings ReadSettings()
    {
        var paths = new ProjectPaths(ProjectDir);
        return new Settings
        {
            RootNamespace = string.Join(".", Array.ConvertAll(OrDefault(RootNamespace, "App").Split('.'), Identifiers.Sanitize)),
            PagesDir = paths.Folder(OrDefault(PagesDir, "Pages")),
            LayoutsDir = paths.Folder(OrDefault(LayoutsDir, "Layouts")),
            Style = OrDefault(Style, "Files"),
            UrlCase = OrDefault(UrlCase, "Kebab"),
            UrlsClass = OrDefault(UrlsClass, "Urls"),
            HashUrls = HashUrls.Trim().Equals("true", StringComparison.OrdinalIgnoreCase),
            Subdomain = Subdomain.Trim(),
            Locales = Settings.LocalesOf(Locales),
            LocalePrefix = LocalePrefix.Trim() is { Length: > 0 } prefix ? prefix : new Settings().LocalePrefix,
            KnownUrls = Settings.ListOf(KnownUrls),
            Defines = Settings.ListOf(Defines),
            AssetBase = AssetBase.Trim('/') is { Length: > 0 } assets ? assets + "/" : "",
            PathToProject = paths.PathToProjectFrom(OutputDir),
            ProjectDir = ProjectDir.Replace(Path.DirectorySeparatorChar, '/') + "/",
            Kind = ReadProjectKind(),
            HasServer = HasServer,
            HasRazor = HasRazor,
            Excludes = Array.ConvertAll(Excludes, item => paths.Relative(item.ItemSpec)),
            RequiredKeys = Array.ConvertAll(FrontMatter, item => new NamedValue(
                paths.Relative(item.ItemSpec),
                item.GetMetadata("Required")
            )),
            ReferencedProjects = Array.ConvertAll(ProjectReferences, item => RelativePaths.DirectoryOf(paths.Relative(item.ItemSpec))),
            BlazorAssemblies = Array.FindAll(References, path =>
                Path.GetFileName(path).StartsWith(KnownComponents.BlazorPrefix, StringComparison.Ordinal) && Path.IsPathRooted(path)
            ),
            Matchers = Array.ConvertAll(Matchers, item => new MatcherItem(
                item.ItemSpec,
                item.GetMetadata("Pattern"),
                item.GetMetadata("Type").Trim(),
                item.GetMetadata("DefiningProjectFullPath") is { Length: > 0 } file ? paths.Relative(file) : ""
            )),
            Folders = Array.ConvertAll(Folders, item => new MountedFolder(
                paths.Folder(item.ItemSpec),
                item.GetMetadata("Path").Trim(),
                item.GetMetadata("Style").Trim()
            )),
        };
    }

    private void Describe(CompiledTree tree, int conversions)
    {
        foreach (var line in Listings.Files(tree))
        {
            Log.LogMessage(MessageImportance.Low, "{0}", line);
        }

        Log.LogMessage(MessageImportance.Low, "Converted {0} Markdown pages.", conversions);
        if (List)
        {
            // A critical message, since the terminal logger hides any other.
            Log.LogCriticalMessage(null, null, null, "", 0, 0, 0, 0, "{0}", Listings.Routes(tree));
        }
    }

    private void SetOutputs(GenerationResult result)
    {
        var output = OutputDir.TrimEnd('/', '\\') + "/";
        var sources = result.Sources.ConvertAll<ITaskItem>(source => Item(source.Name));
        sources.AddRange([
            Item(output + Generation.CodeFile),
            Item(output + Generation.ContentFile),
            Item(output + RestartSwitch.FileName),
        ]);
        Sources = sources.ToArray();
        Samples = result.Samples.ConvertAll<ITaskItem>(sample => Item(sample.Name)).ToArray();
        var generated = new HashSet<string>(result.Written.ConvertAll(file => file.Name), StringComparer.Ordinal);
        Components = result.Components.ConvertAll(Component).ToArray();
        ExcludedComponents = result.ExcludedComponents.ConvertAll(Component).ToArray();
        Resources = result.Resources.ConvertAll<ITaskItem>(resource => Item(resource.Name, "LogicalName", resource.Value)).ToArray();
        Included =
        [
            .. result
                .ProjectReads.Where(read => read.Value.Length > 0)
                .Select(read => DiskProject.IncludedPathOf(read.Name))
                .OfType<string>()
                .Select(path => Item(path)),
        ];
        var written = result.Written.ConvertAll<ITaskItem>(file => Item(output + file.Name));
        written.AddRange([
            Item(output + Generation.StateFile),
            Item(output + Generation.MarkdownFile),
            Item(output + RestartSwitch.FileName),
        ]);
        Written = written.ToArray();

        ITaskItem Component(NamedValue component) =>
            Item(generated.Contains(component.Name) ? output + component.Name : component.Name, "TargetPath", Native(component.Value));
    }

    private void Report(Diagnostic diagnostic)
    {
        var file = diagnostic.File.Length == 0 ? ProjectFile : Path.Combine(ProjectDir, Native(diagnostic.File));
        var help =
            $"{new Uri(Path.GetFullPath(Path.Combine(ProjectDir, Native(HelpFile)))).AbsoluteUri}#{diagnostic.Code.ToLowerInvariant()}";
        var message = $"{diagnostic.Message} See {help}";
        if (diagnostic.IsError && !DesignTime)
        {
            Log.LogError(null, diagnostic.Code, null, help, file, diagnostic.Line, diagnostic.Column, 0, 0, "{0}", message);
        }
        else
        {
            Log.LogWarning(null, diagnostic.Code, null, help, file, diagnostic.Line, diagnostic.Column, 0, 0, "{0}", message);
        }
    }
}
