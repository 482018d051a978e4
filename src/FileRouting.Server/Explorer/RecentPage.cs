using System.Globalization;

namespace FileRouting.Explorer;

/// <summary>The document of <c>/_routes/recent</c>.</summary>
internal static class RecentPage
{
    public static Markup Of(string app, string home, RouteTable table, RouteTrace[] traces) =>
        ExplorerPage.Document(
            "Recent requests",
            app,
            home,
            table,
            Markup.Of($"<span>The last {RecentRoutes.Capacity}, newest first</span> <a href='{home}'>All routes</a>"),
            traces.Length == 0
                ? Markup.Of($"<section class='answer'><p>Nothing yet. Open a page of the app, then reload this one.</p></section>")
                : Markup.Of($"<section>{Markup.Join(traces.Select(Entry))}</section>")
        );

    private static Markup Entry(RouteTrace trace) =>
        Markup.Of(
            $"""
            <article class="trace {(
                trace.Status >= 400 ? "miss"
                : trace.Status >= 300 ? "other"
                : "hit"
            )}">
            <p><span class="kind">{trace.Status}</span> <b>{trace.Kind}</b> <code>{trace.Url}</code>
            <small>{trace.File ?? "The built-in page"}</small> <time>{trace.Began.ToString(
                "HH:mm:ss",
                CultureInfo.InvariantCulture
            )}</time></p>
            <ul>{Markup.Join(trace.Steps.Select(Step))}</ul>{Note(trace)}
            </article>
            """
        );

    private static Markup Step(TraceStep step) =>
        Markup.Of(
            $"<li><span class='chip {(step.Kind is "guard" or "authorize" ? "guard" : "layout")}'>{step.Kind}</span> <code>{step.File}</code> <b>{step.Outcome}</b> <small>{step.Time.TotalMilliseconds.ToString("0.0", CultureInfo.InvariantCulture)} ms</small></li>"
        );

    private static Markup Note(RouteTrace trace) =>
        (
            trace.Cache
            ?? (trace.WasAnsweredByMiddleware ? "Middleware answered before any guard ran, as it does when [Authorize] refuses." : null)
        )
            is { } note
            ? Markup.Of($"<p><small>{note}</small></p>")
            : Markup.None;
}
