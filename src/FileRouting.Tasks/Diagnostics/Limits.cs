namespace FileRouting.Tasks.Diagnostics;

/// <summary>Every limit of the build. Past one is FR1008. docs/diagnostics.md lists them for users.</summary>
internal static class Limits
{
    public const int Routes = 50_000;
    public const int Levels = 32;
    public const int OptionalParts = 8;
    public const int FileBytes = 5 * 1024 * 1024;

    /// <summary>URL shapes in all: a route has one for each way to leave out its optional parts.</summary>
    public const int Shapes = 500_000;

    /// <summary>The text of all the files that are read, which must fit in memory several times over.</summary>
    public const int TotalBytes = 100 * 1024 * 1024;

    public const int FrontMatterChars = 64 * 1024;
    public const int FrontMatterLevels = 32;

    /// <summary>Counted after aliases are expanded.</summary>
    public const int FrontMatterValues = 10_000;

    /// <summary>Nested blocks of Markdown, and nested elements around a component or <c>{body}</c>.</summary>
    public const int MarkupLevels = 64;
}
