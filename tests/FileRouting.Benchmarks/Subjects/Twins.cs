namespace FileRouting.Benchmarks.Subjects;

/// <summary>Our app and a stock one with the same routes. Each is made when a row first asks for it.</summary>
/// <param name="routes">How many routes each has.</param>
/// <param name="kind">What those are, in the plural.</param>
/// <param name="peer">How the stock app declares one.</param>
/// <param name="ours">Makes our app.</param>
/// <param name="stock">Makes the stock app.</param>
internal sealed class Twins(int routes, string kind, string peer, Func<int, Task<TestApp>> ours, Func<int, Task<TestApp>> stock)
{
    public int Routes => routes;

    public string Name => $"{routes:N0} {kind}";

    public string Peer => peer;

    public Task<TestApp> Ours => field ??= ours(routes);

    public Task<TestApp> Stock => field ??= stock(routes);

    public Task<(TestApp Ours, TestApp Stock)> Published => field ??= PublishAsync();

    public static Twins OfPages(int routes) => new(routes, "pages", "`@page`", BlazorApps.OursAsync, BlazorApps.StockAsync);

    public static Twins OfHandlers(int routes) =>
        new(routes, "handlers", "`MapGet`", BlazorApps.OurHandlersAsync, BlazorApps.StockHandlersAsync);

    private async Task<(TestApp, TestApp)> PublishAsync()
    {
        await (await Ours).PublishAsync("--no-restore");
        await (await Stock).PublishAsync("--no-restore");
        return (await Ours, await Stock);
    }
}
