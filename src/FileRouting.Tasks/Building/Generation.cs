using FileRouting.Compiler;

namespace FileRouting.Tasks.Building;

/// <summary>
/// One run, from disk to disk. It reads every file each time and goes by content, never by timestamp, so it cannot go stale.
/// When the content is what it was, it replays the last result instead of building the tree.
/// </summary>
internal sealed class Generation(string projectDir, string outputDir, Settings settings)
{
    public const string CodeFile = "RouteTree.g.cs";
    public const string ContentFile = "RouteContent.g.cs";
    public const string StateFile = "state.cache";
    public const string MarkdownFile = "markdown.cache";

    private static readonly string Version = typeof(Generation).Assembly.ManifestModule.ModuleVersionId.ToString();

    /// <summary>The last result under <c>dotnet watch</c>, when it has links that a build must not replay.</summary>
    private List<string>? lastWithEarlierLinks;

    public string ProjectDir => projectDir;

    public Settings Settings => settings;

    public OutputFolder Output { get; } = new(outputDir);

    /// <summary>The tree of the last run. Null when that run replayed.</summary>
    public CompiledTree? Tree { get; private set; }

    /// <summary>How many Markdown pages the last run converted.</summary>
    public int Conversions { get; private set; }

    /// <summary>Every file that the last scan found.</summary>
    public List<SourceFile> Files { get; private set; } = [];

    /// <summary>Set under <c>dotnet watch</c>.</summary>
    public RestartSwitch? Restart { get; set; }

    public LockMode LockMode { get; init; }

    /// <summary>Null for the real converter.</summary>
    public Func<string, ConvertedHtml>? ConvertMarkdown { get; set; }

    /// <param name="force">Builds the tree even when nothing has changed, for those who need to see it.</param>
    /// <param name="scanned">Called when <see cref="Files"/> is known, before anything is written.</param>
    public GenerationResult Run(bool force = false, Action? scanned = null)
    {
        var scan = new DiagnosticBag();
        Files = FolderScanner.Scan(projectDir, settings, scan);
        (Tree, Conversions) = (null, 0);
        scanned?.Invoke();
        Attempt(scan, RestartSwitch.FileName, () => RestartSwitch.Provide(Output));

        var (files, lockFile) = (HashFiles(), new LockFile(projectDir, scan));
        var canReplay = !force && scan.All.Count == 0;
        return canReplay && Replay(HashInput(files, lockFile)) is { } replayed ? replayed : Build(files, lockFile, scan);
    }

    /// <summary>The C# of the tree that the SDK's own globs miss: outside the project, in a folder with a leading dot, or named <c>.CS</c>.</summary>
    private static bool IsMissedByGlobs(TreeFile file)
    {
        if (file.Source.Format != FileFormat.CSharp || FileNames.IsHidden(file.Source.Name) || file.IsSyntheticGuard)
        {
            return false;
        }

        return file.Discovered.ProjectPath != file.Path || file.Path.Contains("/.") || !file.Path.EndsWith(".cs", StringComparison.Ordinal);
    }

    /// <summary>
    /// Razor's own errors name this file, so its name tells which page it was made from. Razor gives no namespace to a file
    /// whose path is shorter than its <c>TargetPath</c>, so a deep page's name is padded.
    /// </summary>
    private static string NameOfGeneratedRazor(TreeFile source, ComponentClass generated)
    {
        var folder = $"razor/{Fingerprint.Of(source.Path)[..12]}/";
        var name = generated.Name + (source.Source.Format == FileFormat.Mdx ? ".mdx.razor" : ".razor");
        while (folder.Length + name.Length < generated.TargetPath!.Length)
        {
            folder += "padding/";
        }

        return folder + name;
    }

    /// <summary>With no lock, an IDE and a build share their results.</summary>
    private string HashInput(string files, LockFile lockFile) =>
        lockFile.Text is null && LockMode is LockMode.Update or LockMode.Warn
            ? files
            : new Fingerprint().Add(files).Add($"{(int)LockMode} {lockFile.Text is null}").Add(lockFile.Text ?? "").ToString();

    private string HashFiles()
    {
        var input = new Fingerprint().Add(Version).Add(settings.ToString());
        foreach (var file in Files)
        {
            input.Add(file.Path);
            if (file.Bytes is { } bytes)
            {
                input.Add(bytes, bytes.Length);
            }
            else
            {
                input.Add([], 0).Add(file.IsTooLarge ? "large" : file.ReadError ?? "");
            }
        }

        return input.ToString();
    }

    private GenerationResult? Replay(string input)
    {
        if ((lastWithEarlierLinks ?? Output.Load(StateFile)) is not [var stored, ..] fields || stored != input)
        {
            return null;
        }

        var result = GenerationResult.FromFields(fields);
        var outputsAreIntact = result.Written.TrueForAll(file => Output.HashOf(file.Name) == file.Value);
        if (!outputsAreIntact)
        {
            return null;
        }

        var project = new DiskProject(projectDir, settings.PagesDir, Files);
        return result.ProjectReads.TrueForAll(read => project.IsUnchanged(read.Name, read.Value)) ? result : null;
    }

    private GenerationResult Build(string files, LockFile lockFile, DiagnosticBag diskErrors)
    {
        var project = new DiskProject(projectDir, settings.PagesDir, Files);
        var markdown = new MarkdownCache(LoadMarkdown, ConvertMarkdown);
        var tree = Tree = RouteCompiler.Compile(settings, Files, project, markdown);
        var ofLock = new DiagnosticBag();
        if (diskErrors.All.Count == 0 && RouteLock.Apply(tree, lockFile.Text, LockMode, ofLock) is { } text)
        {
            lockFile.Write(text, diskErrors);
        }

        var result = new GenerationResult { Input = HashInput(files, lockFile) };
        WriteOutputs(tree, result, diskErrors);
        foreach (var file in tree.Files)
        {
            AddItems(file, result, diskErrors);
        }

        foreach (var read in project.Reads)
        {
            result.ProjectReads.Add(new NamedValue(read.Key, read.Value));
        }

        result.Diagnostics.AddRange(diskErrors.All);
        result.Diagnostics.AddRange(tree.Diagnostics);
        result.Diagnostics.AddRange(ofLock.All);
        if (diskErrors.All.Count == 0 && !markdown.RanOutOfTime)
        {
            // What only a watch would write must not be replayed by a build.
            lastWithEarlierLinks = Restart?.EarlierLinks.HasKeptAny == true ? result.ToFields() : null;
            Output.Store(StateFile, lastWithEarlierLinks is null ? result.ToFields() : []);
        }

        Conversions = markdown.Conversions;
        if (markdown.HasChanged)
        {
            Output.Store(MarkdownFile, [Version, .. markdown.Save()]);
        }

        return result;
    }

    private List<string>? LoadMarkdown() =>
        Output.Load(MarkdownFile) is [var version, ..] fields && version == Version ? fields.GetRange(1, fields.Count - 1) : null;

    private void WriteOutputs(CompiledTree tree, GenerationResult result, DiagnosticBag diskErrors)
    {
        const int MinFilesForThreads = 200;
        OutputText code = new(),
            content = new(),
            manifest = new();
        Action[] writers =
        [
            () => code = TreeWriter.Write(tree),
            () => content = ContentWriter.Write(tree),
            () => manifest = ManifestWriter.Write(tree),
        ];
        Workers.Run(writers.Length, perThread: Files.Count < MinFilesForThreads ? int.MaxValue : 1, i => writers[i]());
        code = Restart is null ? code : new OutputText(Restart.EarlierLinks.AddTo(code.ToString()));
        Attempt(diskErrors, RestartSwitch.FileName, () => Restart?.Before(Output, tree, code.ToString() + content.ToString()));
        Write(result, diskErrors, ContentFile, content);
        Write(result, diskErrors, CodeFile, code);
        Write(result, diskErrors, "routes.json", manifest);
    }

    private void AddItems(TreeFile file, GenerationResult result, DiagnosticBag diskErrors)
    {
        if (file is { Code.Class: { } generated, Parsed.Razor: null })
        {
            var name = NameOfGeneratedRazor(file, generated);
            Write(result, diskErrors, name, new OutputText(file.Code.GeneratedRazor ?? ""));
            result.Components.Add(new NamedValue(name, generated.TargetPath!));
        }
        else if (file.Code.Class?.TargetPath is { } targetPath)
        {
            var mayBeRemovedFromBuild = file is { Discovered.IsExcluded: true, Kind: null } && file.Discovered.ProjectPath == file.Path;
            var components = mayBeRemovedFromBuild ? result.ExcludedComponents : result.Components;
            components.Add(new NamedValue(file.Path, targetPath));
        }
        else if (file.Kind == FileKind.Asset)
        {
            result.Resources.Add(new NamedValue(file.Path, file.Path));
        }
        else if (file is { Discovered.IsSample: true, Kind: null })
        {
            result.Samples.Add(new NamedValue(file.Path, ""));
        }
        else if (IsMissedByGlobs(file))
        {
            result.Sources.Add(new NamedValue(file.Path, ""));
        }
    }

    private void Write(GenerationResult result, DiagnosticBag diagnostics, string name, OutputText content) =>
        Attempt(diagnostics, name, () => result.Written.Add(new NamedValue(name, Output.Write(name, content))));

    private void Attempt(DiagnosticBag diagnostics, string name, Action write)
    {
        try
        {
            write();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            diagnostics.CannotUseFile(Output.PathOf(name), "This file cannot be written: " + error.Message);
        }
    }
}
