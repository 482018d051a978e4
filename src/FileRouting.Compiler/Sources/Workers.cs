using System.Globalization;
using System.Runtime.ExceptionServices;

namespace FileRouting.Compiler.Sources;

/// <summary>Runs independent steps on every core. Each step writes only its own result, so the order of work changes nothing.</summary>
internal static class Workers
{
    /// <summary>Markdig recurses on nested text up to a limit of its own, which the 1 MB of a pool thread does not always reach.</summary>
    private const int StackBytes = 64 * 1024 * 1024;

    /// <param name="count">How many steps there are.</param>
    /// <param name="perThread">How many make a thread worth starting. With 1, no step runs on the caller's stack.</param>
    /// <param name="work">Takes the number of a step.</param>
    public static void Run(int count, int perThread, Action<int> work)
    {
        var next = -1;
        ExceptionDispatchInfo? failure = null;
        var threads = new Thread[Math.Min(count / perThread, Math.Min(Environment.ProcessorCount, 8))];
        for (var i = 0; i < threads.Length; i++)
        {
            threads[i] = new Thread(RunOnThread, StackBytes) { IsBackground = true };
            threads[i].Start();
        }

        Array.ForEach(threads, thread => thread.Join());
        failure?.Throw();

        // Steps are left only when there were too few for a thread.
        RunSteps();

        void RunSteps()
        {
            for (var i = Interlocked.Increment(ref next); i < count; i = Interlocked.Increment(ref next))
            {
                work(i);
            }
        }

        void RunOnThread()
        {
            try
            {
                Thread.CurrentThread.CurrentCulture = CultureInfo.InvariantCulture;
                RunSteps();
            }
            catch (Exception error)
            {
                failure = ExceptionDispatchInfo.Capture(error);
            }
        }
    }
}
