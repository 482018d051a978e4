namespace FileRouting.Tracing;

/// <summary>The last requests and navigations. Only in Development is anything added.</summary>
internal sealed class RecentRoutes
{
    public const int Capacity = 50;

    private readonly Queue<RouteTrace> traces = new();

    public RouteTrace[] NewestFirst
    {
        get
        {
            lock (traces)
            {
                return [.. traces.Reverse()];
            }
        }
    }

    public RouteTrace Add(RouteTrace trace)
    {
        lock (traces)
        {
            if (traces.Count == Capacity)
            {
                traces.Dequeue();
            }

            traces.Enqueue(trace);
            return trace;
        }
    }
}
