namespace FileRoutedApp;

public sealed record Planet(string Name, int DiameterKm, int YearDays)
{
    public static IReadOnlyList<Planet> All { get; } =
    [
        new("Mercury", 4_879, 88),
        new("Venus", 12_104, 225),
        new("Earth", 12_756, 365),
        new("Mars", 6_792, 687),
    ];

    public string Slug => Name.ToLowerInvariant();
}
