namespace FileRouting.Benchmarks.Subjects;

/// <summary>One route of the tree that every subject gets: ten to a folder, three folders deep, and every fifth with a value.</summary>
internal readonly record struct SampleRoute(int Number)
{
    public bool IsDynamic => Number % 5 == 4;

    /// <summary>What its page says, and no other.</summary>
    public string Heading => $"Heading of page {Number}.";

    /// <summary>Without the value.</summary>
    public string Folder => $"Section{Number / 100}/Topic{Number / 10 % 10}/Page{Number}";

    public string Url => Spell("42");

    public static IEnumerable<SampleRoute> First(int count) => Enumerable.Range(0, count).Select(number => new SampleRoute(number));

    /// <summary>Its URL, with a subject's own spelling of the value.</summary>
    public string Spell(string value) => "/" + Folder.ToLowerInvariant() + (IsDynamic ? "/" + value : "");
}
