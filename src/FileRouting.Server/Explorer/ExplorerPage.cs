namespace FileRouting.Explorer;

/// <summary>The explorer's document.</summary>
internal static class ExplorerPage
{
    private static readonly FileKind[] Counted = [FileKind.Page, FileKind.Endpoint, FileKind.Modal, FileKind.Layout, FileKind.Guard];

    public static Markup Of(string app, RouteList list, Question question, Explanation? explanation) =>
        Markup.Of(
            $"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>Routes · {app}</title>
            <link rel="icon" type="image/svg+xml" href="{question.Home}/explorer.svg">
            <link rel="stylesheet" href="{question.Home}/explorer.css">
            <script type="module" src="{question.Home}/explorer.js"></script>
            </head>
            <body>
            <header><h1><img src="{question.Home}/explorer.svg" alt="" width="28" height="28">Routes <span>{app}</span></h1><p>{Counts(
                list
            )}</p></header>
            <main>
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
            </main>
            </body>
            </html>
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
