using System.Diagnostics;
using System.Reflection;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace FileRouting.ServerTests.Harness;

/// <summary>Runs an app's own <c>Program.cs</c> on a thread, and reaches its host through the events that the host builder raises.</summary>
/// <remarks>
/// WebApplicationFactory uses the same events. But when a start-up fails, it races with the app's disposal of the host,
/// and may throw ObjectDisposedException in place of the error that a test wants to read.
/// </remarks>
internal sealed class RunningProgram(IHost host, Task main) : IAsyncDisposable
{
    public IHost Host => host;

    /// <param name="app">The assembly with the entry point.</param>
    /// <param name="arguments">Its command line.</param>
    /// <param name="configureServices">Runs after the app has added its own services.</param>
    /// <param name="onBuilt">Runs before <c>builder.Build()</c> returns.</param>
    public static async Task<RunningProgram> StartAsync(
        Assembly app,
        string[] arguments,
        Action<IServiceCollection> configureServices,
        Action<IHost> onBuilt
    )
    {
        var started = new TaskCompletionSource<IHost>(TaskCreationOptions.RunContinuationsAsynchronously);
        var main = Task.Factory.StartNew(RunMain, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);

        // Throws if Main has failed.
        await await Task.WhenAny(started.Task, main);
        Assert.True(started.Task.IsCompleted, $"{app.GetName().Name} ended without starting a host.");
        return new RunningProgram(await started.Task, main);

        void RunMain()
        {
            var mainThread = Thread.CurrentThread;
            var isMainRunning = false;
            using var subscription = DiagnosticListener.AllListeners.Subscribe(
                new Observer<DiagnosticListener>(listener =>
                {
                    // Subscribing replays, on this thread, the listener of any other app that is being built.
                    if (isMainRunning && listener.Name == "Microsoft.Extensions.Hosting" && Thread.CurrentThread == mainThread)
                    {
                        listener.Subscribe(new Observer<KeyValuePair<string, object>>(OnHostingEvent));
                    }
                })
            );
            isMainRunning = true;
            app.EntryPoint.Invoke(null, BindingFlags.DoNotWrapExceptions, null, [arguments], null);
        }

        void OnHostingEvent(KeyValuePair<string, object> hostingEvent)
        {
            switch (hostingEvent)
            {
                case { Key: "HostBuilding", Value: IHostBuilder builder }:
                    builder.ConfigureServices(configureServices);
                    break;
                case { Key: "HostBuilt", Value: IHost built }:
                    onBuilt(built);
                    LifetimeOf(built).ApplicationStarted.Register(() => started.SetResult(built));
                    break;
            }
        }
    }

    /// <summary>Stops the app, and waits until its Main has returned.</summary>
    public async ValueTask DisposeAsync()
    {
        LifetimeOf(host).StopApplication();
        await main;
    }

    private static IHostApplicationLifetime LifetimeOf(IHost host) => host.Services.GetRequiredService<IHostApplicationLifetime>();

    private sealed class Observer<T>(Action<T> onNext) : IObserver<T>
    {
        public void OnNext(T value) => onNext(value);

        public void OnError(Exception error) { }

        public void OnCompleted() { }
    }
}
