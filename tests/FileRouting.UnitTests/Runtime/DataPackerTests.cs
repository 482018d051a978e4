using System.Text.Json;
using System.Text.Json.Serialization;

namespace FileRouting.UnitTests.Runtime;

public sealed class DataPackerTests
{
    private readonly JsonSerializerOptions options = NewOptions();

    [Fact]
    public void Any_shape_arrives_equal_or_is_refused_by_name()
    {
        var shapes = new DataShapes(new Random(25));
        var names = Enumerable.Range(0, 400).Select(_ => shapes.AddSample()).ToList();
        var (assembly, packer) = (Compiled.Assembly(Trees.Of(), shapes.Source), new DataPacker(options));
        var refused = 0;
        foreach (var sample in names.Select(assembly.GetType))
        {
            var (make, show) = (sample.GetMethod("Make"), sample.GetMethod("Show"));
            var data = make.Invoke(null, null);
            if (Record.Exception(() => packer.Pack(new LoadedData(data), make.ReturnType, "Page.razor")) is { } refusal)
            {
                Assert.Contains($"because {make.ReturnType.Name}", Assert.IsType<DataTransferException>(refusal).Message);
                refused++;
            }
            else
            {
                Assert.Equal(show.Invoke(null, [data]), show.Invoke(null, [Send(packer, packer, data, make.ReturnType)]));
            }
        }

        // Refusing all, or nothing, would pass the loop.
        Assert.InRange(refused, 40, 300);
    }

    [Fact]
    public void Private_setters_lists_without_setters_and_NaN_arrive()
    {
        var copy = Send(new Account().Pay(120, "rent"));
        Assert.Equal((120m, "rent", "rent", double.NaN), (copy.Balance, Assert.Single(copy.Lines), Assert.Single(copy.Notes), copy.Rate));
    }

    [Fact]
    public void A_cycle_arrives_as_a_cycle_inside_a_record_too()
    {
        var order = new Order();
        order.Lines.Add(new Line { Order = order });
        var copy = Send(new Receipt(order, order.Lines[0]));

        Assert.Same(copy.Order, copy.Line.Order);
        Assert.Same(copy.Line, copy.Order.Lines[0]);
    }

    [Fact]
    public void What_a_class_ignores_or_computes_is_not_sent_and_is_no_loss()
    {
        var json = DataPacker.ToText(
            new DataPacker(options).Pack(new LoadedData(new Member("ada") { Hash = "secret" }), typeof(Member), "")
        );
        Assert.Equal("""{"data":{"Name":"ada"}}""", json);
    }

    [Fact]
    public void A_derived_type_is_refused_by_its_member_and_its_own_values_are_not_in_the_message()
    {
        var error = Assert.Throws<DataTransferException>(() => Send(new Kennel([new Dog("secret")])));
        Assert.StartsWith(
            "Page.razor: its data cannot travel to WebAssembly, because Kennel.Pets[0] is a Dog and would arrive as a Pet.",
            error.Message
        );
    }

    [Fact]
    public void The_options_of_the_app_apply_and_a_client_that_lacks_them_refuses()
    {
        options.PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower;
        var (server, account) = (new DataPacker(options), new Account().Pay(120, "rent"));

        Assert.Equal(120, ((Account)Send(server, new DataPacker(options), account, typeof(Account))).Balance);
        var error = Assert.Throws<DataTransferException>(() => Send(server, new DataPacker(NewOptions()), account, typeof(Account)));
        Assert.Contains("Account.Balance is not what the server has sent", error.Message);
    }

    private static JsonSerializerOptions NewOptions() => new FileRoutingOptions(typeof(Account).Assembly).Json;

    private static object Send(DataPacker server, DataPacker browser, object data, Type type) =>
        browser
            .Unpack(DataPacker.Parse(DataPacker.ToText(server.Pack(new LoadedData(data), type, "Page.razor"))), type, "Page.razor")
            .Value;

    private T Send<T>(T data) => (T)Send(new DataPacker(options), new DataPacker(options), data, typeof(T));

    private sealed class Account
    {
        private readonly HashSet<string> notes = [];

        public decimal Balance { get; private set; }

        public List<string> Lines { get; } = [];

        public IReadOnlyCollection<string> Notes => notes;

        public double Rate { get; private set; }

        public Account Pay(decimal amount, string line)
        {
            (Balance, Rate) = (amount, double.NaN);
            Lines.Add(line);
            notes.Add(line);
            return this;
        }
    }

    private sealed class Order
    {
        public List<Line> Lines { get; } = [];
    }

    private sealed class Line
    {
        public Order Order { get; set; }
    }

    private sealed record Receipt(Order Order, Line Line);

    private sealed record Member(string Name)
    {
        [JsonIgnore]
        public string Hash { get; init; }

        public string Greeting => $"Hello {Name}, it is {DateTime.Now.Ticks}";
    }

    private record Pet;

    private sealed record Dog(string Chip) : Pet;

    private sealed record Kennel(Pet[] Pets);
}
