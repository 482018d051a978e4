namespace FileRouting;

/// <summary>A heading of a Markdown page.</summary>
public sealed class Heading
{
    internal Heading(int level, string id, string text)
    {
        Level = level;
        Id = id;
        Text = text;
    }

    /// <summary>From 1 to 6.</summary>
    public int Level { get; }

    /// <summary>Its anchor, without the <c>#</c>.</summary>
    public string Id { get; }

    /// <summary>Its text, without markup.</summary>
    public string Text { get; }
}
