namespace FileRouting.Patterns;

/// <summary>The files on which a key of front matter has an effect.</summary>
internal enum FrontMatterScope
{
    AnyFile,
    Page,

    /// <summary>A page or a modal.</summary>
    Route,
    Layout,
    PageOrLayout,
}

/// <summary>What the value of a key must look like.</summary>
internal enum FrontMatterShape
{
    /// <summary>The code that applies the key checks its value.</summary>
    Any,
    Text,

    /// <summary>Any scalar, read as the text that was written, so that a title of <c>1.10</c> keeps its zero.</summary>
    ScalarAsText,

    /// <summary>True or false, which may also be written as yes, no, on or off.</summary>
    Flag,
    Number,

    /// <summary>Anything but a date in digits that has two readings or none.</summary>
    Date,
    TitleTemplate,
    MetaTags,
    Icons,
    Paths,
    LinkName,
    CacheTime,
    Tags,
}

internal sealed record FrontMatterKey(string Name, FrontMatterScope Scope, FrontMatterShape Shape);

/// <summary>The table of the keys that mean something to FileRouting. A new key is a row here. Any other key is kept for the app.</summary>
internal static class FrontMatterKeys
{
    public const string Title = "title";
    public const string Image = "image";
    public const string Path = "path";
    public const string Paths = "paths";
    public const string Aliases = "aliases";
    public const string RedirectFrom = "redirectFrom";
    public const string Layout = "layout";
    public const string Name = "name";
    public const string Cache = "cache";
    public const string CacheTags = "cacheTags";
    public const string Stale = "stale";
    public const string Draft = "draft";
    public const string Order = "order";
    public const string Date = "date";
    public const string LastModified = "lastmod";
    public const string Export = "export";
    public const string Public = "public";

    public static readonly FrontMatterKey[] All =
    [
        new(Title, FrontMatterScope.AnyFile, FrontMatterShape.ScalarAsText),
        new("description", FrontMatterScope.AnyFile, FrontMatterShape.ScalarAsText),
        new(Image, FrontMatterScope.AnyFile, FrontMatterShape.Text),
        new("titleTemplate", FrontMatterScope.Layout, FrontMatterShape.TitleTemplate),
        new("meta", FrontMatterScope.AnyFile, FrontMatterShape.MetaTags),
        new("icons", FrontMatterScope.AnyFile, FrontMatterShape.Icons),
        new("styles", FrontMatterScope.AnyFile, FrontMatterShape.Paths),
        new("scripts", FrontMatterScope.AnyFile, FrontMatterShape.Paths),
        new(Path, FrontMatterScope.Page, FrontMatterShape.Any),
        new(Paths, FrontMatterScope.AnyFile, FrontMatterShape.Any),
        new(Aliases, FrontMatterScope.Page, FrontMatterShape.Any),
        new(RedirectFrom, FrontMatterScope.Page, FrontMatterShape.Any),
        new(Layout, FrontMatterScope.AnyFile, FrontMatterShape.Any),
        new(Order, FrontMatterScope.Page, FrontMatterShape.Number),
        new(Name, FrontMatterScope.Route, FrontMatterShape.LinkName),
        new(Cache, FrontMatterScope.PageOrLayout, FrontMatterShape.CacheTime),
        new(CacheTags, FrontMatterScope.PageOrLayout, FrontMatterShape.Tags),
        new(Stale, FrontMatterScope.AnyFile, FrontMatterShape.Any),
        new(Draft, FrontMatterScope.Route, FrontMatterShape.Flag),
        new("sitemap", FrontMatterScope.Page, FrontMatterShape.Flag),
        new(Date, FrontMatterScope.AnyFile, FrontMatterShape.Date),
        new(LastModified, FrontMatterScope.AnyFile, FrontMatterShape.Date),
        new(Export, FrontMatterScope.PageOrLayout, FrontMatterShape.Flag),
        new(Public, FrontMatterScope.AnyFile, FrontMatterShape.Any),
    ];

    /// <summary>Takes a key in any letter case. Null for a key of the app's own.</summary>
    public static FrontMatterKey? Find(string name) => Array.Find(All, key => key.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
}
