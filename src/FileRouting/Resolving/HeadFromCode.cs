namespace FileRouting.Resolving;

/// <summary>What a <c>&lt;RouteHead&gt;</c> has said that the components around it show, though they have rendered before it.</summary>
internal sealed class HeadFromCode
{
    /// <summary>That of a modal, which labels its dialog.</summary>
    public string? Title { get; private set; }

    /// <summary>The page's URL in other editions of the site, by their names. Null for one that lacks the page.</summary>
    public IReadOnlyDictionary<string, string?>? Alternates { get; private set; }

    /// <summary>Renders those components again.</summary>
    public Action? Changed { get; set; }

    public void SetTitle(string? title)
    {
        if (title != Title)
        {
            Title = title;
            Changed?.Invoke();
        }
    }

    public void SetAlternates(IReadOnlyDictionary<string, string?> alternates)
    {
        var next = new Dictionary<string, string?>(alternates, StringComparer.OrdinalIgnoreCase);
        if (Alternates?.SequenceEqual(next) != true)
        {
            Alternates = next;
            Changed?.Invoke();
        }
    }
}
