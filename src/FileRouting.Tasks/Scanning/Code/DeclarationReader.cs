namespace FileRouting.Tasks.Scanning.Code;

/// <summary>Reads the headers of types and members from tokens. It skips bodies, and accepts any input.</summary>
internal sealed class DeclarationReader(CodeText source, List<Token> tokens)
{
    private const int DeepestNesting = 32;
    private static readonly Token End = new("\0", 0);

    private int at;

    private Token Current => at < tokens.Count ? tokens[at] : End;

    /// <summary>The top-level types of a C# file.</summary>
    public static List<Declaration> ReadTypes(CodeText source, string[] defines) =>
        new DeclarationReader(source, new Lexer(source.Text, defines).ReadAll()).ReadMembers().FindAll(found => found.Kind == DeclarationKind.Type);

    public List<Declaration> ReadMembers()
    {
        var found = new List<Declaration>();
        while (at < tokens.Count)
        {
            ReadBlock(found, "", 0);
        }

        return found;
    }

    public List<CodeAttribute> ReadAttributes()
    {
        var attributes = new List<CodeAttribute>();
        ReadAttributes(attributes);
        return attributes;
    }

    private static bool IsModifier(string word) => word
        is "public" or "private" or "protected" or "internal" or "static" or "partial" or "sealed" or "abstract" or "virtual" or "override" or "async" or "new"
        or "readonly" or "const" or "unsafe" or "extern" or "required" or "volatile" or "file" or "ref" or "out" or "in" or "params" or "this" or "scoped";

    private static string? GivenName(List<Token> arguments)
    {
        for (var i = 0; i + 3 < arguments.Count; i++)
        {
            if (arguments[i].Text == "Name" && arguments[i + 1].Text == "=" && arguments[i + 2] is { IsString: true } text && arguments[i + 3].Text is "," or ")")
            {
                return text.StringValue;
            }
        }

        return null;
    }

    private bool Take(string text)
    {
        var there = Current.Text == text;
        at += there ? 1 : 0;
        return there;
    }

    /// <summary>Reads up to and past the brace that closes the block.</summary>
    private void ReadBlock(List<Declaration> into, string space, int depth)
    {
        while (at < tokens.Count && !Take("}"))
        {
            if (Take("namespace"))
            {
                var name = ReadUpTo(";{").Replace("@", "");
                if (Take(";"))
                {
                    space = name;
                }
                else if (Take("{") && depth < DeepestNesting)
                {
                    ReadBlock(into, space.Length == 0 ? name : space + "." + name, depth + 1);
                }
            }
            else if (ReadDeclaration(space, depth) is { Name.Length: > 0 } declaration)
            {
                into.Add(declaration);
            }
        }
    }

    private Declaration ReadDeclaration(string space, int depth)
    {
        var found = ReadStart();
        if (Current.Text == "namespace")
        {
            // What came before it was an attribute of the assembly.
            return found;
        }

        if (Current.Text is "class" or "record" or "struct" or "interface" or "enum")
        {
            return ReadType(found, space, depth);
        }

        ReadHeader(found);
        if (Take("("))
        {
            found.Kind = DeclarationKind.Method;
            ReadParameters(found.Children);
        }

        // What follows is a body in braces, or runs to a semicolon. A property may have both.
        Skip(";{=");
        if (Current.Text == "{")
        {
            SkipOne();
            if (Current.Text != "=")
            {
                return found;
            }
        }

        Skip(";");
        Take(";");
        return found;
    }

    /// <summary>Reads from just inside the opening bracket.</summary>
    private void ReadParameters(List<Declaration> into)
    {
        while (at < tokens.Count && !Take(")") && Current.Text is not ("{" or "}" or ";"))
        {
            var parameter = ReadStart();
            ReadHeader(parameter);
            parameter.HasDefault = Take("=");
            Skip(",);{");
            into.Add(parameter);
            Take(",");
        }
    }

    private Declaration ReadStart()
    {
        var found = new Declaration(source);
        ReadAttributes(found.Attributes);
        while (IsModifier(Current.Text))
        {
            found.Modifiers.Add(tokens[at++].Text);
        }

        return found;
    }

    private Declaration ReadType(Declaration found, string space, int depth)
    {
        while (Current.Text is "class" or "record" or "struct" or "interface" or "enum")
        {
            found.Modifiers.Add(tokens[at++].Text);
        }

        (found.Kind, found.Namespace, found.Name, found.Offset) = (DeclarationKind.Type, space, Current.IsWord ? Current.Name : "", Current.Offset);
        found.IsGeneric = at + 1 < tokens.Count && tokens[at + 1].Text == "<";
        Skip(":;{(");
        if (Take("("))
        {
            ReadParameters(found.ConstructorParameters = []);
            Skip(":;{");
        }

        found.Type = Take(":") ? ReadUpTo(",;{") : "";
        Skip(";{");
        if (Current.Text == "{" && (found.Is("enum") || depth >= DeepestNesting))
        {
            SkipOne();
        }
        else if (Take("{"))
        {
            ReadBlock(found.Children, "", depth + 1);
        }

        return found;
    }

    /// <summary>Reads a type and a name, and stops before whatever follows the name.</summary>
    private void ReadHeader(Declaration found)
    {
        int start = at, name = -1, angles = 0;
        while (at < tokens.Count && Current.Text is not ("{" or "}" or ";" or "=" or "=>" or ")") && !(angles <= 0 && at > start && Current.Text is "(" or ","))
        {
            name = angles == 0 && at > start && Current.IsWord ? at : name;
            angles += Current.Text == "<" ? 1 : Current.Text == ">" ? -1 : 0;
            SkipOne();
        }

        if (name >= 0 && tokens[start].Text != "using")
        {
            (found.Name, found.Offset, found.IsGeneric) = (tokens[name].Name, tokens[name].Offset, name + 1 < at && tokens[name + 1].Text == "<");
            found.Type = Join(start, name);
        }
    }

    private void ReadAttributes(List<CodeAttribute> into)
    {
        while (Take("["))
        {
            var global = Current.Text is "assembly" or "module";
            do
            {
                var name = ReadUpTo(",](").Split('<')[0];
                name = name[(name.LastIndexOfAny(['.', ':', '@']) + 1)..];
                var start = at;
                Skip(",]");
                var arguments = tokens.GetRange(start, at - start);
                if (!global && name.Length > 0)
                {
                    into.Add(new CodeAttribute(name.EndsWith("Attribute", StringComparison.Ordinal) ? name[..^9] : name, arguments.Find(token => token.IsString)?.StringValue)
                    {
                        HasArguments = arguments.Count > 2,
                        GivenName = GivenName(arguments),
                        IsLiteral = arguments is [_, { IsString: true } only, _] ? only.Text[0] != '$' : arguments is [_, { Text: "Name" }, _, { IsString: true }, _],
                    });
                }
            }
            while (Take(","));
            Take("]");
        }
    }

    private string Join(int start, int end)
    {
        var texts = new string[end - start];
        for (var i = start; i < end; i++)
        {
            texts[i - start] = tokens[i].Text;
        }

        return string.Concat(texts);
    }

    /// <summary>Moves to the next token that starts with one of the stops, or to the end of the block, stepping over brackets.</summary>
    private void Skip(string stops)
    {
        while (at < tokens.Count && Current.Text != "}" && stops.IndexOf(Current.Text[0]) < 0)
        {
            SkipOne();
        }
    }

    /// <summary>Skips, and returns what it passed as text.</summary>
    private string ReadUpTo(string stops)
    {
        var start = at;
        Skip(stops);
        return Join(start, at);
    }

    /// <summary>Steps over one token, or over a bracket and all that is in it.</summary>
    private void SkipOne()
    {
        var depth = 0;
        do
        {
            var first = tokens[at++].Text[0];
            depth += first is '(' or '[' or '{' ? 1 : first is ')' or ']' or '}' ? -1 : 0;
        }
        while (depth > 0 && at < tokens.Count);
    }
}
