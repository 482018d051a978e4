namespace FileRouting.Tasks.Scanning.Code;

/// <summary>Text with the place where it stands in its file.</summary>
internal sealed class Located(string text, int offset)
{
    public readonly string Text = text;
    public readonly int Offset = offset;
}

/// <summary>What a <c>.razor</c> file says for itself.</summary>
internal sealed class RazorFacts(CodeText source)
{
    public readonly CodeText Source = source;
    public readonly List<Located> Pages = [];
    public readonly List<CodeAttribute> Attributes = [];
    public readonly List<Declaration> Members = [];

    /// <summary>Each <c>href</c> that has no code in it.</summary>
    public readonly List<Located> Hrefs = [];

    public Located? FirstComment;
    public Located? Layout;
    public Located? RenderMode;
    public Located? TypeParameter;
    public string? Inherits;
    public string? Namespace;
    public bool UsesBody;
}

/// <summary>Finds the directives, members and links of a Razor file, past its comments, its escapes and the strings in its code.</summary>
internal sealed class RazorReader
{
    private readonly string text;
    private readonly string[] defines;
    private readonly RazorFacts facts;

    // Set once a bracket has no partner, so that a file full of them is not scanned to its end for each.
    private bool unbalanced;

    private RazorReader(CodeText source, string[] defines) => (text, this.defines, facts) = (source.Text, defines, new RazorFacts(source));

    public static RazorFacts Read(CodeText source, string[] defines)
    {
        var reader = new RazorReader(source, defines);
        var text = source.Text;
        for (var at = 0; at < text.Length;)
        {
            var mark = text.IndexOf('@', at) is >= 0 and var found ? found : text.Length;
            reader.ReadHrefs(at, mark);
            at = mark + 1 < text.Length ? reader.ReadTransition(mark) : text.Length;
        }

        return reader.facts;
    }

    /// <summary>Takes the offset of an <c>@</c>, and returns where markup goes on.</summary>
    private int ReadTransition(int at)
    {
        var next = text[at + 1];
        if (next == '@' || (at > 0 && char.IsLetterOrDigit(text[at - 1]) && next is not ('(' or '*' or '{')))
        {
            return at + 2;
        }

        if (next == '*')
        {
            var close = text.IndexOf("*@", at + 2, StringComparison.Ordinal) is >= 0 and var found ? found : text.Length;
            facts.FirstComment ??= new Located(text[(at + 2)..close], at + 2);
            return close + 2;
        }

        if (next is '{' or '(')
        {
            return SkipCode(at + 2, next, null);
        }

        var end = at + 1;
        while (end < text.Length && Lexer.IsWordPart(text[end]))
        {
            end++;
        }

        var word = text[(at + 1)..end];
        facts.UsesBody |= word == "Body";
        return word is "code" or "functions" ? ReadCode(end) : end < text.Length && text[end] is ' ' or '\t' && StartsLine(at) ? ReadDirective(word, end) : end;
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
        var end = unbalanced && tokens is null ? -1 : new Lexer(text, defines).Read(start, open, open == '{' ? '}' : ')', tokens);
        unbalanced |= end < 0;
        return end >= 0 ? end : tokens is null ? start : text.Length;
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

        var tokens = new List<Token>();
        var end = SkipCode(brace + 1, '{', tokens);
        facts.Members.AddRange(new DeclarationReader(facts.Source, tokens).ReadMembers());
        return end;
    }

    private int ReadDirective(string word, int at)
    {
        if (word is not ("page" or "layout" or "rendermode" or "typeparam" or "inherits" or "namespace" or "inject" or "attribute"))
        {
            return at;
        }

        var end = at;
        while (end < text.Length && text[end] != '\n' && string.CompareOrdinal(text, end, "@*", 0, 2) != 0)
        {
            end++;
        }

        var value = new Located(text[at..end].Trim().TrimEnd(';'), at);
        switch (word)
        {
            case "page" when new Lexer(value.Text, defines).ReadAll() is [{ IsString: true } template, ..]:
                facts.Pages.Add(new Located(template.StringValue, at));
                break;
            case "layout": facts.Layout ??= value; break;
            case "rendermode": facts.RenderMode ??= value; break;
            case "typeparam": facts.TypeParameter ??= value; break;
            case "inherits": facts.Inherits = value.Text; break;
            case "namespace": facts.Namespace = value.Text.Replace("@", ""); break;
            case "inject":
                facts.Members.Add(new Declaration(facts.Source) { Name = value.Text[(value.Text.LastIndexOf(' ') + 1)..], Offset = at, Attributes = { new CodeAttribute("Inject", null) } });
                break;
            case "attribute" when value.Text.StartsWith("[", StringComparison.Ordinal):
                var tokens = new List<Token> { new("[", at) };
                end = new Lexer(text, defines).Read(text.IndexOf('[', at) + 1, '[', ']', tokens) is >= 0 and var after ? after : text.Length;
                facts.Attributes.AddRange(new DeclarationReader(facts.Source, tokens).ReadAttributes());
                break;
        }

        return end;
    }

    /// <summary>A value that ends before the next <c>@</c> has no code in it.</summary>
    private void ReadHrefs(int start, int end)
    {
        for (var at = start; at < end && (at = text.IndexOf("ref=", at, end - at, StringComparison.Ordinal)) >= 0; at += 4)
        {
            if (at < 2 || text[at - 1] is not ('h' or 'H') || !char.IsWhiteSpace(text[at - 2]) || at + 5 >= end || text[at + 4] is not ('"' or '\''))
            {
                continue;
            }

            // Not in escaped text or an HTML comment. A tag longer than this is not worth looking back for.
            var reach = Math.Min(at, 2000);
            int open = text.LastIndexOf('<', at, reach + 1), close = text.IndexOf(text[at + 4], at + 5, end - at - 5);
            if (close > 0 && open > text.LastIndexOf('>', at, reach + 1) && char.IsLetter(text[open + 1]) && string.CompareOrdinal(text, open, "<base", 0, 5) != 0
                && text.LastIndexOf("<!--", at, reach + 1, StringComparison.Ordinal) <= text.LastIndexOf("-->", at, reach + 1, StringComparison.Ordinal))
            {
                facts.Hrefs.Add(new Located(text[(at + 5)..close], at));
            }
        }
    }
}
