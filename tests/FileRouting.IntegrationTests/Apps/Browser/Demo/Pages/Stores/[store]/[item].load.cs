using Demo.Client;
using Microsoft.EntityFrameworkCore;

public static class ItemData
{
    public static async Task<Post?> Load(string item, [FromLayout] Shelf store, Stockroom stock, CancellationToken cancel)
    {
        Journal.Add("item " + item);
        try
        {
            await Task.Delay(item.StartsWith("stuck") ? Timeout.Infinite : 0, cancel);
        }
        catch (OperationCanceledException)
        {
            Journal.Add("dropped " + item);
            throw;
        }

        return item switch
        {
            "missing" => null,
            "broken" => throw new InvalidOperationException("private detail"),
            "gone" => throw new RouteStatusException(410, "Sold out"),
            "moved" => throw new RedirectException("/welcome"),
            _ => new Post(await stock.Database.SqlQuery<string>($"select upper({item}) || ' in ' || {store.Name} as Value").SingleAsync(cancel), Guid.NewGuid().ToString(), ""),
        };
    }
}

public sealed class Stockroom(DbContextOptions<Stockroom> options) : DbContext(options)
{
    public DbSet<Invoice> Invoices => Set<Invoice>();
}
