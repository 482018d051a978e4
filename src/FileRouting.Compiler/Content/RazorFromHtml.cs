using System.Net;
using System.Text;

namespace FileRouting.Compiler.Content;

/// <summary>
/// Writes HTML as a Razor component, for a page that uses components or a layout that has <c>{body}</c>. All of the text goes
/// into string literals, so it never runs as C#. Only a component's own tag is Razor. The elements around one are real elements,
/// since an interactive renderer would close a tag that a piece of markup left open.
/// </summary>
internal sealed class RazorFromHtml(string html, string source, MdxComponents? components, bool hasBody, bool utf8)
{
    /// <summary>What is written for each <c>{body}</c>.</summary>
    public const string Slot = "@(Body)";

    private const string Body = "{body}";

    private readonly StringBuilder razor = new(string.Concat(components?.Usings.Select(name => $"@using {name}\n") ?? []));
    private readonly StringBuilder pending = new();
    private readonly PackedText? packed = utf8 ? new("FileRoutingText") : null;
    private (int Offset, int Line) counted = (0, 1);

    /// <summary>Null when the elements around a component are nested too deeply.</summary>
    /// <param name="html">The fragment, with its links marked.</param>
    /// <param name="source">The class of the generated tree, which resolves the marks.</param>
    /// <param name="components">Null for a file that cannot use any.</param>
    /// <param name="hasBody">Whether <c>{body}</c> stands for a layout's content.</param>
    /// <param name="utf8">Whether text is kept as UTF-8, which has no limit on its size in all.</param>
    public static string? Write(string html, string source, MdxComponents? components, bool hasBody, bool utf8)
    {
        var writer = new RazorFromHtml(html, source, components, hasBody, utf8);
        return writer.WriteChildren(writer.Parse(), 0)
            ? writer
                .razor.Append(
                    "\n@code {\n    [global::Microsoft.AspNetCore.Components.CascadingParameter] private global::FileRouting.RouteMatch RouteMatch { get; set; } = default!;\n"
                )
                .Append(writer.packed?.Declare())
                .Append("}\n")
                .ToString()
            : null;
    }

    /// <summary>A value that is not marked yet must not spell a mark with entities.</summary>
    private static string Decoded(string value) =>
        value.IndexOf(ContentMarks.Start) < 0 ? ContentMarks.Clean(WebUtility.HtmlDecode(value)) : WebUtility.HtmlDecode(value);

    /// <summary>Whether it is <c>@name</c>, <c>@Some.Call(1)</c> or <c>@(any code)</c>, with no text beside that.</summary>
    private static bool IsOneExpression(string value)
    {
        if (value is not ['@', _, ..] || value.EndsWith(".", StringComparison.Ordinal))
        {
            return false;
        }

        var open = value.IndexOf('(');
        var name = open < 0 ? value[1..] : value[1..open];
        var hasOneGroup = open < 0 || new JavaScriptText(value).EndOfBrackets(open) == value.Length;
        return hasOneGroup && (name.Length == 0 || name.Split('.').All(Identifiers.IsIdentifier));
    }

    private static bool IsPlainName(string name) =>
        name.All(c => c is (>= 'a' and <= 'z') or (>= 'A' and <= 'Z') or (>= '0' and <= '9') or '-' or '_' or ':');

    /// <summary>Splits text at each <c>{body}</c> that is outside a comment.</summary>
    private static List<string> SplitAtBody(string text)
    {
        var pieces = new List<string>();
        var start = 0;
        for (var at = 0; at < text.Length; at++)
        {
            if (string.CompareOrdinal(text, at, "<!--", 0, 4) == 0)
            {
                at = text.IndexOf("-->", at + 2, StringComparison.Ordinal) is >= 0 and var end ? end : text.Length;
            }
            else if (string.CompareOrdinal(text, at, Body, 0, Body.Length) == 0)
            {
                pieces.Add(text[start..at]);
                start = at + Body.Length;
            }
        }

        pieces.Add(text[start..]);
        return pieces;
    }

    /// <summary>It looks only a little way up, so that many stray end tags do not take quadratic time.</summary>
    private static int IndexOfStartTag(List<Node> open, HtmlTag endTag)
    {
        var reach = Math.Min(open.Count, 4 * Limits.MarkupLevels.Max);
        return open.FindLastIndex(open.Count - 1, reach, node => endTag.Name.Equals(node.Tag?.Name, StringComparison.OrdinalIgnoreCase));
    }

    private bool HasBodyInOwnText(Node node) =>
        hasBody && node.Tag?.HoldsRawText != true && OwnText(node).Any(text => SplitAtBody(text).Count > 1);

    private bool IsComponent(HtmlTag tag) =>
        components?.Has(tag.Name) == true
        && tag.Attributes.All(attribute =>
            IsPlainName(attribute.Name.TrimStart('@')) && (attribute.Value is null || attribute.Quote != '\0')
        );

    private Node Parse()
    {
        var open = new List<Node> { new(null, 0) { InnerEnd = html.Length } };
        foreach (var tag in HtmlTags.Find(html))
        {
            if (!tag.IsEnd)
            {
                var node = new Node(tag, tag.End)
                {
                    IsComponent = IsComponent(tag),
                    InnerEnd = tag.End,
                    End = tag.End,
                };
                open[open.Count - 1].Children.Add(node);
                if (!tag.ClosesItself && (node.IsComponent || !tag.IsVoid))
                {
                    open.Add(node);
                }
            }
            else if (IndexOfStartTag(open, tag) is > 0 and var index)
            {
                Close(open, index, tag.Start).End = tag.End;
            }
        }

        return Close(open, 0, html.Length);
    }

    /// <summary>Ends an element, and any that were left open inside it.</summary>
    private Node Close(List<Node> open, int index, int end)
    {
        var closed = open[index];
        for (var i = open.Count - 1; i >= index; i--)
        {
            var node = open[i];
            node.InnerEnd = node.End = end;
            node.ContainsComponentOrBody =
                node.Children.Exists(child => child.IsComponent || child.ContainsComponentOrBody) || HasBodyInOwnText(node);
            open.RemoveAt(i);
        }

        return closed;
    }

    /// <summary>The text before each child, and after the last.</summary>
    private IEnumerable<string> OwnText(Node node)
    {
        var at = node.InnerStart;
        foreach (var child in node.Children)
        {
            yield return html[at..child.Tag!.Start];
            at = child.End;
        }

        yield return html[at..node.InnerEnd];
    }

    private bool WriteChildren(Node node, int depth)
    {
        var index = 0;
        foreach (var text in OwnText(node))
        {
            var pieces = hasBody ? SplitAtBody(text) : [text];
            for (var i = 0; i < pieces.Count; i++)
            {
                if (i > 0)
                {
                    Flush().Append(Slot);
                }

                pending.Append(pieces[i]);
            }

            if (index < node.Children.Count && !Write(node.Children[index++], depth))
            {
                return false;
            }
        }

        Flush();
        return true;
    }

    private bool Write(Node node, int depth)
    {
        var tag = node.Tag!;
        if (!node.IsComponent && !node.ContainsComponentOrBody)
        {
            pending.Append(html, tag.Start, node.End - tag.Start);
            return true;
        }

        // The "!" keeps Razor from taking an element for a component or for one of its own tags.
        var elementName = IsPlainName(tag.Name) ? tag.Name.ToLowerInvariant() : "div";
        var name = node.IsComponent ? tag.Name : "!" + elementName;
        var line = node.IsComponent ? components!.LocateNext(name)?.Line : null;
        Flush();
        PadToLine(line ?? 0);
        razor.Append('<').Append(name);
        foreach (
            var attribute in tag
                .Attributes.Where(attribute => node.IsComponent || IsPlainName(attribute.Name))
                .GroupBy(attribute => attribute.Name.ToLowerInvariant())
                .Select(same => same.First())
        )
        {
            razor.Append(' ').Append(attribute.Name).Append(AssignedValue(node, attribute, line));
        }

        razor.Append('>');
        var fits = depth < Limits.MarkupLevels.Max && WriteChildren(node, depth + 1);
        razor.Append("</").Append(name).Append('>');
        return fits;
    }

    /// <summary>Razor's own errors cannot be given another file's name, but they can have the line of the page.</summary>
    private void PadToLine(int line)
    {
        counted = (razor.Length, counted.Line + razor.ToString(counted.Offset, razor.Length - counted.Offset).Count(c => c == '\n'));
        if (line > counted.Line)
        {
            razor.Append("@*").Append('\n', line - counted.Line).Append("*@");
        }
    }

    /// <summary>Has the C# compiler name the page, for an error in a value that is one expression.</summary>
    private string WithLineDirective(string value, int? line)
    {
        if (!IsOneExpression(value) || line is null || !CSharpText.FitsLineDirective(components!.FullPath))
        {
            return value;
        }

        return FormattableString.Invariant($"@(\n#line {line} \"{components.FullPath}\"\n{value[1..]})");
    }

    /// <summary>A component's attribute stays as it was written, since it may be C#. Any other becomes a string literal.</summary>
    private string AssignedValue(Node node, HtmlAttribute attribute, int? line)
    {
        if (attribute.Value is null)
        {
            return "";
        }

        if (node.IsComponent && attribute.Value.IndexOf(ContentMarks.Start) < 0)
        {
            var isDirective = attribute.Name[0] == '@';
            return $"={attribute.Quote}{(isDirective ? attribute.Value : WithLineDirective(attribute.Value, line))}{attribute.Quote}";
        }

        return $"=\"@({Resolved(Decoded(attribute.Value))})\"";
    }

    private string Resolved(string text)
    {
        var literal = packed is null ? CSharpText.Literal(text) : $"global::System.Text.Encoding.UTF8.GetString({packed.Add(text)})";
        return text.IndexOf(ContentMarks.Start) < 0 ? literal : $"{source}.Links.Resolve(RouteMatch, {literal})";
    }

    /// <summary>White space stays bare, since Razor allows nothing else between the named fragments of a component.</summary>
    private StringBuilder Flush()
    {
        var markup = pending.ToString();
        pending.Clear();
        return razor.Append(
            markup.Trim(' ', '\n', '\t').Length == 0
                ? markup
                : $"@(new global::Microsoft.AspNetCore.Components.MarkupString({Resolved(markup)}))"
        );
    }

    private sealed class Node(HtmlTag? tag, int innerStart)
    {
        public readonly HtmlTag? Tag = tag;
        public readonly int InnerStart = innerStart;
        public readonly List<Node> Children = [];
        public int InnerEnd;
        public int End;
        public bool IsComponent;

        /// <summary>A component or the body is somewhere inside it.</summary>
        public bool ContainsComponentOrBody;
    }
}
