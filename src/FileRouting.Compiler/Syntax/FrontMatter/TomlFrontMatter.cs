using System.Globalization;
using System.Text.RegularExpressions;
using Tomlyn;
using Tomlyn.Syntax;

namespace FileRouting.Compiler.Syntax;

/// <summary>Reads TOML through Tomlyn, into the same values as YAML has. No other class names Tomlyn, so it loads only for a file that has TOML.</summary>
internal sealed class TomlFrontMatter(int lineBefore)
{
    private int values;

    /// <summary>Null when it is broken, which is then reported.</summary>
    public static YamlNode? Read(string toml, int lineBefore, string file, DiagnosticBag diagnostics)
    {
        var opening = new SourceLocation(file, lineBefore, 1);
        try
        {
            // Tomlyn has no limit of its own, and would overflow the stack.
            Limits.FrontMatterLevels.Check(TomlNesting.DepthOf(toml));
            var document = Toml.Parse(WithoutNanoseconds(toml));
            if (document.Diagnostics.FirstOrDefault(message => message.Kind == DiagnosticMessageKind.Error) is not { } error)
            {
                return new TomlFrontMatter(lineBefore).ReadDocument(document);
            }

            var line = Math.Min(error.Span.Start.Line + 1, toml.Count(c => c == '\n'));
            diagnostics.BadToml(new SourceLocation(file, lineBefore + line, error.Span.Start.Column + 1), error.Message.TrimEnd('.') + ".");
        }
        catch (PastLimitException past)
        {
            diagnostics.PastLimit(opening, past.Limit);
        }
        catch (Exception error) when (error is SystemException and not OutOfMemoryException)
        {
            // On some broken text, Tomlyn throws where it should report.
            diagnostics.BadToml(opening, "it cannot be read.");
        }

        return null;
    }

    /// <summary>Go writes nine digits of a second, and Tomlyn reads seven.</summary>
    private static string WithoutNanoseconds(string toml) =>
        Regex.Replace(toml, @"(?m)^([^""'#=\n]+=[ \t]*\d{4}-\d\d-\d\d[Tt ]\d\d:\d\d:\d\d\.\d{7})\d+", "$1");

    private static string TextOf(BareKeyOrStringValueSyntax? key) =>
        (key is StringValueSyntax quoted ? quoted.Value : (key as BareKeySyntax)?.Key?.Text) ?? "";

    private static List<string> NamesOf(KeySyntax key) => [TextOf(key.Key), .. key.DotKeys.Select(dotted => TextOf(dotted.Key))];

    /// <summary>Every list of this reader's nodes is one that it can still add to.</summary>
    private static List<YamlNode> ItemsOf(YamlNode node) => (List<YamlNode>)node.Items;

    private static YamlNode Scalar(YamlKind kind, string text) =>
        YamlNode.Plain(text) is var plain && plain.Kind == kind ? plain : new YamlNode(YamlKind.Text, text);

    private YamlNode ReadDocument(DocumentSyntax document)
    {
        var root = Collection(YamlKind.Map, 0);
        AddAll(root, document.KeyValues, 0);
        foreach (var table in document.Tables)
        {
            var names = NamesOf(table.Name!);
            var isItem = table is TableArraySyntax;
            var node = Reach(root, names, isItem ? YamlKind.List : YamlKind.Map, table.Name!, 0);
            if (isItem)
            {
                ItemsOf(node).Add(node = Collection(YamlKind.Map, names.Count));
            }

            AddAll(node, table.Items, names.Count);
        }

        return root;
    }

    private void AddAll(YamlNode map, IEnumerable<KeyValueSyntax> pairs, int depth)
    {
        foreach (var pair in pairs)
        {
            var names = NamesOf(pair.Key!);
            var owner = Reach(map, names.GetRange(0, names.Count - 1), YamlKind.Map, pair.Key!, depth);
            ItemsOf(owner).Add(Keyed(ReadValue(pair.Value, depth + names.Count), names[names.Count - 1], pair.Key!));
        }
    }

    /// <summary>Follows a dotted name, and makes what is not there yet. On the way, an array of tables stands for its last table.</summary>
    private YamlNode Reach(YamlNode node, List<string> names, YamlKind kindOfLast, KeySyntax key, int depth)
    {
        for (var i = 0; i < names.Count; i++)
        {
            var items = ItemsOf(node is { Kind: YamlKind.List, Items: [.., var last] } ? last : node);
            var name = names[i];
            if (items.FindLast(item => item.IsCollection && item.Key == name) is not { } found)
            {
                items.Add(found = Keyed(Collection(i == names.Count - 1 ? kindOfLast : YamlKind.Map, depth + i + 1), name, key));
            }

            node = found;
        }

        return node;
    }

    private YamlNode ReadValue(ValueSyntax? value, int depth)
    {
        if (value is ArraySyntax array)
        {
            var list = Collection(YamlKind.List, depth);
            ItemsOf(list).AddRange(array.Items.Select(item => ReadValue(item.Value, depth + 1)));
            return list;
        }

        if (value is InlineTableSyntax table)
        {
            var map = Collection(YamlKind.Map, depth);
            AddAll(map, table.Items.Select(item => item.KeyValue!), depth);
            return map;
        }

        Count(depth);
        return value switch
        {
            StringValueSyntax text => new YamlNode(YamlKind.Text, ContentMarks.Clean(text.Value ?? "")),
            BooleanValueSyntax flag => new YamlNode(YamlKind.Flag, flag.Value ? "true" : "false"),
            IntegerValueSyntax whole => new YamlNode(YamlKind.Number, whole.Value.ToString(CultureInfo.InvariantCulture)),
            FloatValueSyntax number => Scalar(YamlKind.Number, number.Token!.Text!.Replace("_", "")),
            DateTimeValueSyntax date => Scalar(YamlKind.Date, date.Token!.Text!),
            _ => new YamlNode(YamlKind.Null, ""),
        };
    }

    private YamlNode Collection(YamlKind kind, int depth)
    {
        Count(depth);
        return new YamlNode(kind, "") { Items = new List<YamlNode>() };
    }

    private void Count(int depth)
    {
        Limits.FrontMatterLevels.Check(depth);
        Limits.ExpandedValues.Check(++values);
    }

    private YamlNode Keyed(YamlNode value, string name, KeySyntax key) =>
        value with
        {
            Key = name,
            Line = lineBefore + key.Span.Start.Line + 1,
            Column = key.Span.Start.Column + 1,
        };
}
