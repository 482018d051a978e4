namespace FileRouting.Patterns;

/// <summary>What a file's own name says.</summary>
/// <param name="Kind">Null for a file that is no route and nothing special.</param>
/// <param name="Steps">The way from the file's directory to the folder that it belongs to. A route belongs to the folder of its own name.</param>
internal sealed record NameReading(FileKind? Kind, params NameStep[] Steps)
{
    /// <summary>In the Flat style, a page that becomes a layout when other pages lie below it.</summary>
    public bool MayBeLayout { get; init; }

    /// <summary>A pathless layout of the Flat style, whose name could also be a private component's.</summary>
    public bool IsPathless { get; init; }
}

/// <summary>What one file or folder name adds to a path. A group adds a key and no segment.</summary>
internal sealed record NameStep(string Key, Segment? Segment)
{
    /// <summary>Nothing at or below it is a route.</summary>
    public bool IsHidden { get; init; }

    /// <summary>Null for a valid name.</summary>
    public NameFault? Fault { get; init; }

    public static NameStep Group(string name, bool hidden = false) => new(FolderKey.Group(name), null) { IsHidden = hidden };
}

/// <summary>Why a name is not valid.</summary>
internal abstract record NameFault;

/// <summary>The cause is the rest of a sentence, and names the fix.</summary>
internal sealed record MalformedName(string Name, string Cause) : NameFault;

/// <summary>What follows <c>=</c> is neither a type nor one of the project's matchers.</summary>
internal sealed record UnknownMatcher(string Name, IReadOnlyList<string> KnownNames) : NameFault;
