using System.ComponentModel.DataAnnotations;
using System.Globalization;
using System.Text.Json;

namespace FileRouting.UnitTests.Runtime;

public sealed class InputTests
{
    private static readonly string[] Texts = ["", " ", "a&b=c", "é日本😀", "%41+", "a\r\nb", "[0].x", "null"];
    private static readonly string[] Names =
    [
        "Title",
        "input",
        "Lines",
        "Price",
        "Tags",
        "Parent",
        "Due",
        "Size",
        "IsPaid",
        "Codes",
        "0",
        "7",
        "-1",
        "2147483647",
        "99999999999",
        ".",
        "[",
        "]",
        "&",
        "=",
        "%",
        "%ZZ",
        "1,5",
        "on",
        "\ud800",
    ];

    public enum Size
    {
        Small,
        Large,
    }

    [Theory]
    [InlineData("en-US")]
    [InlineData("fr-FR")]
    [InlineData("ar-SA")]
    public void Any_input_comes_back_equal(string culture)
    {
        for (var seed = 0; seed < 500; seed++)
        {
            var order = RandomOrder(new Random(seed), depth: 0);
            var (back, errors) = Cultures.Run(new CultureInfo(culture), () => InputBinder.Bind(typeof(Order), InputWriter.Write(order)));
            Assert.Empty(errors);
            Assert.Equal(JsonSerializer.Serialize(order), JsonSerializer.Serialize(back));
        }
    }

    [Fact]
    public void Any_fields_give_an_input_an_error_or_a_refusal()
    {
        var (random, seen) = (new Random(1), new HashSet<string>());
        for (var done = 0; done < 20_000; done++)
        {
            var fields = new FormFields
            {
                Action = "",
                Model = Noise(),
                IsWhole = random.Next(2) == 0,
            };
            fields.Texts.AddRange(Enumerable.Range(0, random.Next(4)).Select(_ => (Noise(), Noise())));
            try
            {
                var (input, errors) = InputBinder.Bind(typeof(Order), fields);
                Assert.True(input is not null || errors.Count > 0);
                seen.Add(errors.Count > 0 ? "invalid" : "valid");
            }
            catch (RouteStatusException)
            {
                seen.Add("refused");
            }
        }

        Assert.Equal(["invalid", "refused", "valid"], seen.Order());

        string Noise() => string.Join(random.Next(2) == 0 ? "." : "", random.GetItems(Names, random.Next(50) == 0 ? 20 : random.Next(4)));
    }

    [Theory]
    [InlineData("input.Title=a\r\nb", "Title=a%0Ab")]
    [InlineData("title=a", "Title=a")]
    [InlineData("Data.Edit.Size=large", "Size=Large")]
    [InlineData("parent.Title=a", "Title=a")]
    [InlineData("Parent.Title=a", "Parent.Title=a")]
    [InlineData("IsPaid=false IsPaid=on", "IsPaid=true")]
    [InlineData("Tags=x Tags= Tags=y", "Tags=&Tags[0]=x&Tags[1]=y&")]
    [InlineData("Lines[9].Price=1,5 Lines[4].Price=2.5", "Lines[0].Price=2.5&Lines[0].Note&Lines[1]=&Lines[1].Price=1.5")]
    [InlineData("Due=04/03/2026", "Due=2026-03-04")]
    [InlineData("Due=", "&Due&")]
    public void A_field_fills_the_member_that_it_names(string fields, string written) =>
        Assert.Contains(written, InputWriter.Write(Bind<Order>(fields).Input).Model);

    [Theory]
    [InlineData(true, "", "IsPaid=true", "Tags[0]=x")]
    [InlineData(true, "IsPaid= Tags=", "IsPaid=false", "Tags=&Codes")]
    [InlineData(false, "", "IsPaid=false", "Tags=&Codes")]
    public void A_box_that_is_off_and_a_list_with_nothing_chosen_replace_the_model(bool hasScript, string fields, string box, string list)
    {
        var written = InputWriter.Write(Bind<Order>(fields, "Title=Kept&IsPaid=true&Tags[0]=x", hasScript).Input).Model;
        Assert.All(["Title=Kept", box, list], pair => Assert.Contains(pair, written));
    }

    [Theory]
    [InlineData("Name=a Home.Street=b", "")]
    [InlineData("Name=a Home.Street=b Email=", "")]
    [InlineData("Home.Street=b", "Name: The Full name field is required.")]
    [InlineData("Name=a", "Home.Street: The Street field is required.")]
    [InlineData("Name=a Home.Street=b Age=x", "Age: The Age field must be a whole number.")]
    [InlineData("Name=a Home.Street=b Age=", "Age: The Age field is required.")]
    [InlineData("Name=a Home.Street=b Age=200", "Age: Too old.")]
    [InlineData("Name=a Home.Street=b Others[0].Street=c Others[1].Street=", "Others[1].Street: The Street field is required.")]
    [InlineData("Name=a Home.Street=a", "Name: Not your street.")]
    [InlineData("Name=boom Home.Street=a", ": The form is not valid.")]
    public void Validation_reaches_every_level(string fields, string errors) =>
        Assert.Equal(errors, string.Join(", ", Bind<Person>(fields).Errors.Select(error => $"{error.Key}: {Assert.Single(error.Value)}")));

    [Fact]
    public void A_null_cannot_take_an_object_past_its_rules() =>
        Assert.Equal(["Home", "Others[0]"], Bind<Person>("Name=a", model: "Home&Others[0]").Errors.Keys);

    [Fact]
    public void The_fields_of_a_loop_variable_are_refused_and_never_taken_for_the_inputs_own() =>
        Assert.Contains("'line.Title'", Assert.Throws<RouteStatusException>(() => Bind<Order>("input.Title=a line.Title=b")).Message);

    [Theory]
    [InlineData(typeof(string), "cannot fill a String")]
    [InlineData(typeof(Holder<Dictionary<string, string>>), "cannot fill a Dictionary")]
    [InlineData(typeof(Holder<List<Stream>>), "cannot fill a Stream")]
    [InlineData(typeof(Holder<GetterOnly>), "cannot set GetterOnly.Tags")]
    [InlineData(typeof(Holder<(int, int)>), "'item1'")]
    public void A_type_that_a_form_cannot_fill_is_refused_by_name(Type type, string cause) =>
        Assert.Contains(cause, Assert.Throws<InvalidOperationException>(() => InputShape.TypesIn(type)).Message);

    [Fact]
    public void An_input_that_holds_itself_is_refused()
    {
        var order = new Order();
        order.Parent = order;
        Assert.Contains("holds itself", Assert.Throws<InvalidOperationException>(() => InputWriter.Write(order)).Message);
    }

    private static (object Input, Dictionary<string, string[]> Errors) Bind<T>(string fields, string model = "", bool isWhole = false)
    {
        var posted = new FormFields
        {
            Action = "",
            Model = model,
            IsWhole = isWhole,
        };
        posted.Texts.AddRange(
            fields.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(pair => (pair.Split('=')[0], pair.Split('=')[1]))
        );
        return Cultures.Run(new CultureInfo("fr-FR"), () => InputBinder.Bind(typeof(T), posted));
    }

    private static Order RandomOrder(Random random, int depth)
    {
        return new()
        {
            Title = Maybe(Text),
            IsPaid = random.Next(2) == 0,
            Size = Maybe<Size?>(() => (Size)random.Next(2)),
            Due = Maybe<DateOnly?>(() => DateOnly.FromDayNumber(random.Next(DateOnly.MaxValue.DayNumber))),
            At = new DateTimeOffset(
                random.NextInt64(TimeSpan.TicksPerDay, 3_000_000_000_000_000_000),
                TimeSpan.FromHours(random.Next(-12, 13))
            ),
            Weight = random.NextDouble() * Math.Pow(10, random.Next(-30, 30)),
            Tags = Maybe(() => Several(() => Maybe(Text))),
            Codes = Maybe(() => Several(() => Several(() => Maybe<int?>(() => random.Next())).ToArray()).ToArray()),
            Lines = Several(() => Maybe(() => new Line(random.Next(-99_999, 99_999) / 1000m, Maybe(Text)))),
            Parent = depth < 3 ? Maybe(() => RandomOrder(random, depth + 1)) : null,
        };

        string Text() => string.Concat(random.GetItems(Texts, random.Next(3)));
        T Maybe<T>(Func<T> make) => random.Next(4) == 0 ? default : make();
        List<T> Several<T>(Func<T> make) => [.. Enumerable.Range(0, random.Next(3)).Select(_ => make())];
    }

    public sealed class Order
    {
        public string Title { get; set; } = "Untitled";
        public bool IsPaid { get; set; } = true;
        public Size? Size { get; init; } = InputTests.Size.Large;
        public DateOnly? Due { get; set; }
        public DateTimeOffset At { get; set; }
        public double Weight { get; set; }
        public List<string> Tags { get; set; } = ["new"];
        public int?[][] Codes { get; set; }
        public IReadOnlyList<Line> Lines { get; set; }
        public Order Parent { get; set; }
    }

    public sealed record Line(decimal Price, string Note = null);

    public sealed record Holder<T>(T Value);

    public sealed class GetterOnly
    {
        public List<string> Tags { get; } = [];
    }

#nullable enable
    public sealed class Address
    {
        [Required]
        public string Street { get; set; } = "";
    }

    public sealed record Person([Display(Name = "Full name")] string Name, [Range(0, 150, ErrorMessage = "Too old.")] int Age = 0)
        : IValidatableObject
    {
        private readonly bool isMade = Name != "boom" ? true : throw new ArgumentException("Not for the user.");

        public Address Home { get; set; } = new();

        [EmailAddress]
        public string? Email { get; set; }

        public List<Address> Others { get; set; } = [];

        public IEnumerable<ValidationResult> Validate(ValidationContext validationContext) =>
            isMade && Name == Home.Street ? [new("Not your street.", [nameof(Name)])] : [];
    }
}
