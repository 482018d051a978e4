namespace FileRouting.Compiler.Syntax;

/// <summary>Finds the directives, members and links of a Razor file, past its comments, its escapes and the strings in its code.</summary>
internal sealed class RazorReader
{
    private const int MaxHandlerLength = 300;
    private const int UsualTokensOfCode = 64;

    private readonly CodeText source;
    private readonly string text;
    private readonly IReadOnlyList<string> defines;
    private readonly List<RazorText> pages = [];
    private readonly List<string> usings = [];
    private readonly ReferenceFinder references;
    private readonly List<CodeAttribute> attributes = [];
    private readonly List<Declaration> members = [];
    private RazorFacts facts = new();

    // Set once a bracket has no partner, so that a file full of them is not scanned to its end for each.
    private bool unbalanced;

    private RazorReader(CodeText source, IReadOnlyList<string> defines)
    {
        this.source = source;
        this.defines = defines;
        text = source.Text;
        references = new ReferenceFinder(source, defines);
    }

    public static RazorFacts Read(CodeText source, IReadOnlyList<string> defines)
    {
        var reader = new RazorReader(source, defines);
        var text = source.Text;
        for (var at = 0; at < text.Length; )
        {
            var mark = text.IndexOf('@', at) is >= 0 and var found ? found : text.Length;
            reader.references.ReadMarkup(at, mark);
            at = mark + 1 < text.Length ? reader.ReadTransition(mark) : text.Length;
        }

        return reader.facts with
        {
            Pages = Keep(reader.pages),
            Usings = Keep(reader.usings),
            Links = Keep(reader.references.Links),
            Tags = Keep(reader.references.Tags),
            Attributes = Keep(reader.attributes),
            Members = Keep(reader.members),
        };
    }

    /// <summary>Most of these lists are empty, and thousands are kept for the whole build. Empty arrays are all one object.</summary>
    private static T[] Keep<T>(List<T> items) => items.Count == 0 ? [] : items.ToArray();

    /// <summary>Takes the offset of an <c>@</c>, and returns where markup goes on.</summary>
    private int ReadTransition(int at)
    {
        var next = text[at + 1];
        var isInEmailAddress = at > 0 && char.IsLetterOrDigit(text[at - 1]) && next is not ('(' or '*' or '{');
        if (next == '@' || isInEmailAddress)
        {
            return at + 2;
        }

        if (next == '*')
        {
            var close = text.IndexOf("*@", at + 2, StringComparison.Ordinal) is >= 0 and var found ? found : text.Length;
            if (facts.FirstComment is null)
            {
                facts = facts with { FirstComment = new RazorText(source, at + 2, text[(at + 2)..close]) };
            }

            return close + 2;
        }

        if (next is '{' or '(')
        {
            return SkipCode(at + 2, next, null);
        }

        var end = at + 1;
        while (end < text.Length && Identifiers.IsPart(text[end]))
        {
            end++;
        }

        var word = text[(at + 1)..end];
        if (word is "code" or "functions")
        {
            return ReadCode(end);
        }

        if (word == "Body")
        {
            facts = facts with { UsesBody = true };
        }

        if (word.StartsWith("on", StringComparison.Ordinal) && string.CompareOrdinal(text, end, "=\"(", 0, 3) == 0)
        {
            // The lambda of an event needs no @ of its own, as in @onclick="() => Navigation.NavigateTo("/")".
            var reach = Math.Min(MaxHandlerLength, text.Length - end);
            references.ReadCode(end + 2, text.IndexOf('\n', end, reach) is >= 0 and var lineEnd ? lineEnd : end + reach);
        }

        var mayBeDirective = end < text.Length && text[end] is ' ' or '\t' && StartsLine(at);
        return mayBeDirective ? ReadDirective(word, at, end) : end;
    }

    private bool StartsLine(int at)
    {
        while (at > 0 && text[at - 1] is ' ' or '\t')
        {
            at--;
        }

        return at == 0 || text[at - 1] == '\n' || (at > 1 && text[at - 1] == '@' && text[at - 2] == '*');
    }

    private int SkipCode(int start, char open, List<Token>? tokens)
    {
        if (unbalanced && tokens is null)
        {
            return start;
        }

        var end = new Lexer(text, defines).Read(start, open, open == '{' ? '}' : ')', tokens);
        if (end >= 0)
        {
            references.ReadCode(start, end);
            return end;
        }

        // An open @code block takes the rest of the file. After any other open bracket, markup goes on.
        unbalanced = true;
        return tokens is null ? start : text.Length;
    }

    private int ReadCode(int at)
    {
        var brace = at;
        while (brace < text.Length && char.IsWhiteSpace(text[brace]))
        {
            brace++;
        }

        if (brace == text.Length || text[brace] != '{')
        {
            return at;
        }

        var tokens = new List<Token>(UsualTokensOfCode);
        var end = SkipCode(brace + 1, '{', tokens);
        members.AddRange(new DeclarationReader(source, tokens).ReadMembers());
        return end;
    }

    private int ReadDirective(string word, int mark, int at)
    {
        if (
            word
            is not ("page" or "layout" or "rendermode" or "typeparam" or "inherits" or "namespace" or "inject" or "attribute" or "using")
        )
        {
            return at;
        }

        var end = at;
        while (end < text.Length && text[end] != '\n' && string.CompareOrdinal(text, end, "@*", 0, 2) != 0)
        {
            end++;
        }

        var directive = new RazorText(source, mark, text[at..end].Trim().TrimEnd(';'));
        if (word == "using" && directive.Text is ['(', ..])
        {
            // This one is a statement, with markup after it.
            return at;
        }

        if (word == "attribute" && directive.Text is ['[', ..])
        {
            return ReadAttributes(at);
        }

        AddDirective(word, directive);
        return end;
    }

    private void AddDirective(string word, RazorText directive)
    {
        switch (word)
        {
            case "page" when new Lexer(directive.Text, defines).ReadAll() is [{ IsString: true } template, ..]:
                pages.Add(directive with { Text = template.StringValue });
                break;
            case "layout" when facts.Layout is null:
                facts = facts with { Layout = directive };
                break;
            case "rendermode" when facts.RenderMode is null:
                facts = facts with { RenderMode = directive };
                break;
            case "typeparam" when facts.TypeParameter is null:
                facts = facts with { TypeParameter = directive };
                break;
            case "using":
                usings.Add(directive.Text.Replace("global::", ""));
                break;
            case "inherits":
                facts = facts with { Inherits = directive };
                break;
            case "namespace":
                facts = facts with { Namespace = directive.Text.Replace("@", "") };
                break;
            case "inject":
                var name = directive.Text[(directive.Text.LastIndexOf(' ') + 1)..];
                members.Add(
                    new Declaration(source)
                    {
                        Name = name,
                        Offset = directive.Offset,
                        Attributes = [new(source, directive.Offset, "Inject")],
                    }
                );
                break;
        }
    }

    /// <summary>An <c>@attribute</c> may go on for several lines. Returns the offset after its closing bracket.</summary>
    private int ReadAttributes(int at)
    {
        var tokens = new List<Token> { new("[", at) };
        var end = new Lexer(text, defines).Read(text.IndexOf('[', at) + 1, '[', ']', tokens);
        attributes.AddRange(new DeclarationReader(source, tokens).ReadAttributes());
        return end < 0 ? text.Length : end;
    }
}
