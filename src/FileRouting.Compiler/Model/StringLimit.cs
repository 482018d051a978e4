namespace FileRouting.Compiler.Model;

/// <summary>Measures the text that generated code must hold, against what the C# compiler and the runtime have room for.</summary>
internal static class StringLimit
{
    private const int MaxCharsAsStrings = 3_000_000;

    // Each file can have two literals.
    private const int MaxFilesWithOwnLiterals = 25_000;

    /// <summary>Whether pages and front matter may not fit beside the paths and URLs, which are always strings.</summary>
    /// <exception cref="PastLimitException">The paths and URLs alone may not fit.</exception>
    public static bool MayBeExceeded(FileList<TreeFile> files)
    {
        long count = 0,
            names = 0,
            text = 0;
        foreach (var file in files)
        {
            if (file.Kind is not null)
            {
                count++;
                names += NameChars(file);

                // An .mdx page has its text twice: in its component, and for its node.
                var copies = file.Source.Format == FileFormat.Mdx ? 2 : 1;
                text += file.Content is { } content ? (copies * (long)content.Html.Length) + content.Headings.Length : 0;
                text += file.FrontMatter?.Size() ?? 0;
            }
        }

        Limits.NameChars.Check(names);
        return names + text > MaxCharsAsStrings || count > MaxFilesWithOwnLiterals;
    }

    /// <summary>The C# compiler keeps equal strings once, and a page's folder key is mostly equal to its URL.</summary>
    private static long NameChars(TreeFile file)
    {
        long chars = file.Path.Length;
        var key = file.Folder?.Key ?? "";
        var keyIsUrl = false;
        foreach (var url in file.Urls)
        {
            chars += url.Pattern.ToString().Length;
            keyIsUrl |= key == url.Pattern.ToString();
        }

        return keyIsUrl ? chars : chars + key.Length;
    }
}
