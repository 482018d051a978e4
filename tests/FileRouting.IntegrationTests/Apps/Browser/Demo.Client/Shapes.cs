namespace Demo.Client;

/// <summary>An entity as EF Core's manual advises: private setters, a private constructor, and a list that only it can change.</summary>
public class Invoice
{
    private readonly List<InvoiceLine> lines = [];

    public Invoice(decimal amount, params string[] items)
    {
        Total = amount;
        lines.AddRange(items.Select(item => new InvoiceLine { Item = item }));
    }

    private Invoice() { }

    public int Id { get; private set; }

    public decimal Total { get; private set; }

    public IReadOnlyCollection<InvoiceLine> Lines => lines;
}

public class InvoiceLine
{
    public int Id { get; set; }

    public required string Item { get; set; }

    public Invoice Invoice { get; set; } = null!;
}

/// <summary>The framework's own types, which the client's trimmer cuts down.</summary>
public sealed record Figures(double Mean, (int, string) Pair, Tuple<int, string> Boxed, List<KeyValuePair<string, int>> Counts, HashSet<DateOnly> Days, DateTime Local);

public record Pet(string Name);

public sealed record Dog(string Name, string Chip) : Pet(Name);
