using System.Collections.Concurrent;
using System.ComponentModel.DataAnnotations;

namespace Demo;

public enum Shade
{
    Red,
    DarkBlue,
}

public readonly record struct OrderId(int Number) : IParsable<OrderId>
{
    public override string ToString() => $"o{Number}";

    static OrderId IParsable<OrderId>.Parse(string text, IFormatProvider? provider) => throw new NotSupportedException();

    static bool IParsable<OrderId>.TryParse(string? text, IFormatProvider? provider, out OrderId id)
    {
        // It throws for anything but digits after the letter.
        id = text is ['o', .. var digits] ? new(int.Parse(digits, provider)) : default;
        return id != default;
    }
}

/// <summary>Parsable, and also a service.</summary>
public sealed record Tenant(string Name) : IParsable<Tenant>
{
    public static Tenant Parse(string text, IFormatProvider? provider) => new(text);

    public static bool TryParse(string? text, IFormatProvider? provider, out Tenant tenant)
    {
        tenant = new(text ?? "");
        return true;
    }
}

public sealed record Price(decimal? Min = null, decimal? Max = null) : IValidatableObject
{
    public IEnumerable<ValidationResult> Validate(ValidationContext context) => Min > Max ? [new("The range is empty.")] : [];
}

public sealed record Filter(string? Text = null, [Range(1, 9)] int Page = 1, Shade[]? Shades = null, bool Sale = false, Price? Price = null);

public sealed record Scope(int Account = 1);

public sealed record Team(string Name);

public sealed class Clock : TimeProvider
{
    public TimeSpan Ahead { get; set; }

    public override DateTimeOffset GetUtcNow() => base.GetUtcNow() + Ahead;
}

/// <summary>Lets a test decide how an item loads: "held" waits until the next state is set.</summary>
public sealed class Stock
{
    private readonly ConcurrentDictionary<string, (string State, TaskCompletionSource Changed)> items = new();

    public ConcurrentDictionary<string, int> Loads { get; } = new();

    public void Set(string item, string state)
    {
        var before = items.GetValueOrDefault(item);
        items[item] = (state, new(TaskCreationOptions.RunContinuationsAsynchronously));
        before.Changed?.SetResult();
    }

    public async Task<string?> LoadAsync(string item)
    {
        var now = items.GetValueOrDefault(item);
        var count = Loads.AddOrUpdate(item, 1, (_, loads) => loads + 1);
        await (now.State == "held" ? now.Changed.Task : Task.CompletedTask);
        return now.State switch
        {
            "broken" => throw new InvalidOperationException("The stock is down."),
            "gone" => null,
            _ => $"load {count}",
        };
    }
}
