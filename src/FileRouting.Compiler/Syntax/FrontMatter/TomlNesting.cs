namespace FileRouting.Compiler.Syntax;

/// <summary>Measures how deeply TOML nests, without parsing it.</summary>
internal static class TomlNesting
{
    /// <summary>The most brackets and braces that are open at once, outside strings and comments.</summary>
    public static int DepthOf(string toml)
    {
        var (depth, deepest) = (0, 0);
        for (var at = 0; at < toml.Length; at++)
        {
            switch (toml[at])
            {
                case '[' or '{':
                    deepest = Math.Max(deepest, ++depth);
                    break;
                case ']' or '}':
                    depth = Math.Max(0, depth - 1);
                    break;
                case '#':
                    at = toml.IndexOf('\n', at) is >= 0 and var end ? end : toml.Length;
                    break;
                case '"' or '\'':
                    at = LastOfString(toml, at);
                    break;
            }
        }

        return deepest;
    }

    /// <summary>A string that is never closed is taken to end where it starts, so that no bracket can hide in it.</summary>
    private static int LastOfString(string toml, int start)
    {
        var quote = toml[start];
        var triple = new string(quote, 3);
        var mark = string.CompareOrdinal(toml, start, triple, 0, 3) == 0 ? triple : quote.ToString();
        for (var at = start + mark.Length; at < toml.Length && (mark == triple || toml[at] != '\n'); at++)
        {
            if (string.CompareOrdinal(toml, at, mark, 0, mark.Length) == 0)
            {
                return at + mark.Length - 1;
            }

            at += quote == '"' && toml[at] == '\\' ? 1 : 0;
        }

        return start;
    }
}
