using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace FileRouting.Compiler.Syntax;

/// <summary>Reads any YAML from YamlDotNet's events, within the limits on nesting and on what aliases expand to.</summary>
internal sealed class FullYaml(Parser parser, int lineBefore)
{
    private readonly Dictionary<string, (YamlNode Node, int Values, int Chars, int Levels)> anchors = [];
    private int values;
    private int chars;
    private int deepest;

    /// <summary>Null when it is broken, which is then reported.</summary>
    public static YamlNode? Read(string yaml, int lineBefore, string file, DiagnosticBag diagnostics)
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
                return root?.Kind == YamlKind.Map ? root : YamlNode.EmptyMap;
            }

            diagnostics.BadFrontMatter(root.LocationIn(file), "it must be lines of 'key: value', with a space after the colon.");
        }
        catch (PastLimitException past)
        {
            diagnostics.PastLimit(reader.Locate(file, parser.Current?.Start), past.Limit);
        }
        catch (Exception error)
            when (error is YamlException or InvalidOperationException or ArgumentException or OverflowException or FormatException)
        {
            // A fault that shows only at the end of the text, such as an open quote, belongs to the last line.
            var at = reader.Locate(file, error is YamlException known ? known.Start : parser.Current?.Start);
            var lastLine = lineBefore + yaml.Count(c => c == '\n');
            var cause = error is YamlException ? error.Message.TrimEnd('.') + "." : "it cannot be read.";
            diagnostics.BadFrontMatter(at.Line > lastLine ? new SourceLocation(file, lastLine, 1) : at, cause);
        }

        return null;
    }

    private SourceLocation Locate(string file, Mark? mark) => new(file, lineBefore + (int)(mark?.Line ?? 1), (int)(mark?.Column ?? 1));

    private YamlNode ReadNode(int depth)
    {
        var (valuesBefore, charsBefore, deepestBefore) = (values, chars, deepest);
        deepest = 0;
        if (parser.TryConsume<AnchorAlias>(out var alias))
        {
            var (node, count, length, levels) = anchors.TryGetValue(alias.Value.Value, out var known)
                ? known
                : throw new YamlException(alias.Start, alias.End, $"The alias *{alias.Value} has no anchor before it");
            Count(count, length, depth + levels);
            deepest = Math.Max(deepest, deepestBefore);
            return node;
        }

        var start = parser.Consume<NodeEvent>();
        Count(1, (start as Scalar)?.Value.Length ?? 0, depth);
        var read = start switch
        {
            Scalar { Style: ScalarStyle.Plain, Tag.IsEmpty: true } plain => YamlNode.Plain(plain.Value),
            Scalar scalar => new YamlNode(YamlKind.Text, ContentMarks.Clean(scalar.Value)),
            SequenceStart => ReadList(depth),
            _ => ReadMap(depth, start is MappingStart { Style: MappingStyle.Flow }),
        };
        read = read with { Line = lineBefore + (int)start.Start.Line, Column = (int)start.Start.Column };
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

    private YamlNode ReadList(int depth)
    {
        var items = new List<YamlNode>();
        while (!parser.TryConsume<SequenceEnd>(out _))
        {
            items.Add(ReadNode(depth + 1));
        }

        return new YamlNode(YamlKind.List, "") { Items = items };
    }

    private YamlNode ReadMap(int depth, bool inBraces)
    {
        var items = new List<YamlNode>();
        while (!parser.TryConsume<MappingEnd>(out _))
        {
            YamlNode key = ReadNode(depth + 1),
                value = ReadNode(depth + 1);
            if (key.Text == "<<" && value.IsCollection)
            {
                // Merged keys go first, so that the map's own keys win.
                var maps = value.Kind == YamlKind.Map ? [value] : value.Items.Where(item => item.Kind == YamlKind.Map);
                items.InsertRange(0, maps.SelectMany(map => map.Items));
            }
            else
            {
                items.Add(value with { Key = key.Text, Line = key.Line, Column = key.Column });
            }
        }

        // "title: {slug}" is a map to YAML, and text to whoever wrote it.
        if (depth > 0 && inBraces && items is [{ Kind: YamlKind.Null, Key.Length: > 0 } only])
        {
            return new YamlNode(YamlKind.Text, "{" + only.Key + "}");
        }

        return YamlNode.EmptyMap with
        {
            Items = items,
        };
    }
}
