namespace FileRouting.Compiler.Model;

/// <summary>A file, with what it does in the tree.</summary>
internal record ClassifiedFile : ConvertedFile
{
    public ClassifiedFile(ConvertedFile file)
        : base(file) { }

    /// <summary>Null for a file that is left alone. Only <see cref="FileClassifier"/> sets it.</summary>
    public FileKind? Kind { get; init; }

    /// <summary>A layout of the Flat style with no index, which also answers its own URL.</summary>
    public bool IsAlsoPage { get; init; }

    /// <summary>Its name is a typo of a guard's, as <c>_Gaurd.cs</c> is. It counts as a guard that denies everyone until it is renamed.</summary>
    public bool IsMisspeltGuard { get; init; }

    public SpecialFile? Special => SpecialFiles.Of(Kind);

    public bool IsPage => Kind == FileKind.Page || IsAlsoPage;

    public bool IsRoute => IsPage || Kind is FileKind.Endpoint or FileKind.Modal or FileKind.Asset;

    public bool IsContent => Kind is not null && HasContentFormat;

    /// <summary>A Markdown or HTML page, which needs no class.</summary>
    public bool IsPlainContentPage => Kind == FileKind.Page && Format is FileFormat.Markdown or FileFormat.Html;

    /// <summary>A Markdown, MDX or HTML page. The app can read its text at run time.</summary>
    public bool IsContentPage => Kind == FileKind.Page && HasContentFormat;

    public bool HasClass => Format == FileFormat.Razor || (IsContent && !IsPlainContentPage);

    /// <summary>A layout of the layouts folder, which pages choose by its name.</summary>
    public bool IsNamedLayout => Kind == FileKind.Layout && Folder is null;

    public bool IsDefaultLayout => IsNamedLayout && !IsNamedAsTranslation && IsNamed("Default");

    /// <summary>A guard that the build added, and that may therefore share its folder with a real one.</summary>
    public bool IsSyntheticGuard => IsGuardCopiedToMount || IsMisspeltGuard;
}
