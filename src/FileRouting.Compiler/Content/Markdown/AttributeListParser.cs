using Markdig.Helpers;
using Markdig.Parsers;
using Markdig.Renderers.Html;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace FileRouting.Compiler.Content;

/// <summary>Attributes in braces, before it is known what they belong to.</summary>
internal sealed class AttributeList(string written, HtmlAttributes attributes) : LeafInline
{
    public string Written => written;

    public HtmlAttributes Attributes => attributes;
}

/// <summary>Reads <c>{#id}</c> in a heading. In the Docs style it also reads <c>{ .wide lang=fr }</c> and <c>{: .note}</c>, anywhere.</summary>
internal sealed class AttributeListParser : InlineParser
{
    private const int MaxLength = 500;

    private readonly bool readsAnyAttribute;

    public AttributeListParser(bool readsAnyAttribute)
    {
        this.readsAnyAttribute = readsAnyAttribute;
        OpeningCharacters = ['{'];
    }

    /// <summary>Takes what is between the braces. Null unless all of it is ids, classes and <c>name=value</c> pairs.</summary>
    public static HtmlAttributes? Parse(string text)
    {
        var attributes = new HtmlAttributes();
        var rest = text.Trim();
        if (rest.Length == 0)
        {
            return null;
        }

        while (rest.Length > 0)
        {
            if (TakeOne(rest, attributes) is not { } after)
            {
                return null;
            }

            rest = after.TrimStart();
        }

        return attributes;
    }

    public override bool Match(InlineProcessor processor, ref StringSlice slice)
    {
        var close = slice.Text.IndexOf('}', slice.Start, Math.Min(MaxLength, slice.Length));
        if (close < 0 || slice.PeekCharExtra(-1) is '{' or '$')
        {
            return false;
        }

        var written = slice.Text[slice.Start..(close + 1)];
        var isHeadingId = processor.Block is HeadingBlock && written[1] == '#' && !written.Contains(' ');
        if (!(readsAnyAttribute || isHeadingId) || Parse(written[1..^1].TrimStart(':')) is not { } attributes)
        {
            return false;
        }

        processor.Inline = new AttributeList(written, attributes);
        slice.Start = close + 1;
        return true;
    }

    /// <summary>Returns the text after the first attribute, or null when the text does not start with one.</summary>
    private static string? TakeOne(string text, HtmlAttributes attributes)
    {
        var start = text[0] is '#' or '.' ? 1 : 0;
        var name = new string([.. text.Skip(start).TakeWhile(c => IsNamePart(c) || (text[0] == '#' && c is '.' or ':'))]);
        var rest = text[(start + name.Length)..];
        if (name.Length == 0 || (start == 0 && rest is not ['=', not ' ', ..]))
        {
            return null;
        }

        if (start == 1)
        {
            Set(attributes, text[0] == '#' ? "id" : "class", name);
            return rest;
        }

        var isQuoted = rest[1] is '"' or '\'';
        var end = isQuoted ? rest.IndexOf(rest[1], 2) : (rest + " ").IndexOf(' ');
        if (end < 0)
        {
            return null;
        }

        Set(attributes, name, rest[(isQuoted ? 2 : 1)..end]);
        return rest[(isQuoted ? end + 1 : end)..];
    }

    private static bool IsNamePart(char c) => char.IsLetterOrDigit(c) || c is '-' or '_' || (c > 0x7F && !char.IsWhiteSpace(c));

    private static void Set(HtmlAttributes attributes, string name, string value)
    {
        switch (name)
        {
            case "id":
                attributes.Id = value;
                break;
            case "class":
                attributes.AddClass(value);
                break;
            default:
                attributes.AddPropertyIfNotExist(name, value);
                break;
        }
    }
}
