namespace FileRouting.Compiler.Syntax;

/// <summary>Reads the headers of types and members from tokens. It skips bodies, and accepts any input.</summary>
internal sealed class DeclarationReader(CodeText source, List<Token> tokens)
{
    private const int MaxNesting = 32;
    private static readonly Token End = new("\0", 0);

    private int at;

    private Token Current => at < tokens.Count ? tokens[at] : End;

    /// <summary>The top-level types of a C# file.</summary>
    public static List<Declaration> ReadTypes(CodeText source, IReadOnlyList<string> defines) =>
        new DeclarationReader(source, new Lexer(source.Text, defines).ReadAll())
            .ReadMembers()
            .FindAll(found => found.Kind == DeclarationKind.Type);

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
        while (Take("["))
        {
            var isGlobal = Current.Text is "assembly" or "module";
            do
            {
                if (ReadAttribute() is { } attribute && !isGlobal)
                {
                    attributes.Add(attribute);
                }
            } while (Take(","));
            Take("]");
        }

        return attributes;
    }

    private static bool IsTypeKeyword(string word) => word is "class" or "record" or "struct" or "interface" or "enum";

    /// <summary>Takes the tokens of an attribute's arguments, with their brackets.</summary>
    private static bool IsOneString(List<Token> arguments) =>
        arguments switch
        {
            [_, { IsString: true } only, _] => only.Text[0] != '$',
            [_, { Text: "Name" }, _, { IsString: true }, _] => true,
            _ => false,
        };

    private static bool IsModifier(string word) =>
        word
            is "public"
                or "private"
                or "protected"
                or "internal"
                or "static"
                or "partial"
                or "sealed"
                or "abstract"
                or "virtual"
                or "override"
                or "async"
                or "new"
                or "readonly"
                or "const"
                or "unsafe"
                or "extern"
                or "required"
                or "volatile"
                or "file"
                or "ref"
                or "out"
                or "in"
                or "params"
                or "this"
                or "scoped";

    private static string? GivenName(List<Token> arguments)
    {
        for (var i = 0; i + 3 < arguments.Count; i++)
        {
            if (
                arguments[i].Text == "Name"
                && arguments[i + 1].Text == "="
                && arguments[i + 2] is { IsString: true } text
                && arguments[i + 3].Text is "," or ")"
            )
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
                else if (Take("{") && depth < MaxNesting)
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
        var start = ReadAttributesAndModifiers();
        if (Current.Text == "namespace")
        {
            // What came before it was an attribute of the assembly.
            return start;
        }

        if (IsTypeKeyword(Current.Text))
        {
            return ReadType(start, space, depth);
        }

        var member = ReadTypeAndName(start);
        if (Take("("))
        {
            member = member with { Kind = DeclarationKind.Method, Children = ReadParameters() };
        }

        var bodyStart = at;
        SkipBody();
        return member.Kind == DeclarationKind.Value && HasSetter(bodyStart) ? member with { HasSetter = true } : member;
    }

    /// <summary>Looks at the tokens from <paramref name="start"/> to the current one. An accessor with a modifier is not open.</summary>
    private bool HasSetter(int start)
    {
        for (var i = start + 1; i + 1 < at && tokens[start].Text == "{"; i++)
        {
            if (
                tokens[i].Text is "set" or "init"
                && tokens[i - 1].Text is "{" or ";" or "}" or "]"
                && tokens[i + 1].Text is ";" or "{" or "=>"
            )
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>A member ends with a body in braces, or at a semicolon. A property with an initializer has both.</summary>
    private void SkipBody()
    {
        Skip(";{=");
        if (Current.Text == "{")
        {
            SkipOne();
            if (Current.Text != "=")
            {
                return;
            }
        }

        Skip(";");
        Take(";");
    }

    /// <summary>Reads from just inside the opening bracket.</summary>
    private List<Declaration> ReadParameters()
    {
        var parameters = new List<Declaration>();
        while (at < tokens.Count && !Take(")") && Current.Text is not ("{" or "}" or ";"))
        {
            var parameter = ReadTypeAndName(ReadAttributesAndModifiers());
            parameters.Add(Take("=") ? parameter with { HasDefault = true } : parameter);
            Skip(",);{");
            Take(",");
        }

        return parameters;
    }

    /// <summary>Most have no attributes, and thousands are kept for the whole build. Empty arrays are all one object.</summary>
    private Declaration ReadAttributesAndModifiers() =>
        new(source)
        {
            Attributes = Current.Text == "[" ? ReadAttributes() : Array.Empty<CodeAttribute>(),
            Modifiers = ReadWords(IsModifier),
        };

    private string[] ReadWords(Func<string, bool> isWanted)
    {
        var start = at;
        while (isWanted(Current.Text))
        {
            at++;
        }

        return TextsOf(start, at);
    }

    private Declaration ReadType(Declaration start, string space, int depth)
    {
        var keywords = ReadWords(IsTypeKeyword);
        var name = Current;
        var isGeneric = at + 1 < tokens.Count && tokens[at + 1].Text == "<";
        Skip(":;{(");
        List<Declaration> constructorParameters = [],
            members = [];
        if (Take("("))
        {
            constructorParameters = ReadParameters();
            Skip(":;{");
        }

        var baseType = Take(":") ? ReadUpTo(",;{") : "";
        var otherBaseTypes = ReadUpTo(";{");
        if (Current.Text == "{" && (keywords.Contains("enum") || depth >= MaxNesting))
        {
            SkipOne();
        }
        else if (Take("{"))
        {
            ReadBlock(members, "", depth + 1);
        }

        return start with
        {
            Kind = DeclarationKind.Type,
            Namespace = space,
            Name = name.IsWord ? name.Name : "",
            Offset = name.Offset,
            IsGeneric = isGeneric,
            Type = baseType,
            OtherBaseTypes = otherBaseTypes,
            Modifiers = [.. start.Modifiers, .. keywords],
            ConstructorParameters = constructorParameters,
            Children = members,
        };
    }

    /// <summary>The name is the last word outside angle brackets, and the type is all that comes before it.</summary>
    private Declaration ReadTypeAndName(Declaration start)
    {
        int first = at,
            name = -1,
            angles = 0;
        while (at < tokens.Count && !EndsHeader(isFirstToken: at == first, angles))
        {
            if (Current.Text == "<")
            {
                angles++;
            }
            else if (Current.Text == ">")
            {
                angles--;
            }
            else if (angles == 0 && at > first && Current.IsWord)
            {
                name = at;
            }

            SkipOne();
        }

        if (name < 0 || tokens[first].Text == "using")
        {
            return start;
        }

        var isGeneric = name + 1 < at && tokens[name + 1].Text == "<";
        return start with { Name = tokens[name].Name, Offset = tokens[name].Offset, IsGeneric = isGeneric, Type = Join(first, name) };
    }

    private bool EndsHeader(bool isFirstToken, int angles) =>
        Current.Text switch
        {
            "{" or "}" or ";" or "=" or "=>" or ")" => true,

            // A bracket that comes first opens a tuple type, and inside angle brackets both marks belong to the type.
            "(" or "," => !isFirstToken && angles <= 0,
            _ => false,
        };

    private CodeAttribute? ReadAttribute()
    {
        const string Suffix = "Attribute";
        var offset = Current.Offset;
        var name = ReadUpTo(",](").Split('<')[0];
        name = name[(name.LastIndexOfAny(['.', ':', '@']) + 1)..];
        var start = at;
        Skip(",]");
        if (name.Length == 0)
        {
            return null;
        }

        var arguments = tokens.GetRange(start, at - start);
        return new CodeAttribute(source, offset, name.EndsWith(Suffix, StringComparison.Ordinal) ? name[..^Suffix.Length] : name)
        {
            Text = arguments.Find(token => token.IsString)?.StringValue,
            Arguments = arguments.Count > 2 ? Join(start, at) : "",
            GivenName = GivenName(arguments),
            IsLiteral = IsOneString(arguments),
        };
    }

    private string Join(int start, int end) => end == start + 1 ? tokens[start].Text : string.Concat(TextsOf(start, end));

    private string[] TextsOf(int start, int end)
    {
        string[] texts = start == end ? [] : new string[end - start];
        for (var i = start; i < end; i++)
        {
            texts[i - start] = tokens[i].Text;
        }

        return texts;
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
            depth += tokens[at++].Text[0] switch
            {
                '(' or '[' or '{' => 1,
                ')' or ']' or '}' => -1,
                _ => 0,
            };
        } while (depth > 0 && at < tokens.Count);
    }
}
