using System.Diagnostics;

namespace FileRouting.Testing;

public static class Poll
{
    /// <summary>Only ends a test that has failed.</summary>
    private static readonly TimeSpan Timeout = TimeSpan.FromSeconds(90);

    /// <summary>Checks again and again until the condition holds.</summary>
    public static async Task UntilAsync(Func<Task<bool>> condition, Func<string> describeFailure)
    {
        var clock = Stopwatch.StartNew();
        while (!await condition())
        {
            if (clock.Elapsed > Timeout)
            {
                Assert.Fail(describeFailure());
            }

            await Task.Delay(20);
        }
    }
}
