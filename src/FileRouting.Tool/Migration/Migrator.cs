using FileRouting.Compiler.Discovery;
using FileRouting.Tool.Adoption;
using FileRouting.Tool.Code;
using FileRouting.Tool.Files;
using FileRouting.Tool.Projects;

namespace FileRouting.Tool.Migration;

/// <summary>Plans <c>filerouting migrate</c>: one page at a time, each to the first path that is proved safe.</summary>
internal sealed class Migrator(App app)
{
    private readonly List<string> moves = [];
    private readonly SortedDictionary<string, string> reasons = new(StringComparer.Ordinal);
    private bool hasRenamedClass;

    /// <exception cref="ManualStepException">The app is not adopted, or its tree has errors.</exception>
    public static ChangePlan Plan(App app, Action<string> progress)
    {
        if (!Adopter.IsAdopted(app))
        {
            throw new ManualStepException(app.Main.File.Path, "It does not use FileRouting yet. Run 'filerouting adopt' first.");
        }

        return app.Diagnostics(errors: true) is [_, ..] errors
            ? throw new ManualStepException(errors)
            : new Migrator(app).MoveAll(progress);
    }

    private ChangePlan MoveAll(Action<string> progress)
    {
        // One move can clear the way for another, so a page takes a second-best name only when no page can take its best.
        bool hasMoved;
        do
        {
            hasMoved = MoveEach(maxNames: 1, progress) || MoveEach(maxNames: int.MaxValue, progress);
        } while (hasMoved);

        List<string> summary = [.. moves, .. reasons.GroupBy(page => page.Value, page => page.Key).Select(Describe)];
        if (hasRenamedClass)
        {
            summary.Add("Another project that names a renamed class, as a test may, needs its new name.");
        }

        if (moves.Count > 0 && app.Main.File.IsServer)
        {
            summary.Add(
                "A page that has lost its @page, and has no title, now gets a title from its URL, or from its old name when the URL ends in a value."
            );
        }

        summary.Add($"Pages that get their URL from their name now: {moves.Count}. Pages that keep their @page: {reasons.Count}.");
        return new ChangePlan(app.Files, summary);
    }

    /// <summary>One cause may hold for every page of an app, and is then said once.</summary>
    private static string Describe(IGrouping<string, string> pages) =>
        pages.Count() == 1
            ? $"{pages.First()} keeps its @page: {pages.Key}."
            : $"{pages.Count()} pages keep their @page: {pages.Key}. They are {string.Join(", ", pages)}.";

    /// <summary>Returns whether any page moved.</summary>
    private bool MoveEach(int maxNames, Action<string> progress)
    {
        var (pages, movesBefore) = (Pages(), moves.Count);
        foreach (var (index, (project, path)) in pages.Index())
        {
            if (!reasons.ContainsKey(path))
            {
                progress($"Page {index + 1} of {pages.Count}: {path}");
            }

            Move(app.Same(project), path, maxNames);
        }

        return moves.Count > movesBefore;
    }

    /// <summary>Short URLs come first, so that a folder's page is in place before those below it.</summary>
    private List<(Project Project, string Path)> Pages() =>
        [
            .. from project in app.Projects
            from path in project.Components
            let page = project.Code(path).Razor!.Named("page").FirstOrDefault()
            where page is not null
            orderby page.Value.TrimEnd('"', '/').Count(c => c == '/')
            select (project, path),
        ];

    private void Move(Project project, string path, int maxNames)
    {
        string? reason = null;
        try
        {
            CheckCanLosePage(project, path);
            var url = PageUrl.Of(project, path);
            foreach (var target in new PageNames(project).For(project.File.Relative(path), url).Take(maxNames).Select(project.File.Locate))
            {
                try
                {
                    Apply(new PageMove(app, project, path, target, url), path, target);
                    return;
                }
                catch (UnsafeChangeException difference)
                {
                    reason ??= difference.Message;
                }
            }

            reasons[path] = reason ?? $"no file name gives {url.Template} on every system";
        }
        catch (UnsafeChangeException difference)
        {
            reasons[path] = difference.Message;
        }
    }

    private void Apply(PageMove move, string from, string to)
    {
        (app, var newClass) = move.Make();
        reasons.Remove(from);
        hasRenamedClass |= newClass != move.OldClass;
        var renaming = newClass == move.OldClass ? "" : $", and its class is {newClass.FullName}";
        moves.Add(from == to ? $"{from} had the name of its URL already." : $"{from} is now {to}{renaming}.");
    }

    /// <summary>What would go wrong wherever the page went.</summary>
    private void CheckCanLosePage(Project project, string path)
    {
        if (project != app.Main && (!project.File.UsesFileRouting || App.Calls(app.Main, "Mount").Count == 0))
        {
            throw new UnsafeChangeException("the server does not mount its project");
        }

        if (project.Tree.Files.Find(project.File.Relative(path)) is { Discovered.IsExcluded: true })
        {
            throw new UnsafeChangeException("FileRoutingExclude lists it");
        }

        if (project.Settings.Kind == ProjectKind.Library)
        {
            throw new UnsafeChangeException("it is in a library, and an app that does not mount the library would lose it");
        }

        foreach (var user in app.Projects)
        {
            var symbols = new Symbols(app, user);
            var own = symbols.Classes.GetValueOrDefault(path);
            foreach (var (source, use) in user.Sources.SelectMany(source => user.Code(source).Uses.Select(use => (source, use))))
            {
                if (use.Parts[^1] == "RouteAttribute")
                {
                    throw new UnsafeChangeException($"{source} reads RouteAttribute, which only a @page has");
                }

                if (
                    use.Kind == UseKind.Tag
                    && use.Parts[^1] == own?.Name
                    && symbols.Resolve(use, symbols.ScopeOf(source, ""))?.FullName == own.FullName
                )
                {
                    throw new UnsafeChangeException($"{source} uses it as a tag");
                }
            }
        }
    }
}
