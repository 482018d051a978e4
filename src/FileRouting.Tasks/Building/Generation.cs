using System.Text;
using FileRouting.Patterns;
using FileRouting.Tasks.Content;
using FileRouting.Tasks.Diagnostics;
using FileRouting.Tasks.Emit;
using FileRouting.Tasks.Model;
using FileRouting.Tasks.Scanning;

namespace FileRouting.Tasks.Building;

/// <summary>
/// One run, from disk to disk. It reads every file each time and goes by content, never by timestamp, so it cannot go stale.
/// When the content is what it was, it replays the last outcome instead of building the tree.
/// </summary>
internal sealed class Generation(string projectDir, string outputDir, Settings settings)
{
    public const string TreeFile = "RouteTree.g.cs";
    public const string ContentFile = "RouteContent.g.cs";
    public const string StateFile = "state.cache";
    public const string MarkdownFile = "markdown.cache";

    private static readonly string Version = typeof(Generation).Assembly.ManifestModule.ModuleVersionId.ToString();

    public string ProjectDir => projectDir;

    public Settings Settings => settings;

    public OutputFolder Output { get; } = new(outputDir);

    /// <summary>The tree of the last run. Null when that run replayed.</summary>
    public TreeModel? Tree { get; private set; }

    /// <summary>How many Markdown pages the last run converted.</summary>
    public int Conversions { get; private set; }

    /// <summary>Every file that the last scan found.</summary>
    public List<SourceFile> Files { get; private set; } = [];

    /// <summary>Set under <c>dotnet watch</c>.</summary>
    public RestartSwitch? Restart { get; set; }

    /// <summary>Null for the real converter.</summary>
    public Func<string, Converted>? ConvertMarkdown { get; set; }

    /// <param name="force">Builds the tree even when nothing has changed, for those who need to see it.</param>
    /// <param name="scanned">Called when <see cref="Files"/> is known, before anything is written.</param>
    public Outcome Run(bool force = false, Action? scanned = null)
    {
        var scan = new Problems();
        Files = FolderScanner.Scan(projectDir, settings, scan);
        (Tree, Conversions) = (null, 0);
        scanned?.Invoke();
        Attempt(scan, RestartSwitch.FileName, () => RestartSwitch.Provide(Output));

        var input = new Fingerprint().Add(Version).Add(settings.ToString());
        foreach (var file in Files)
        {
            input.Add(file.Path).Add(file.Bytes ?? [], file.Bytes?.Length ?? 0);
            _ = file.Bytes is null ? input.Add(file.ReadError ?? (file.IsTooLarge ? "large" : "")) : input;
        }

        return (force || scan.All.Count > 0 ? null : Replay(input.ToString())) ?? Build(input.ToString(), scan);
    }

    private Outcome? Replay(string input)
    {
        if (Output.Load(StateFile) is not [var stored, ..] fields || stored != input)
        {
            return null;
        }

        var outcome = Outcome.FromFields(fields);
        var project = new DiskProject(projectDir);
        return outcome.Written.TrueForAll(file => Output.Read(file.Name) is { } bytes && Fingerprint.Of(bytes, bytes.Length) == file.Value)
            && outcome.Questions.TrueForAll(question => project.StillAnswers(question.Name, question.Value)) ? outcome : null;
    }

    private Outcome Build(string input, Problems scan)
    {
        var project = new DiskProject(projectDir);
        var markdown = new MarkdownCache(() => Output.Load(MarkdownFile) is [var version, ..] fields && version == Version ? fields.GetRange(1, fields.Count - 1) : null, ConvertMarkdown);
        var tree = Tree = TreeModel.Build(settings, Files, project, markdown);
        var outcome = new Outcome { Input = input };
        var texts = new byte[3][];
        Workers.Run(3, Files.Count < 200 ? 4 : 1, i => texts[i] = Encoding.UTF8.GetBytes(i == 0 ? TreeWriter.Write(tree) : i == 1 ? ContentWriter.Write(tree) : ManifestWriter.Write(tree)));
        Attempt(scan, RestartSwitch.FileName, () => Restart?.Before(Output, tree, Encoding.UTF8.GetString(texts[0]) + Encoding.UTF8.GetString(texts[1])));
        Write(outcome, scan, ContentFile, texts[1]);
        Write(outcome, scan, TreeFile, texts[0]);
        Write(outcome, scan, "routes.json", texts[2]);
        foreach (var entry in tree.Entries)
        {
            AddItems(outcome, scan, entry);
        }

        foreach (var question in project.Asked)
        {
            outcome.Questions.Add(new NamedValue(question.Key, question.Value));
        }

        outcome.Diagnostics.AddRange(scan.All);
        outcome.Diagnostics.AddRange(tree.Problems.All);
        if (scan.All.Count == 0 && !markdown.RanOutOfTime)
        {
            Output.Store(StateFile, outcome.ToFields());
        }

        Conversions = markdown.Conversions;
        if (markdown.HasChanged)
        {
            Output.Store(MarkdownFile, [Version, .. markdown.Save()]);
        }

        return outcome;
    }

    private void AddItems(Outcome outcome, Problems problems, Entry entry)
    {
        if (entry.HasClass && entry.Razor is null)
        {
            var name = $"razor/{Fingerprint.Of(entry.Path)[..12]}/{entry.ClassName}.razor";
            Write(outcome, problems, name, Encoding.UTF8.GetBytes(entry.GeneratedRazor ?? ""));
            outcome.Components.Add(new NamedValue(name, entry.TargetPath!));
        }
        else if (entry.TargetPath is not null)
        {
            (entry is { IsExcluded: true, Kind: null } && entry.ProjectPath == entry.Path ? outcome.ExcludedComponents : outcome.Components).Add(new NamedValue(entry.Path, entry.TargetPath));
        }
        else if (entry.Kind == FileKind.Asset)
        {
            outcome.Resources.Add(new NamedValue(entry.Path, entry.Path));
        }
        else if (entry.File.Format == FileFormat.CSharp && entry.File.Name[0] is not ('.' or '~') && !entry.IsExtraGuard
            && (entry.ProjectPath != entry.Path || entry.Path.Contains("/.") || !entry.Path.EndsWith(".cs", StringComparison.Ordinal)))
        {
            outcome.Sources.Add(new NamedValue(entry.Path, ""));
        }
    }

    private void Write(Outcome outcome, Problems problems, string name, byte[] content) =>
        Attempt(problems, name, () => outcome.Written.Add(new NamedValue(name, Output.Write(name, content))));

    private void Attempt(Problems problems, string name, Action write)
    {
        try
        {
            write();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            problems.CannotUseFile(Output.PathOf(name), "This file cannot be written: " + error.Message);
        }
    }
}
