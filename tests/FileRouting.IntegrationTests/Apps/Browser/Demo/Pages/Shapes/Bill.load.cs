using Demo.Client;
using Microsoft.EntityFrameworkCore;

public static class BillData
{
    public static async Task<Invoice> Load(Stockroom stock)
    {
        // The database is in memory, and lasts as long as its connection.
        await stock.Database.OpenConnectionAsync();
        if (await stock.Database.EnsureCreatedAsync())
        {
            stock.Add(new Invoice(120, "rent", "heat"));
            await stock.SaveChangesAsync();
            stock.ChangeTracker.Clear();
        }

        return await stock.Set<Invoice>().Include(invoice => invoice.Lines).SingleAsync();
    }
}
