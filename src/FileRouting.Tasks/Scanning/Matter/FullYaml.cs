using FileRouting.Tasks.Diagnostics;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace FileRouting.Tasks.Scanning.Matter;

/// <summary>Reads any YAML from YamlDotNet's events, within the limits on nesting and on what aliases expand to.</summary>
internal sealed class FullYaml(Parser parser, int lineBefore)
{
    private readonly Dictionary<string, (YamlNode Node, int Values, int Chars, int Levels)> anchors = [];
    private int values;
    private int chars;
    private int deepest;

    private int Line => lineBefore + (int)(parser.Current?.Start.Line ?? 1);

    /// <summary>Null when it is broken, which is then reported.</summary>
    public static YamlNode? Read(string yaml, int lineBefore, string file, Problems problems)
    {
        var parser = new Parser(new StringReader(yaml));
        var reader = new FullYaml(parser, lineBefore);
        try
        {
            parser.Consume<StreamStart>();
            var root = parser.TryConsume<DocumentStart>(out _) ? reader.ReadNode(0) : null;
            while (parser.MoveNext())
            {
                // Only reading on finds a fault after the last value.
            }

            if (root is null or { Kind: YamlKind.Null or YamlKind.Map })
            {
                return root?.Kind == YamlKind.Map ? root : new YamlNode(YamlKind.Map, "", lineBefore);
            }

            problems.BadFrontMatter(file, lineBefore + 1, "it must be lines of 'key: value', with a space after the colon.");
        }
        catch (PastLimitException past)
        {
            problems.PastLimit(file, reader.Line, past.Limit);
        }
        catch (Exception error) when (error is YamlException or InvalidOperationException or ArgumentException or OverflowException or FormatException)
        {
            // A fault that shows only at the end of the text, such as an open quote, belongs to the last line.
            var line = error is YamlException known ? lineBefore + (int)known.Start.Line : reader.Line;
            problems.BadFrontMatter(file, Math.Min(line, lineBefore + yaml.Count(c => c == '\n')), error is YamlException ? error.Message.TrimEnd('.') + "." : "it cannot be read.");
        }

        return null;
    }

    private YamlNode ReadNode(int depth)
    {
        var (valuesBefore, charsBefore, deepestBefore) = (values, chars, deepest);
        deepest = 0;
        if (parser.TryConsume<AnchorAlias>(out var alias))
        {
            var (node, count, length, levels) = anchors.TryGetValue(alias.Value.Value, out var known) ? known
                : throw new YamlException(alias.Start, alias.End, $"The alias *{alias.Value} has no anchor before it");
            Count(count, length, depth + levels);
            deepest = Math.Max(deepest, deepestBefore);
            return node;
        }

        var start = parser.Consume<NodeEvent>();
        var line = lineBefore + (int)start.Start.Line;
        Count(1, (start as Scalar)?.Value.Length ?? 0, depth);
        var read = start switch
        {
            Scalar { Style: ScalarStyle.Plain, Tag.IsEmpty: true } plain => YamlNode.Plain(plain.Value, line),
            Scalar scalar => new YamlNode(YamlKind.Text, scalar.Value, line),
            SequenceStart => ReadList(line, depth),
            _ => ReadMap(line, depth, start is MappingStart { Style: MappingStyle.Flow }),
        };
        if (!start.Anchor.IsEmpty)
        {
            anchors[start.Anchor.Value] = (read, values - valuesBefore, chars - charsBefore, deepest - depth);
        }

        deepest = Math.Max(deepest, deepestBefore);
        return read;
    }

    private void Count(int count, int length, int depth)
    {
        (values, chars, deepest) = (values + count, chars + length, Math.Max(deepest, depth));
        Limits.FrontMatterLevels.Check(depth);
        Limits.ExpandedValues.Check(values);
        Limits.ExpandedChars.Check(chars);
    }

    private YamlNode ReadList(int line, int depth)
    {
        var list = new YamlNode(YamlKind.List, "", line);
        while (!parser.TryConsume<SequenceEnd>(out _))
        {
            list.Items.Add(ReadNode(depth + 1));
        }

        return list;
    }

    private YamlNode ReadMap(int line, int depth, bool inBraces)
    {
        var map = new YamlNode(YamlKind.Map, "", line);
        while (!parser.TryConsume<MappingEnd>(out _))
        {
            YamlNode key = ReadNode(depth + 1), value = ReadNode(depth + 1);
            if (key.Text == "<<" && value.Kind >= YamlKind.List)
            {
                // First, so that the map's own keys win.
                map.Items.InsertRange(0, value.Kind == YamlKind.Map ? value.Items : value.Items.Where(item => item.Kind == YamlKind.Map).SelectMany(item => item.Items));
            }
            else
            {
                map.Items.Add(value.Named(key.Text, key.Line));
            }
        }

        // "title: {slug}" is a map to YAML, and text to whoever wrote it.
        return depth > 0 && inBraces && map.Items is [{ Kind: YamlKind.Null, Key.Length: > 0 } only]
            ? new YamlNode(YamlKind.Text, "{" + only.Key + "}", line)
            : map;
    }
}
