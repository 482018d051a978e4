using Microsoft.AspNetCore.OutputCaching;

namespace FileRouting.Interop;

/// <summary>
/// The Redis store sends the deletes of an eviction and does not wait for them. A connection answers in order, so a read that follows
/// them shows that they are done. A cluster has a connection for each shard, and the store does not tell which shards it has used.
/// </summary>
internal static class StoreBarrier
{
    /// <summary>A cluster spreads keys by a hash of what is in their braces. These reach each of up to 16 even shards, whatever the key prefix.</summary>
    public static readonly string[] Keys =
    [
        .. Enumerable.Range(0, 128).Select(i => FormattableString.Invariant($"FileRouting:barrier:{{{i}}}")),
    ];

    public static Task WaitAsync(IOutputCacheStore store, CancellationToken cancel) =>
        Task.WhenAll(Keys.Select(key => store.GetAsync(key, cancel).AsTask()));
}
