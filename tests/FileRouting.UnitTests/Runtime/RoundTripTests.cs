using System.Globalization;
using System.Text.Json;
using FileRouting.Generated;

namespace FileRouting.UnitTests.Runtime;

/// <summary>What a link writes, a request reads back: in one culture and then in another, for seeded random values.</summary>
public sealed class RoundTripTests
{
    private static readonly string[] Cultures = ["", "de-DE", "ar-SA", "sv-SE", "tr-TR", "th-TH", "fa-IR"];
    private static readonly string[] Pieces = ["a", "I", " ", "+", "&", "=", "%2F", "#", "?", "/", ".", "é", "😀", "on", "\n", ","];

    internal enum Shade
    {
        Red,
        RED,
        DarkBlue = -4,
    }

    [Flags]
    public enum Sides
    {
        None = 0,
        Left = 1,
        Right = 2,
    }

    [Fact]
    public void A_record_comes_back_equal() =>
        ForEachSeed(random =>
        {
            var filter = new Filter(
                Text(random),
                random.Next(2) == 0,
                Some(random, AnyRange(random)),
                Some(random, Text(random)),
                random.Next(3)
            )
            {
                Shades = [.. Enumerable.Range(0, random.Next(3)).Select(_ => random.GetItems(Enum.GetValues<Shade>(), 1)[0])],
                Sides = (Sides)random.Next(4),
                Open = random.Next(2) == 0,
                Amounts = [.. Enumerable.Range(0, 1 + random.Next(2)).Select(_ => Amount(random))],
                Size = random.Next(3) == 0 ? new Range(1, 5) : AnyRange(random) with { Max = random.Next(4, 7) },
                At =
                    random.Next(2) == 0
                        ? null
                        : new DateTimeOffset(random.NextInt64(1L << 50, 1L << 61), TimeSpan.FromHours(random.Next(-9, 9))),
                Ratio = random.Next(2) == 0 ? 0 : random.NextDouble() * 1e-9,
            };
            var query = new LinkBuilder().To("/", null, filter)[1..];
            SwitchCulture(random);
            Assert.Equal(JsonSerializer.Serialize(filter), JsonSerializer.Serialize(Read<Filter>(query)));
        });

    [Fact]
    public void A_value_of_a_typed_matcher_comes_back_equal()
    {
        var links = new LinkBuilder().TypeMustBeEnumOrIParsable<Money>("money", null).TypeMustBeEnumOrIParsable<Shade>("shade", null);
        links.TypeMustBeEnumOrIParsable<Sides>("sides", null).TypeMustBeEnumOrIParsable<DateOnly>("day", null);
        const string Pattern = "/[a=money]/[b=shade]/[c=sides]/[d=day]";
        var routes = new UrlTrie<RouteFile>();
        routes.Add(links.Patterns.Parse(Pattern), new PageFile("", null));
        ForEachSeed(random =>
        {
            object[] values =
            [
                Amount(random),
                random.GetItems(Enum.GetValues<Shade>(), 1)[0],
                (Sides)random.Next(4),
                DateOnly.FromDayNumber(random.Next(DateOnly.MaxValue.DayNumber)),
            ];
            var path = links.To(Pattern, values);
            SwitchCulture(random);
            var entries = routes.Match(path, out var texts);
            Assert.Equal(values, RouteValues.From(entries[0], texts, path).All.Select(value => value.Typed));
        });
    }

    [Fact]
    public void Defaults_are_left_out() => Assert.Equal("/?name=a", new LinkBuilder().To("/", null, new Filter("a", false)));

    [Fact]
    public void A_value_that_would_come_back_as_another_is_refused()
    {
        var plain = new Filter("a", false);
        var deep = Enumerable.Range(0, 9).Aggregate(new Range(1), (inner, _) => new Range(Inner: inner));
        Filter[] filters =
        [
            plain with
            {
                Name = "",
            },
            plain with
            {
                Name = "\ud800",
            },
            plain with
            {
                Amounts = [],
            },
            plain with
            {
                Size = null,
            },
            plain with
            {
                Shades = [(Shade)77],
            },
            plain with
            {
                Shades = new Shade[1001],
            },
            plain with
            {
                Price = deep,
            },
        ];
        Assert.All(filters, filter => Assert.Throws<ArgumentException>(() => new LinkBuilder().To("/", null, filter)));
    }

    [Fact]
    public void A_required_value_that_is_missing_is_a_bad_request() =>
        Assert.Equal(400, Assert.Throws<RouteStatusException>(() => Read<Filter>("?name=&sale=on")).StatusCode);

    [Theory]
    [InlineData(typeof(int))]
    [InlineData(typeof(Tuple<Dictionary<string, int>>))]
    [InlineData(typeof(Tuple<Range[]>))]
    [InlineData(typeof(Tuple<IDisposable>))]
    [InlineData(typeof(Tuple<object>))]
    public void A_type_that_cannot_be_bound_is_refused_with_its_file(Type type) =>
        Assert.StartsWith(
            "Pages/A.razor: [RouteQuery]",
            Assert.Throws<InvalidOperationException>(() => QueryShape.Require(type, "Pages/A.razor")).Message
        );

    private static T Read<T>(string query) => (T)QueryRecordReader.Read(QueryShape.Of(typeof(T)), new QueryValues(query));

    private static void ForEachSeed(Action<Random> check)
    {
        var before = CultureInfo.CurrentCulture;
        try
        {
            for (var seed = 0; seed < 2000; seed++)
            {
                var random = new Random(seed);
                SwitchCulture(random);
                check(random);
            }
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    private static void SwitchCulture(Random random) =>
        CultureInfo.CurrentCulture = CultureInfo.GetCultureInfo(Cultures[random.Next(Cultures.Length)]);

    private static string Text(Random random) => string.Concat(random.GetItems(Pieces, random.Next(1, 5)));

    private static Money Amount(Random random) => new(random.Next(-100_000, 100_000) / 100m);

    private static T Some<T>(Random random, T value) => random.Next(2) == 0 ? default : value;

    private static Range AnyRange(Random random) =>
        new(random.Next(3) - 1, Some<int?>(random, random.Next(9)), random.Next(4) == 0 ? new Range(random.Next(2)) : null);

    public sealed record Range(int Min = 0, int? Max = null, Range Inner = null);

#nullable enable annotations
    internal sealed record Filter(string Name, bool Sale, Range? Price = null, string? Note = null, int Page = 1)
    {
        public Shade[] Shades { get; init; } = [];
        public Sides Sides { get; init; }
        public bool Open { get; init; } = true;
        public List<Money> Amounts { get; init; } = [new(1)];
        public Range? Size { get; init; } = new(1, 5);
        public DateTimeOffset? At { get; init; }
        public double Ratio { get; init; }
    }

#nullable restore

    /// <summary>As many do, it pays no heed to the format provider.</summary>
    public readonly record struct Money(decimal Value) : IParsable<Money>
    {
        public static Money Parse(string s, IFormatProvider provider) => throw new NotSupportedException();

        public static bool TryParse(string s, IFormatProvider provider, out Money result)
        {
            result = new(decimal.Parse(s[1..], CultureInfo.CurrentCulture));
            return s[0] == '€';
        }

        public override string ToString() => $"€{Value}";
    }
}
