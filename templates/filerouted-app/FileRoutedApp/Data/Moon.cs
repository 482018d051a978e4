using System.ComponentModel.DataAnnotations;

namespace FileRoutedApp;

public enum MoonSort
{
    Name,
    Planet,
    Diameter,
}

public sealed record Kilometres(int? Min = null, int? Max = null);

// Each value is a key of the query, as in ?name=io&diameter.min=1000&page=2. One that is not valid is a 400.
public sealed record MoonFilter(string? Name = null, Kilometres? Diameter = null, MoonSort Sort = MoonSort.Name, [Range(1, 100)] int Page = 1);

public sealed record Moon(string Name, string Planet, int DiameterKm)
{
    private static readonly Moon[] All =
    [
        new("Moon", "Earth", 3475),
        new("Phobos", "Mars", 22),
        new("Deimos", "Mars", 12),
        new("Io", "Jupiter", 3643),
        new("Europa", "Jupiter", 3122),
        new("Ganymede", "Jupiter", 5268),
        new("Callisto", "Jupiter", 4821),
        new("Enceladus", "Saturn", 504),
        new("Rhea", "Saturn", 1527),
        new("Titan", "Saturn", 5150),
        new("Titania", "Uranus", 1578),
        new("Triton", "Neptune", 2707),
    ];

    public static IEnumerable<Moon> Find(MoonFilter filter)
    {
        var found = All.Where(moon => moon.Name.Contains(filter.Name?.Trim() ?? "", StringComparison.OrdinalIgnoreCase))
            .Where(moon => moon.DiameterKm >= (filter.Diameter?.Min ?? 0) && moon.DiameterKm <= (filter.Diameter?.Max ?? int.MaxValue));
        return filter.Sort switch
        {
            MoonSort.Planet => found.OrderBy(moon => moon.Planet),
            MoonSort.Diameter => found.OrderBy(moon => moon.DiameterKm),
            _ => found.OrderBy(moon => moon.Name),
        };
    }
}
