#nullable enable

namespace FileRouting.UnitTests.Content;

public sealed class FrontMatterTests
{
    private enum Level
    {
        Easy,
        Hard,
    }

    [Fact]
    public void TOML_gives_the_same_values_as_YAML()
    {
        const string Toml = """
            title = "A [b] # c"
            n = 1_000
            x = 1.5
            on = true
            day = 2026-01-31
            at = 2026-01-31T23:30:00-08:00
            tags = ["a", 'b']
            seo.image = { w = 1 }
            [extra.deep]
            "a b" = 1
            [[links]]
            to = "x"
            [[links]]
            to = "y"
            [links.more]
            z = 1
            """;
        const string Yaml = """
            title: "A [b] # c"
            n: 1000
            x: 1.5
            on: true
            day: 2026-01-31
            at: 2026-01-31 23:30 -0800
            tags: [a, b]
            seo: { image: { w: 1 } }
            extra: { deep: { a b: 1 } }
            links: [{ to: x }, { to: y, more: { z: 1 } }]
            """;
        Assert.Equal(
            Trees.Of(("A.md", $"---\n{Yaml}\n---\nBody")).Clean().Output(),
            Trees.Of(("A.md", $"+++\n{Toml}\n+++\nBody")).Clean().Output()
        );
    }

    [Theory]
    [InlineData("A.md", "+++\ndraft = true\n+++")]
    [InlineData("A.html", "\r\n+++ \r\nDraft = true\r\n+++\r\n")]
    [InlineData("A.razor", "@*\n+++\ndraft = true\n+++\n*@")]
    [InlineData("A.md", "+++\ndraft\u00A0=\u00A0true\n+++")]
    [InlineData("A.md", "---\ndraft:\u00A0true\n---")]
    [InlineData("A.md", "---\ntitle: A\ndraft\u00A0: \u00A0true\u00A0\n---")]
    public void A_draft_is_a_draft_however_it_is_written(string path, string text) =>
        Assert.True(Trees.Of((path, text)).Clean().File(path).IsDraft);

    [Fact]
    public void A_no_break_space_inside_a_value_stays()
    {
        var matter = Read("title: 10\u00A0km\nnote: |\n  Prix\u00A0:\u00A05");
        Assert.Equal(("10\u00A0km", "Prix\u00A0:\u00A05\n"), (matter.Title, matter["note"]));
    }

    [Theory]
    [InlineData("+++\na = 1\nb = \n+++", "A.md:3 FR1007")]
    [InlineData("+++\na = 1\n\na = 2\n+++", "A.md:4 FR1007")]
    [InlineData("+++\ndraft: true\n+++", "A.md:2 FR1007")]
    [InlineData("+++\ndraft = true\nBody", "A.md:1 FR1007")]
    [InlineData("+++\n\n[a]\ncache = 1\n[meta]\n[order]\n+++", "A.md:6 FR2005")]
    [InlineData("+++\n\nJust three signs.", "")]
    public void Bad_TOML_is_reported_at_its_line(string text, string problems) =>
        Assert.Equal(problems, Trees.Of(("A.md", text)).Problems());

    [Theory]
    [InlineData("a = ", "[", 30_000)]
    [InlineData("a = ", "[\"]\",", 10_000)]
    [InlineData("a = ", "{b=", 20_000)]
    public void TOML_that_nests_too_deeply_is_refused_before_it_is_parsed(string start, string level, int count) =>
        Assert.Equal("A.md:1 FR1008", Trees.Of(("A.md", $"+++\n{start}{string.Concat(Enumerable.Repeat(level, count))}\n+++")).Problems());

    [Fact]
    public void TOML_has_the_limits_of_YAML()
    {
        Assert.Contains(
            "32 levels",
            Trees.Of(("A.md", $"+++\n{string.Concat(Enumerable.Repeat("a.", 40))}a = 1\n+++")).Diagnostics[0].Message
        );
        Assert.Contains(
            "10,000 values",
            Trees.Of(("A.md", $"+++\na = [{string.Concat(Enumerable.Repeat("1,", 10_001))}]\n+++")).Diagnostics[0].Message
        );
    }

    [Theory]
    [InlineData("2024-03-05 23:30 -0800", "2024-03-05")]
    [InlineData("\"2024-03-05 00:30:00 +0200\"", "2024-03-05")]
    [InlineData("2024-03-05T23:30:00Z", "2024-03-05")]
    [InlineData("25/03/2024", "2024-03-25")]
    [InlineData("25.03.2024 10:00", "2024-03-25")]
    [InlineData("03/25/2024", "2024-03-25")]
    [InlineData("3.3.2024", "2024-03-03")]
    [InlineData("March 5, 2024", "2024-03-05")]
    public void A_date_with_one_reading_is_the_day_that_was_written(string written, string day)
    {
        var matter = Read("date: " + written);
        var wanted = DateOnly.Parse(day, System.Globalization.CultureInfo.InvariantCulture);
        Assert.Equal(wanted, matter.Get<DateOnly>("date"));
        Assert.Equal(wanted, DateOnly.FromDateTime(matter.Get<DateTime>("date")));
    }

    [Fact]
    public void A_date_keeps_its_offset() =>
        Assert.True(
            new DateTimeOffset(2024, 3, 5, 23, 30, 0, TimeSpan.FromHours(-8)).EqualsExact(
                Read("date: 2024-03-05 23:30 -0800").Get<DateTimeOffset>("date")
            )
        );

    [Theory]
    [InlineData("date: 05.03.2024", true)]
    [InlineData("lastmod: 3/5/2024", true)]
    [InlineData("date: 25/03/24", true)]
    [InlineData("date: 2024-13-45", true)]
    [InlineData("date: Spring 2024", false)]
    public void A_date_in_digits_with_two_readings_or_none_is_reported(string line, bool isReported) =>
        Assert.Equal(isReported ? "A.md:2 FR2005" : "", Trees.Of(("A.md", $"---\n{line}\n---")).Problems());

    [Fact]
    public void It_binds_a_record()
    {
        var post = Read(
                "title: 1.10\ndate: 25/03/2024\nreading_time: 4\nlevel: hard\nauthor: { name: Team }\nco-authors: [{ name: B }]\nscores: 3\nother: 1"
            )
            .As<Post>();
        Assert.Equal(
            ("1.10", new DateOnly(2024, 3, 25), 4, Level.Hard, "Team"),
            (post.Title, post.Date, post.ReadingTime, post.Level, post.Author?.Name)
        );
        Assert.Equal(("B", 3, "en", null), (Assert.Single(post.CoAuthors).Name, Assert.Single(post.Scores), post.Language, post.Summary));
        Assert.Empty(post.Tags);
    }

    [Theory]
    [InlineData("date: 2024-01-02", "Pages/A.md: the front matter has no 'title', which Post needs.")]
    [InlineData("title: A\ndate: soon", "Pages/A.md: 'date' is 'soon', and Post needs a value of the type DateOnly")]
    [InlineData("title: A\ndate: 05.03.2024", "Pages/A.md: 'date' is 05.03.2024, which can be read as more than one date.")]
    [InlineData("title: A\ndate: 2024-01-02\nauthor: { name: [a] }", "Pages/A.md: 'author.name' is a list")]
    [InlineData("title: A\ndate: 2024-01-02\nscores: [1, x]", "Pages/A.md: 'scores' is 'x'")]
    public void A_record_that_cannot_be_bound_names_the_file_and_the_key(string yaml, string message) =>
        Assert.StartsWith(message, Assert.Throws<InvalidOperationException>(() => Read(yaml).As<Post>()).Message);

    /// <summary>It goes from the JSON that the build writes, as the app does.</summary>
    private static FrontMatter Read(string yaml)
    {
        var file = Trees.Of(("A.md", $"---\n{yaml}\n---")).File("A.md");
        var json = new JsonText().Yaml(file.FrontMatter!, markDates: true).ToString();
        return FrontMatterReader.Read(System.Text.Encoding.UTF8.GetBytes(json), file.Path);
    }

    private sealed record Person(string Name);

    private sealed record Post(
        string Title,
        DateOnly Date,
        string[] Tags,
        string? Summary,
        Person? Author,
        Level Level = Level.Easy,
        int ReadingTime = 1
    )
    {
        public string Language { get; init; } = "en";

        public IReadOnlyList<Person> CoAuthors { get; init; } = [];

        public List<int> Scores { get; init; } = [];
    }
}
