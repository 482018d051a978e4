using System.Runtime.CompilerServices;
using System.Security.Claims;

namespace FileRouting.UnitTests.Runtime;

public sealed class PrerenderedDataStoreTests : IDisposable
{
    private static readonly ClaimsPrincipal Ada = new(new ClaimsIdentity([new Claim("a", "b"), new Claim("c", "d")], "Test"));

    private readonly Clock clock = new();
    private readonly PrerenderedDataStore store;

    public PrerenderedDataStoreTests() => store = new(clock);

    [Fact]
    public void Data_is_let_go_on_time_with_no_further_request()
    {
        var data = IssueForgotten();
        GC.Collect();
        Assert.True(data.IsAlive);

        clock.Pass(PrerenderedDataStore.Life);
        GC.Collect();
        Assert.False(data.IsAlive);
    }

    [Fact]
    public void Large_data_pushes_out_the_oldest_and_too_large_data_is_not_kept()
    {
        var tickets = Enumerable.Range(0, 300).Select(_ => Issue(new Hidden([new string('x', 500_000)]))).ToList();
        var kept = tickets.FindAll(ticket => store.Redeem(ticket, Ada) is not null);

        Assert.InRange(kept.Count, 60, 67);
        Assert.Equal(tickets[^kept.Count..], kept);
        Assert.Null(Issue(new byte[PrerenderedDataStore.MaxBytesOfOne]));
        Assert.Null(Issue(Enumerable.Range(0, 1_000_000).Select(i => (i, new object())).ToList()));
    }

    [Fact]
    public void A_ticket_works_once_and_for_no_user_whose_claims_only_read_alike()
    {
        var (own, stolen) = (Issue("data"), Issue("data"));

        Assert.Null(store.Redeem(stolen, new(new ClaimsIdentity([new Claim("a", "b\nc=d")], "Test"))));
        Assert.NotNull(store.Redeem(own, Ada.Clone()));
        Assert.Null(store.Redeem(own, Ada));
    }

    public void Dispose() => store.Dispose();

    private string Issue(object data) => store.Issue(Ada, new() { ["key"] = new LoadedData(data) });

    [MethodImpl(MethodImplOptions.NoInlining)]
    private WeakReference IssueForgotten()
    {
        var data = new byte[1000];
        Issue(data);
        return new WeakReference(data);
    }

    private sealed class Hidden(List<string> texts)
    {
        public override string ToString() => texts[0];
    }

    private sealed class Clock : TimeProvider, ITimer
    {
        private TimeSpan now;
        private TimeSpan due = TimeSpan.MaxValue;
        private TimerCallback callback;

        public override long TimestampFrequency => TimeSpan.TicksPerSecond;

        public override long GetTimestamp() => now.Ticks;

        public override ITimer CreateTimer(TimerCallback callback, object state, TimeSpan dueTime, TimeSpan period)
        {
            this.callback = callback;
            return this;
        }

        public bool Change(TimeSpan dueTime, TimeSpan period)
        {
            due = now + dueTime;
            return true;
        }

        public void Pass(TimeSpan time)
        {
            if ((now += time) >= due)
            {
                callback(null);
            }
        }

        public void Dispose() => due = TimeSpan.MaxValue;

        public ValueTask DisposeAsync() => default;
    }
}
