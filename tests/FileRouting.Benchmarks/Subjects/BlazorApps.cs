namespace FileRouting.Benchmarks.Subjects;

/// <summary>Makes two apps that differ only in how they route.</summary>
internal static class BlazorApps
{
    public static async Task<TestApp> OursAsync(int routes) =>
        await FillAsync(await New("Ours").AddPackageAsync(), routes, SamplePages.WriteOurs);

    public static Task<TestApp> StockAsync(int routes) => FillAsync(New("Stock"), routes, SamplePages.WriteStock);

    public static async Task<TestApp> OurHandlersAsync(int routes) =>
        await FillAsync(await New("Ours").AddPackageAsync(), routes, SampleHandlers.WriteOurs);

    public static async Task<TestApp> StockHandlersAsync(int routes) =>
        SampleHandlers.MapInProgram(await FillAsync(New("Stock"), routes, SampleHandlers.WriteStock), routes);

    private static TestApp New(string name) =>
        new TestApp(Path.Combine(Workshop.NewFolder(), "Demo")).CopyIn(AppFiles.PathOf("Blazor")).CopyIn(AppFiles.PathOf(name));

    private static async Task<TestApp> FillAsync(TestApp app, int routes, Action<TestApp, SampleRoute> write)
    {
        foreach (var route in SampleRoute.First(routes))
        {
            write(app, route);
        }

        await app.DotnetAsync("restore");
        return app;
    }
}
