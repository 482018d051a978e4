namespace FileRouting.Compiler.Locking;

/// <summary>One class of a guard file, as the lock knows it.</summary>
internal sealed record LockedGuard(string Class, bool HasCheck, string Path)
{
    public override string ToString() => $"{Class}{(HasCheck ? LockFormat.CheckSuffix : "")} in {Path}";
}

/// <summary>All that stands before one URL or action.</summary>
/// <param name="Guards">Outermost first.</param>
/// <param name="Attributes">Those of the guards, the file and the method, each in square brackets, in order of their text.</param>
/// <param name="Groups">
/// For a project that an app mounts, the <c>(groups)</c> that the file is in. The app may have a guard in any of them, which this project cannot see.
/// </param>
internal sealed record Protection(IReadOnlyList<LockedGuard> Guards, IReadOnlyList<string> Attributes, IReadOnlyList<string> Groups)
{
    private IEnumerable<string> Fields => Guards.Select(guard => guard.ToString()).Concat(Attributes).Concat(Groups);

    /// <summary>The end of a line, which the files of one folder share.</summary>
    public string Text => field ??= string.Concat(Fields.Select(text => LockFormat.Separator + text));
}

/// <summary>One line of <c>routes.lock</c>.</summary>
/// <param name="Url">A pattern, such as <c>/blog/[slug]</c>.</param>
/// <param name="Use">Its HTTP methods with spaces between them, or one of the words below.</param>
/// <param name="Protection">What stands before it.</param>
/// <param name="Location">Its file in the tree, or its line in the lock.</param>
internal sealed record LockEntry(string Url, string Use, Protection Protection, SourceLocation Location)
{
    /// <summary>An old URL, which has the protection of the page that it leads to.</summary>
    public const string Redirect = "redirect";

    /// <summary>An image or a download that Markdown links to.</summary>
    public const string LinkedFile = "file";

    /// <summary>A guarded folder with no route in this project, which is there for the pages of a mounted one.</summary>
    public const string Folder = "folder";

    /// <summary>It is followed by the method and its input, as in <c>action Save(Rename)</c>.</summary>
    public const string ActionPrefix = "action ";

    public bool IsAction => Use.StartsWith(ActionPrefix, StringComparison.Ordinal);

    /// <summary>The requests that it answers. A redirect and a linked file answer a GET.</summary>
    public string[] Methods => Use is Redirect or LinkedFile ? ["GET"] : Use.Split(' ');

    public string Line => field ??= Url + LockFormat.Separator + Use + Protection.Text;
}
