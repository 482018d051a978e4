namespace FileRouting.Explorer;

/// <summary>The explorer's document.</summary>
internal static class ExplorerPage
{
    private static readonly FileKind[] Counted = [FileKind.Page, FileKind.Endpoint, FileKind.Modal, FileKind.Layout, FileKind.Guard];

    /// <summary>What every page of the explorer has around its sections.</summary>
    public static Markup Document(string title, string app, string home, RouteTable table, Markup header, Markup sections) =>
        Markup.Of(
            $"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>{title} · {app}</title>
            <link rel="icon" type="image/svg+xml" href="{home}/explorer.svg">
            <link rel="stylesheet" href="{home}/explorer.css">
            </head>
            <body>
            <header><h1><img src="{home}/explorer.svg" alt="" width="28" height="28">{title} <span>{app}</span></h1><p>{header}</p></header>
            <main>
            {Faults(table.Faults)}{sections}
            </main>
            </body>
            </html>
            """
        );

    public static Markup Of(string app, RouteList list, Question question, Explanation? explanation) =>
        Document(
            "Routes",
            app,
            question.Home,
            list.Table,
            Markup.Of($"{Counts(list)}<a href='{question.Home}/recent'>Recent requests</a>"),
            Sections(list, question, explanation)
        );

    private static Markup Faults(IReadOnlyList<string> faults) =>
        faults.Count == 0
            ? Markup.None
            : Markup.Of(
                $"""
                <section class="answer miss" role="alert"><p><strong>The routes have errors.</strong> A file with an error may be missing below, and the next build will fail.</p>
                <ul class="faults">{Markup.Join(faults.Select(fault => Markup.Of($"<li><code>{fault}</code></li>")))}</ul></section>
                """
            );

    private static Markup Sections(RouteList list, Question question, Explanation? explanation) =>
        Markup.Of(
            $"""
            <section>
            <form id="ask" action="{question.Home}">
            <label for="url">Explain a URL</label>
            <input id="url" name="url" value="{question.Url}" placeholder="/blog/hello" autocomplete="off" autocapitalize="off" spellcheck="false">
            <button>Explain</button>
            </form>
            <div id="answer" aria-live="polite">{explanation?.Show()
                ?? (question.Url.Length == 0 ? Markup.None : Markup.Of($"<div class='answer miss'><p>That is not a URL.</p></div>"))}</div>
            </section>
            <section>
            <div class="bar">
            <label for="search">Search routes</label>
            <input id="search" name="search" form="ask" type="search" value="{question.Search}" placeholder="URL, file, kind, layout or guard" autocomplete="off" spellcheck="false">
            </div>
            <div id="tree">{TreeView.Of(list, question, explanation?.Winner)}</div>
            </section>
            <script type="module" src="{question.Home}/explorer.js"></script>
            """
        );

    private static Markup Counts(RouteList list) =>
        Markup.Join(
            from kind in Counted
            let count = list.Table.Files.Count(file => file.Kind == kind)
            where count > 0
            select Markup.Of($"<span><b>{count:N0}</b> {kind.ToString().ToLowerInvariant()}{(count == 1 ? "" : "s")}</span> ")
        );
}
