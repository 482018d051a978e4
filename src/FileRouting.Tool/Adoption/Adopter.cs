using FileRouting.Compiler.Sources;
using FileRouting.Tool.Files;
using FileRouting.Tool.Projects;

namespace FileRouting.Tool.Adoption;

/// <summary>Plans <c>filerouting adopt</c>. It tries every step, so that one run reports all that must be done by hand.</summary>
internal sealed class Adopter
{
    private const int OldestFramework = 10;

    private readonly App stock;
    private readonly Action<string> progress;
    private readonly List<string> summary = [];
    private readonly List<string> manualSteps = [];
    private App app;

    private Adopter(App stock, Action<string> progress) => (this.stock, app, this.progress) = (stock, stock, progress);

    /// <param name="stock">The app as it is.</param>
    /// <param name="root">The full path of the folder that its paths start from, through which a client may reach the packages.</param>
    /// <param name="bundle">The packages.</param>
    /// <param name="progress">Told of each step.</param>
    /// <exception cref="ManualStepException">A part of the app has a shape that is not recognised.</exception>
    public static ChangePlan Plan(App stock, string root, PackageBundle bundle, Action<string> progress)
    {
        var adopter = new Adopter(stock, progress);
        var isAdopted = IsAdopted(stock);
        if (!isAdopted)
        {
            adopter.ForEach("Checking the projects", Check);
            adopter.StopForManualSteps();
        }

        adopter.Step("Adding the packages", () => adopter.AddPackages(root, bundle));
        adopter.summary.Add(
            $"The app uses FileRouting {bundle.Version}. Commit {RelativePaths.NameOf(adopter.app.Main.File.PackagesFolder ?? PackageBundle.FolderName)}/ with it."
        );
        if (!isAdopted)
        {
            adopter.Convert();
        }

        adopter.StopForManualSteps();
        return new ChangePlan(adopter.app.Files, adopter.summary);
    }

    public static bool IsAdopted(App app) =>
        app.Main.File.UsesFileRouting
        && RouterEditor.Find(app, "Router").Count == 0
        && (App.Calls(app.Main, "MapRazorComponents").Count == 0 || App.Calls(app.Main, "MapFileRoutes").Count > 0);

    private static Snapshot Check(Project project)
    {
        var file = project.File;
        if (!file.IsServer && !file.IsWebAssembly)
        {
            throw new ManualStepException(
                file.Path,
                "This is no Blazor web app. Name the project whose Sdk is Microsoft.NET.Sdk.Web or Microsoft.NET.Sdk.BlazorWebAssembly."
            );
        }

        foreach (
            var framework in $"{file.Written("TargetFramework")};{file.Written("TargetFrameworks")}".Split(
                ';',
                StringSplitOptions.TrimEntries
            )
        )
        {
            if (
                Version.TryParse(string.Concat(framework.Split('-')[0].SkipWhile(char.IsLetter)), out var version)
                && version.Major < OldestFramework
            )
            {
                throw new ManualStepException(
                    file.Path,
                    $"It targets {framework}, and FileRouting needs .NET {OldestFramework}. Set TargetFramework to net{OldestFramework}.0, and move its Microsoft.AspNetCore packages to that version."
                );
            }
        }

        return project.Files;
    }

    private void Convert()
    {
        ForEach("Choosing the settings", Configure);
        if (app.Main.File.IsServer)
        {
            Step("Editing the server's start-up", () => StartupEditor.MapFileRoutes(app));
            StopForManualSteps();
            Step(null, () =>
            {
                StartupEditor.CheckClientsAreServed(app);
                return StartupEditor.AddToServer(app);
            });
        }

        ForEach(null, project => project.File.IsWebAssembly ? StartupEditor.AddToWebAssembly(project) : project.Files);
        Step("Replacing the router", () => RouterEditor.Replace(app));
        ForEach(null, MarkupEditor.ReplaceHeadOutlet);
        ForEach(null, StartupEditor.ReplaceHeadOutlet);
        ForEach(null, MarkupEditor.Import);
        Step("Turning prefetch off", () => MarkupEditor.TurnPrefetchOff(app.Main));
        ForEach("Excluding the files that would become routes", Exclude);
        StopForManualSteps();

        ForEach("Checking the result", KeepNames);
        ForEach(null, project => NameClashes.Qualify(app, project));
        manualSteps.AddRange(app.Diagnostics(errors: true));
        Summarize();
    }

    private void Summarize()
    {
        var bodies = string.Join(" and ", MarkupEditor.Bodies(app.Main).Select(found => found.Path).Distinct());
        summary.Add(
            $"Prefetch is off, since an old page may act on a GET. To turn it on, remove data-prefetch from the <body> in {bodies}."
        );
        var scripted = app.Projects.SelectMany(project =>
            project.Tree.Files.Where(file => file.Code.Component?.Script is not null).Select(file => project.File.Locate(file.Path))
        );
        summary.AddRange(scripted.Select(path => $"{path}.js now loads with its page, and runs its function 'ready' if it exports one."));
        summary.AddRange(app.Diagnostics(errors: false).Select(warning => "The build will warn: " + warning));
        summary.Add("Every @page keeps its URL. 'filerouting migrate' moves the pages to the file names of their URLs.");
    }

    private Snapshot AddPackages(string root, PackageBundle bundle)
    {
        var files = app.Files;
        var shared = app.Main.File.PackagesFolder ?? app.Main.File.Locate(PackageBundle.FolderName);

        // A client that an adopted app has left out stays out.
        foreach (var project in app.Projects.Select(project => project.File).Where(file => file.UsesFileRouting || !IsAdopted(stock)))
        {
            var folder = project.PackagesFolder ?? shared;
            if (folder.Contains("$("))
            {
                throw new ManualStepException(
                    project.Path,
                    $"Only MSBuild can tell where {folder} is. In the folder above it, run 'dotnet new filerouted-packages --force'."
                );
            }

            // A client reaches the folder by another way, and the snapshot must have it under one path.
            files = ProjectFileEditor.Reference(bundle.WriteTo(files, Way("", folder)), project, Way(project.Folder, folder));
        }

        return files;

        string Way(string from, string to) => Path.GetRelativePath(Path.Combine(root, from), Path.Combine(root, to)).Replace('\\', '/');
    }

    private Snapshot Configure(Project project)
    {
        var properties = new List<(string, string)>();
        const string StockFolder = "Components/Pages";
        var hasStockFolder = project.Components.Any(path => RelativePaths.IsInside(project.File.Relative(path), StockFolder));
        var hasDefaultFolder = project.Components.Any(path =>
            RelativePaths.IsInside(project.File.Relative(path), project.Settings.PagesDir)
        );
        if (project.File.Written("FileRoutingPagesDir") is null && hasStockFolder && (project.File.IsServer || !hasDefaultFolder))
        {
            properties.Add(("FileRoutingPagesDir", StockFolder));
        }

        if (
            !stock.Same(project).File.UsesFileRouting
            && NameClashes.FreeUrlsClass(app, project) is var name
            && name != project.Settings.UrlsClass
        )
        {
            properties.Add(("FileRoutingUrlsClass", name));
            summary.Add($"The class of typed links in {project.File.Path} is {name}, since the name Urls is in use.");
        }

        return ProjectFileEditor.Set(project.Files, project.File.Path, properties);
    }

    private Snapshot Exclude(Project project)
    {
        var paths = Exclusions.Needed(project);
        summary.AddRange(
            paths.Select(path => $"{project.File.Locate(path)} is in FileRoutingExclude, or it would have become a part of the route tree.")
        );
        return ProjectFileEditor.Exclude(project.Files, project.File.Path, paths);
    }

    /// <summary>The build gives a component another class where Razor's own name for it would clash.</summary>
    private Snapshot KeepNames(Project project)
    {
        try
        {
            return new References(
                project,
                new Symbols(app, project, isStock: true),
                new Symbols(app, project),
                new Dictionary<string, string>()
            ).Mend(app.Files);
        }
        catch (UnsafeChangeException clash)
        {
            throw new ManualStepException(
                project.File.Path,
                $"FileRouting would give a component another class name, and {clash.Message}. Rename the component."
            );
        }
    }

    /// <summary>Clients come first, since the server names their classes.</summary>
    private void ForEach(string? title, Func<Project, Snapshot> step)
    {
        foreach (var project in stock.Projects.Reverse())
        {
            Step(project == stock.Main ? title : null, () => step(app.Same(project)));
        }
    }

    private void Step(string? title, Func<Snapshot> step)
    {
        if (title is not null)
        {
            progress(title);
        }

        try
        {
            if (step() is var files && files != app.Files)
            {
                app = App.Open(files, app.Main.File.Path);
            }
        }
        catch (ManualStepException refusal)
        {
            manualSteps.AddRange(refusal.Steps);
        }
    }

    private void StopForManualSteps()
    {
        if (manualSteps.Count > 0)
        {
            throw new ManualStepException([.. manualSteps.Distinct()]);
        }
    }
}
