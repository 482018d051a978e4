using System.ComponentModel.DataAnnotations;
using System.Globalization;

namespace FileRouting.UnitTests.Runtime;

public sealed class CultureTests
{
    [Theory]
    [InlineData("fr", "1,5", typeof(decimal), "1.5")]
    [InlineData("fr", "1.5", typeof(decimal?), "1.5")]
    [InlineData("fr", "1 234,5", typeof(double), "1234.5")]
    [InlineData("fr", "1\u202F234", typeof(int), "1234")]
    [InlineData("fr", "1,5", typeof(int), null)]
    [InlineData("fr", "1.234,5", typeof(decimal), null)]
    [InlineData("de", "1.500", typeof(decimal), "1.500")]
    [InlineData("de", "-1.500,25", typeof(decimal), "-1500.25")]
    [InlineData("de", "1.50,25", typeof(decimal), null)]
    [InlineData("en", "1,500", typeof(decimal), "1500")]
    [InlineData("en", "1,5", typeof(decimal), null)]
    [InlineData("en", "0,500", typeof(float), null)]
    [InlineData("en", "1,2,3", typeof(double), null)]
    [InlineData("en", "1.5,000", typeof(double), null)]
    [InlineData("en-IN", "12,34,567", typeof(long), "1234567")]
    [InlineData("fr", "04/03/2026", typeof(DateOnly), "2026-03-04")]
    [InlineData("en-US", "04/03/2026", typeof(DateOnly), "2026-04-03")]
    [InlineData("en-US", "13/03/2026", typeof(DateOnly), null)]
    [InlineData("fr", "04/03/2026 14:30:00", typeof(DateTime), "2026-03-04T14:30:00")]
    [InlineData("th-TH", "2026-03-04", typeof(DateTime), "2026-03-04")]
    [InlineData("fi", "14:30", typeof(TimeOnly), "14:30:00.0000000")]
    public void A_query_value_is_read_in_the_culture_of_its_page(string culture, string text, Type type, string expected)
    {
        var query = new QueryValues("v=" + Uri.EscapeDataString(text), new CultureInfo(culture));
        if (expected is null)
        {
            Assert.Equal(400, Assert.Throws<RouteStatusException>(() => query.Read("v", type)).StatusCode);
        }
        else
        {
            Assert.Equal(expected, ValueText.Format(query.Read("v", type)));
        }
    }

    [Fact]
    public void What_a_link_writes_and_what_Razor_writes_come_back_in_every_culture()
    {
        object[] values =
        [
            -1234.5m,
            0.25,
            1234567,
            -7L,
            new DateOnly(2026, 3, 4),
            new DateTime(2026, 3, 4, 14, 30, 0),
            new TimeOnly(14, 30),
        ];
        string[] names =
        [
            "en-US",
            "fr",
            "de",
            "de-CH",
            "sv",
            "fi",
            "ru",
            "pt-BR",
            "es",
            "hi",
            "ja",
            "ko",
            "zh-Hant",
            "th-TH",
            "tr",
            "he",
            "ar-EG",
            "nl",
            "pl",
        ];
        foreach (var culture in names.Select(CultureInfo.GetCultureInfo))
        {
            foreach (var value in values)
            {
                Assert.Equal((culture, value), (culture, CultureText.Read(ValueText.Format(value), value.GetType(), culture)));
                Assert.Equal((culture, value), (culture, CultureText.Read(Convert.ToString(value, culture), value.GetType(), culture)));
            }
        }
    }

    [Theory]
    [InlineData("1,5", typeof(decimal), false)]
    [InlineData("04/03/2026", typeof(DateOnly), true)]
    public void A_value_that_Blazor_would_read_in_another_way_is_refused(string text, Type type, bool isTakenByGuard) =>
        Assert.Throws<RouteStatusException>(() =>
            new QueryValues("v=" + text, new CultureInfo("fr")).ReadAsBlazor("v", type, isTakenByGuard)
        );

    [Fact]
    public void The_limits_of_a_range_do_not_depend_on_the_first_culture()
    {
        ValidationAttribute[] rules = [new RangeAttribute(typeof(decimal), "0.5", "9.5")];
        foreach (var culture in new[] { "de", "fr", "en" })
        {
            CultureInfo.CurrentCulture = new CultureInfo(culture);
            QueryValues.Validate("v", 1.5m, rules);
            Assert.Throws<RouteStatusException>(() => QueryValues.Validate("v", 10m, rules));
        }
    }

    [Theory]
    [InlineData("en;zh-Hans;zh-Hant", "zh-TW", "zh-Hant")]
    [InlineData("en;zh-Hant;zh-Hans", "ZH-cn", "zh-Hans")]
    [InlineData("en;zh-CN;zh-TW", "zh-HK", "zh-TW")]
    [InlineData("en;zh-Hans;zh-Hant", "zh-Hant-HK", "zh-Hant")]
    [InlineData("en;pt-BR;pt", "pt-PT", "pt")]
    [InlineData("en;pt-BR", "pt", "pt-BR")]
    [InlineData("en;fr", "it", "en")]
    public void A_language_finds_its_parent_culture(string locales, string wanted, string expected)
    {
        var settings = new LocaleSettings(locales.Split(';'), prefixesFirst: true);
        Assert.Equal(expected, settings.Best([wanted]));
    }

    [Fact]
    public void A_tag_of_any_length_costs_memory_in_proportion()
    {
        var (settings, tag) = (
            new LocaleSettings(["en", "fr"], prefixesFirst: true),
            "fr" + string.Concat(Enumerable.Repeat("-a", 15_000))
        );
        var before = GC.GetAllocatedBytesForCurrentThread();

        Assert.Equal("fr", settings.Best([tag]));
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 20 * tag.Length);
    }
}
