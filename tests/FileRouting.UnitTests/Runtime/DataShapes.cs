using System.Text;

namespace FileRouting.UnitTests.Runtime;

/// <summary>Writes the source of random classes, records and structs, each with a sample, and a text of all that it holds.</summary>
internal sealed class DataShapes(Random random)
{
    private readonly StringBuilder source = new(
        """
        using System; using System.Linq; using System.Collections.Generic; using System.Collections.Immutable; using System.Collections.ObjectModel;
        public enum Shade { Light, Dark }
        """
    );
    private int count;

    public string Source => source.ToString();

    /// <summary>Adds a class with the methods <c>Make</c> and <c>Show</c>, and returns its name.</summary>
    public string AddSample()
    {
        var (value, name) = (Declared(depth: 0), $"Sample{count++}");
        source.AppendLine(
            null,
            $"public static class {name} {{ public static {value.Type} Make() => {value.Sample}; public static string Show({value.Type} it) => {value.Show("it")}; }}"
        );
        return name;
    }

    private static Shape Simple(string type, string sample, string format = "") =>
        new(type, sample, it => $"FormattableString.Invariant($\"{{({it}){format}}}\")");

    private T Pick<T>(params T[] items) => items[random.Next(items.Length)];

    private Shape Any(int depth) =>
        random.Next(depth > 2 ? 1 : 4) switch
        {
            0 or 1 => Leaf(),
            2 => Collection(Any(depth + 1)),
            _ => Declared(depth + 1),
        };

    private Shape Leaf() =>
        Pick(
            Simple("int", $"{random.Next(1, 999)}"),
            Simple("long", "long.MaxValue"),
            Simple("decimal", "120.50m"),
            Simple("double", Pick("double.NaN", "double.NegativeInfinity", "0.1")),
            Simple("float?", Pick("float.NaN", "(float?)null")),
            Simple("string", Pick("\"<é😀>\"", "\"\"", "\"text\"", "\"a\" + '\\uD800'")),
            Simple("Shade", "Shade.Dark"),
            Simple("DateTime", $"new DateTime(2026, 3, 4, 5, 6, 7, DateTimeKind.{Pick("Utc", "Local", "Unspecified")})", ":O"),
            Simple("DateTimeOffset", "new DateTimeOffset(2026, 3, 4, 5, 6, 7, TimeSpan.FromHours(2))", ":O"),
            Simple("Uri", "new Uri(\"https://example.org/a\")"),
            Simple("(int, string)", "(1, \"one\")"),
            Simple("System.Numerics.BigInteger", "System.Numerics.BigInteger.Pow(10, 30)"),
            new("object", "(object)7", it => $"({it})?.GetType().Name")
        );

    private Shape Collection(Shape item)
    {
        var (items, name) = ($"new {item.Type}[] {{ {item.Sample}, default }}", $"item{count++}");
        var kind = Pick(
            "List",
            "IReadOnlyList",
            "IEnumerable",
            "HashSet",
            "Queue",
            "Stack",
            "ObservableCollection",
            "ImmutableList",
            "Dictionary"
        );
        var comparer = Pick("", "", "StringComparer.OrdinalIgnoreCase");
        return kind == "Dictionary"
            ? new(
                $"Dictionary<string, {item.Type}>",
                $"new Dictionary<string, {item.Type}>({comparer}) {{ [\"Key\"] = {item.Sample} }}",
                it => $"({it})?.ContainsKey(\"KEY\") + {Join($"({it})?.Values")}"
            )
            : new(
                $"{kind}<{item.Type}>",
                kind == "ImmutableList" ? $"ImmutableList.Create({items})"
                    : kind[0] == 'I' ? items
                    : $"new {kind}<{item.Type}>({items})",
                Join
            );

        string Join(string it) => $"string.Join('|', ({it})?.Select({name} => {item.Show(name)}) ?? [\"null\"])";
    }

    private Shape Declared(int depth)
    {
        var name = $"Type{count++}";
        var kind = Pick("class", "class", "record", "struct", "positional", "derived", "cyclic");
        var members = Enumerable.Range(0, random.Next(1, 4)).Select(i => (Name: $"Value{i}", Shape: Any(depth))).ToList();
        var samples = string.Join(", ", members.Select(member => member.Shape.Sample));
        var parameters = string.Join(", ", members.Select(member => $"{member.Shape.Type} {member.Name}"));
        var shown = string.Join(" + ',' + ", members.Select(member => member.Shape.Show("this." + member.Name)).Prepend("GetType().Name"));
        var text = $"public override string ToString() => {shown}{(kind == "cyclic" ? " + (Child?.Parent == this)" : "")};";
        if (kind == "positional")
        {
            source.AppendLine(null, $"public record {name}({parameters}) {{ {text} }}");
            return Simple(name, $"new {name}({samples})");
        }

        var (declarations, assignments) = (new StringBuilder(), new StringBuilder());
        foreach (var (member, shape) in members)
        {
            var field = "_" + member.ToLowerInvariant();
            var (declaration, target) = Pick(
                ($"public {shape.Type} {member} {{ get; {Pick("set;", "init;", "private set;", "internal set;", "")} }}", member),
                ($"public {shape.Type} {member} {{ get; {Pick("private set;", "")} }}", member),
                ($"public {Pick("readonly", "")} {shape.Type} {member};", member),
                ($"private readonly {shape.Type} {field}; public {shape.Type} {member} => {field};", field),
                (
                    $"private {shape.Type} other{member}; {Pick("public", "private")} {shape.Type} {member} => other{member};",
                    "other" + member
                )
            );
            declarations.Append(declaration).Append(' ');
            assignments.Append(null, $"this.{target} = {member}; ");
        }

        var (extra, link) =
            kind == "cyclic" ? ($"public {name}Child Child {{ get; set; }}", $"Child = new {name}Child {{ Parent = this }};") : ("", "");
        var plain = kind == "struct" ? "" : Pick("", $"private {name}() {{ }}", $"public {name}() {{ }}");
        source.AppendLine(
            null,
            $"public {(kind is "record" or "struct" ? kind : "class")} {name} {{ {declarations} {extra} {plain} {text}"
        );
        source.AppendLine(null, $"public {name}({parameters}) {{ {assignments} {link} }} }}");
        source.AppendLine(null, $"public class {name}Child {{ public {name} Parent {{ get; set; }} }}");
        if (kind == "derived")
        {
            source.AppendLine(null, $"public class {name}More() : {name}({samples});");
        }

        return Simple(name, kind == "derived" ? $"new {name}More()" : $"new {name}({samples})");
    }

    /// <param name="Show">Gives the expression that turns another, of this type, into a text of all that it holds.</param>
    private sealed record Shape(string Type, string Sample, Func<string, string> Show);
}
