namespace FileRouting.Benchmarks.Soak;

/// <summary>One request, and the answer that is right for it.</summary>
/// <param name="Kind">What the report counts it as.</param>
/// <param name="Target">Sent exactly as written.</param>
/// <param name="Statuses">Any of these is right. With none, the visitor hangs up without reading.</param>
/// <param name="Text">What the body must have.</param>
internal sealed record Errand(string Kind, string Target, int[] Statuses, string Text = "")
{
    public const string Domain = "soak.test";

    private static readonly string[] Malformed =
    [
        "%",
        "%zz",
        "%00",
        "%ff%fe",
        "%2e%2e%2f",
        "a//b",
        "%5C",
        "%252F",
        "<script>",
        "99999999999999999999",
        new string('x', 3000),
    ];

    public string Host { get; init; } = Domain;

    /// <summary>Where the page's form must lead. Null when it is not to be sent.</summary>
    public string AfterAction { get; init; }

    /// <summary>Values that never repeat show up any table that grows with the URLs that it has seen.</summary>
    public static Errand Pick(Random random, string visitor)
    {
        var (id, popular) = (random.Next(), random.Next(40));
        var (item, name) = (Item(id, visitor), visitor ?? "nobody");
        return random.Next(100) switch
        {
            < 3 when visitor is not null => new(
                "an action on one's own subdomain",
                $"/desk/{id / 2}",
                [200],
                $"item {id / 2} for {name} on {name}."
            )
            {
                Host = $"{name}.{Domain}",
                AfterAction = $"/desk/{id / 2 + 1}",
            },
            < 6 => new("another's subdomain", $"/desk/{id}", [403]) { Host = $"owner{id}.{Domain}" },
            < 10 => new("the template's home page", "/", [200], "</html>"),
            < 25 => new("a page with a loader", $"/soak/items/{id}", [200], item),
            < 45 => new("a cached page", $"/soak/cached/{popular}{(id % 3 == 0 ? $"?from={id}" : "")}", [200], Item(popular, visitor)),
            < 48 => new("a streamed page", $"/soak/streamed/{id}", [200], item),
            < 53 => new("an interactive page", $"/soak/live/{id}", [200], item),
            < 62 when visitor is not null => new("one's own guarded page", $"/soak/own/{name}/{id}", [200], item),
            < 67 => new("another's guarded page", $"/soak/own/owner{popular}/{id}", [403]),
            < 75 => new("an endpoint", $"/soak/api/{id}", [200], item),
            < 81 => new("a loader that throws", "/soak/broken", [500], "soak error page"),
            < 88 => new("an unknown URL", $"/soak/missing-{id}", [404], "soak not-found page"),
            < 94 => new("a malformed URL", $"/soak/items/{Malformed[id % Malformed.Length]}", [400, 404]),
            _ => new(
                "a dropped connection",
                (id % 3) switch
                {
                    0 => $"/soak/cached/{popular}",
                    1 => $"/soak/streamed/{id}",
                    _ => $"/soak/items/{id}",
                },
                []
            ),
        };
    }

    private static string Item(int id, string visitor) => $"item {id} for {visitor ?? "nobody"}.";
}
