using System.Collections.Concurrent;
using System.Diagnostics;
using System.Globalization;
using Microsoft.AspNetCore.Http;

namespace FileRouting.Tracing;

/// <summary>One <c>Check</c>, <c>Load</c>, action or authorization that has run.</summary>
internal sealed record TraceStep(string Kind, string File, string Outcome, TimeSpan Time);

/// <summary>
/// What has run for one request or navigation. Each step is a span of the <c>FileRouting</c> source, and in Development it is kept for
/// <c>/_routes/recent</c>. It never takes a value of a query, a form, a header or a cookie, nor any text that the app may have made of one.
/// </summary>
internal sealed class RouteTrace : IRouteTrace
{
    private const int MaxSteps = 50;
    private const int MaxUrlLength = 300;

    private static readonly ActivitySource Source = new("FileRouting");
    private static readonly RouteTrace OnlySpans = new();

    private readonly ConcurrentQueue<TraceStep>? steps;

    /// <param name="kind">An HTTP method, or the name of an operation.</param>
    /// <param name="path">Percent-encoded.</param>
    /// <param name="query">Only its names are kept.</param>
    public RouteTrace(string kind, string path, string query)
    {
        var names = string.Join(
            '&',
            query.TrimStart('?').Split('&').Select(pair => pair.Split('=') is [var name, _, ..] ? name + "=…" : "…")
        );
        var url = query.Length > 1 ? $"{path}?{names}" : path;
        (Kind, Url, steps) = (kind.Length > 16 ? "other" : kind, url.Length > MaxUrlLength ? url[..MaxUrlLength] + "…" : url, new());
    }

    private RouteTrace() { }

    /// <summary>For a run that is not kept. Null while nobody listens to the source.</summary>
    public static RouteTrace? Unrecorded => Source.HasListeners() ? OnlySpans : null;

    public DateTimeOffset Began { get; } = DateTimeOffset.Now;

    public string Kind { get; } = "";

    public string Url { get; } = "";

    /// <summary>Null until a route has been found, and for the built-in not-found page.</summary>
    public string? File { get; set; }

    /// <summary>That of the response, or for a navigation that of its guards.</summary>
    public int Status { get; set; }

    public bool HasVerdict { get; private set; }

    public bool WasAnsweredByMiddleware { get; set; }

    /// <summary>Why the page was or was not cached.</summary>
    public string? Cache { get; private set; }

    public IEnumerable<TraceStep> Steps => steps ?? [];

    /// <summary>The steps that have ended, as the <c>Server-Timing</c> header lists them.</summary>
    public string ServerTiming =>
        string.Join(
            ", ",
            Steps.Select(step =>
                string.Create(
                    CultureInfo.InvariantCulture,
                    $"{step.Kind};desc=\"{AsHeaderText(step.File)}\";dur={step.Time.TotalMilliseconds:0.##}"
                )
            )
        );

    public static RouteTrace? Of(HttpContext context) => context.Features.Get<RouteTrace>() ?? Unrecorded;

    public static void NoteCache(HttpContext context, string text) => context.Features.Get<RouteTrace>()?.Cache = text;

    public Task<object?> TimeAsync(RouteMethod method, Func<Task<object?>> call)
    {
        var kind =
            method.File is GuardFile ? "guard"
            : method.Info.IsDefined(typeof(RouteActionAttribute), inherit: true) ? "action"
            : "loader";
        return TimeAsync(kind, method.File, call, returned => OutcomeOf(kind, returned));
    }

    public Task<bool> TimeAsync(RouteFile? file, Func<Task<bool>> authorize) =>
        TimeAsync("authorize", file, authorize, allows => allows ? "allowed" : "refused");

    /// <summary>The first verdict is the page's. Those of its modal and its panels come later.</summary>
    public void NoteVerdict(ResolvedRoute route, RouteResult verdict)
    {
        if (steps is not null && !HasVerdict)
        {
            (HasVerdict, File, Status) = (true, (route.Page ?? route.File)?.Path, verdict.Status);
        }
    }

    private static string AsHeaderText(string text) =>
        string.Concat(
            text.EnumerateRunes()
                .Select(rune => rune.Value is < 32 or > 126 or '"' or '\\' ? Uri.EscapeDataString(rune.ToString()) : rune.ToString())
        );

    private static string OutcomeOf(string kind, object? returned) =>
        (kind, returned) switch
        {
            (_, IGuardAnswer { Verdict.Status: var status }) => status switch
            {
                200 => "allowed",
                302 => "redirected",
                403 => "forbidden",
                _ => "not found",
            },
            ("guard", _) => "gave no answer",
            ("action", RouteActionResult { Succeeded: false }) => "invalid",
            ("action", _) => "done",
            (_, null) => "found nothing",
            _ => "loaded",
        };

    private async Task<T> TimeAsync<T>(string kind, RouteFile? file, Func<Task<T>> call, Func<T, string> describe)
    {
        using var span = Source.StartActivity("FileRouting." + kind);
        var (began, outcome) = (Stopwatch.GetTimestamp(), "");
        try
        {
            var returned = await call();
            outcome = describe(returned);
            return returned;
        }
        catch (Exception error)
        {
            var result = RouteResult.From(error, null);
            outcome =
                result is RouteResult.Fail
                    ? "threw " + error.GetType().Name
                    : string.Create(CultureInfo.InvariantCulture, $"answered {result.Status}");
            if (result is RouteResult.Fail and { Cause: not OperationCanceledException })
            {
                span?.SetStatus(ActivityStatusCode.Error).SetTag("error.type", error.GetType().FullName);
            }

            throw;
        }
        finally
        {
            span?.SetTag("filerouting.file", file?.Path).SetTag("filerouting.outcome", outcome).DisplayName = $"{kind} {file?.Path}";
            if (steps is { Count: < MaxSteps })
            {
                steps.Enqueue(new TraceStep(kind, file?.Path ?? "", outcome, Stopwatch.GetElapsedTime(began)));
            }
        }
    }
}
