using System.Net.ServerSentEvents;

public static class Signal
{
    public static IResult Get(string name, IServiceProvider services) => TypedResults.ServerSentEvents(Events(services.GetRequiredService<Demo.Signals>()[name].Task));

    public static bool Post(string name, IServiceProvider services) => services.GetRequiredService<Demo.Signals>()[name].TrySetResult();

    private static async IAsyncEnumerable<SseItem<string>> Events(Task signal)
    {
        yield return new("first");
        await signal;
        yield return new("second");
    }
}
