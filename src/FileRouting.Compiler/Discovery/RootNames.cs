namespace FileRouting.Compiler.Discovery;

/// <summary>The number of <c>01-intro</c> or the date of <c>2024-01-02-hello</c>, in ISO 8601, and the rest of the name.</summary>
internal sealed record NamePrefix(string Rest, int? Order, string? Date);

/// <summary>Reads the names inside one root. Here each name stands alone, and has no prefix.</summary>
internal class RootNames(NameStyle style)
{
    protected NameStyle Style => style;

    public virtual (NameStep[] Steps, NamePrefix? Prefix) ReadDirectory(string directory) =>
        (style.ReadDirectory(RelativePaths.NameOf(directory)), null);

    public virtual (NameReading Reading, NamePrefix? Prefix) ReadFile(DiscoveredFile file) =>
        (style.ReadFile(file.Neutral.Stem, file.Source.Format), null);

    /// <summary>Whether it is C# that is only there to be read, and must not be compiled.</summary>
    public virtual bool IsSample(SourceFile file) => false;
}
