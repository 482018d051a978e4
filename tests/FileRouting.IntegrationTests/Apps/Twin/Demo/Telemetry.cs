using System.Collections.ObjectModel;
using System.Diagnostics;
using OpenTelemetry.Metrics;
using OpenTelemetry.Trace;

namespace Demo;

/// <summary>OpenTelemetry with its exporters in memory, read back as lines of text.</summary>
public sealed class Telemetry
{
    private const string Blazor = "Microsoft.AspNetCore.Components";

    private static readonly string[] Instruments = ["http.server.request.duration", "aspnetcore.components.navigate", "aspnetcore.diagnostics.exceptions"];

    private static readonly string[] Tags =
        ["http.route", "http.response.status_code", "error.type", "aspnetcore.components.route", "aspnetcore.components.type", "aspnetcore.diagnostics.exception.result"];

    private readonly Spans spans = [];
    private readonly List<Metric> metrics = [];

    public Telemetry(IServiceCollection services) => services.AddOpenTelemetry()
        .WithTracing(tracing => tracing.AddSource(Blazor)
            .AddAspNetCoreInstrumentation(options => options.Filter = context => !context.Request.Path.StartsWithSegments("/test/telemetry") && context.Request.Path != "/_framework/ready")
            .AddInMemoryExporter(spans))
        .WithMetrics(meters => meters.AddAspNetCoreInstrumentation().AddMeter(Blazor).AddInMemoryExporter(metrics, reader =>
        {
            reader.TemporalityPreference = MetricReaderTemporalityPreference.Delta;
            reader.PeriodicExportingMetricReaderOptions.ExportIntervalMilliseconds = Timeout.Infinite;
        }));

    /// <summary>All that was recorded since the last call. It waits for the request of this trace, whose span ends after its metrics are written.</summary>
    public async Task<string> TakeAsync(string trace, MeterProvider meters, CancellationToken cancel)
    {
        var lines = new List<string>();
        await foreach (var span in spans.Ended.Reader.ReadAllAsync(cancel))
        {
            if (span.Kind == ActivityKind.Server || span.OperationName == Blazor + ".Navigate")
            {
                lines.Add($"span {span.DisplayName} {span.Status}{Describe(span.TagObjects)}");
            }

            if (span.Kind == ActivityKind.Server && span.TraceId.ToString() == trace)
            {
                break;
            }
        }

        metrics.Clear();
        meters.ForceFlush();
        foreach (var metric in metrics.Where(metric => Instruments.Contains(metric.Name)))
        {
            foreach (var point in metric.GetMetricPoints())
            {
                lines.Add($"metric {metric.Name}{Describe([.. point.Tags])}");
            }
        }

        return string.Join('\n', lines.Order(StringComparer.Ordinal));
    }

    private static string Describe(IEnumerable<KeyValuePair<string, object?>> tags) =>
        string.Concat(tags.Where(tag => Tags.Contains(tag.Key)).OrderBy(tag => tag.Key, StringComparer.Ordinal).Select(tag => $" {tag.Key}={tag.Value}"));

    private sealed class Spans : Collection<Activity>
    {
        public System.Threading.Channels.Channel<Activity> Ended { get; } = System.Threading.Channels.Channel.CreateUnbounded<Activity>();

        protected override void InsertItem(int index, Activity item) => Ended.Writer.TryWrite(item);
    }
}
