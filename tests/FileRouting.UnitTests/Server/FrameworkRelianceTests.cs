using System.Text;
using FileRouting.Caching;
using FileRouting.Matching;

namespace FileRouting.UnitTests.Server;

public sealed class FrameworkRelianceTests
{
    [Fact]
    public void No_text_makes_the_reading_of_a_URL_throw()
    {
        Assert.Null(Record.Exception(() => UriText.TryRead("//\u202E\n", out _)));
        Assert.Null(Record.Exception(() => UriText.TryRead(new Uri("http://app.test/"), "\\\\\u200F", out _)));
    }

    [Fact]
    public void The_start_up_stops_when_middleware_notes_its_checks_under_another_key()
    {
        MiddlewareChecks.RequireKnownKeys();
        Assert.Throws<InvalidOperationException>(() => MiddlewareChecks.RequireKnownKeys([]));
        Assert.Throws<InvalidOperationException>(() =>
            MiddlewareChecks.RequireKnownKeys([
                "__CorsMiddlewareWithEndpointInvoked",
                "__AntiforgeryMiddlewareWithEndpointInvoked",
                "__Authorized",
            ])
        );
    }

    [Fact]
    public void A_navigation_context_can_be_made()
    {
        var context = BlazorInternals.NewNavigationContext("teams/red", new CancellationToken(canceled: true));
        Assert.Equal(("teams/red", true), (context.Path, context.CancellationToken.IsCancellationRequested));
    }

    [Fact]
    public void A_fragment_can_be_read_as_text() =>
        Assert.Equal(
            "R&D <7>",
            BlazorInternals.TextOf(builder =>
            {
                builder.AddMarkupContent(0, "R&amp;D ");
                builder.AddContent(1, "<7>");
            })
        );

    [Fact]
    public void The_reads_after_an_eviction_reach_every_shard_of_a_cluster()
    {
        const int Slots = 16_384;
        Assert.Equal(12_739, SlotOf("{123456789}"));
        for (var shards = 1; shards <= 16; shards++)
        {
            Assert.Equal(shards, StoreBarrier.Keys.Select(key => SlotOf(key) * shards / Slots).Distinct().Count());
        }

        // Redis takes the CRC-16/XMODEM of what is in the braces.
        static int SlotOf(string key) =>
            Encoding
                .ASCII.GetBytes(key.Split('{', '}')[1])
                .Aggregate(0, (crc, next) =>
                    Enumerable.Range(0, 8).Aggregate(crc ^ (next << 8), (bits, _) => ((bits << 1) ^ ((bits >> 15) * 0x1021)) & 0xFFFF)
                ) % Slots;
    }
}
