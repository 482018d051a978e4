namespace FileRouting.Patterns;

/// <summary>One shape of one pattern, and what answers it.</summary>
internal sealed class UrlEntry<T>(T target, UrlPattern pattern, UrlPattern shape)
{
    public readonly T Target = target;
    public readonly UrlPattern Pattern = pattern;
    public readonly UrlPattern Shape = shape;

    /// <summary>How many optional segments this shape leaves out. Fewer wins.</summary>
    public int Omitted => Pattern.Segments.Length - Shape.Segments.Length;
}

/// <summary>The one matcher: a tree of segments, so that a match costs the same among any number of routes.</summary>
internal sealed class UrlTrie<T>
{
    private readonly Node root = new(null);
    private readonly Dictionary<string, List<UrlEntry<T>>> literalPaths = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>The entries of every shape, each list in order of precedence.</summary>
    public List<List<UrlEntry<T>>> Leaves { get; } = [];

    /// <summary>Decoded segments. Null when one is empty.</summary>
    public static string[]? Split(string path)
    {
        var start = path.Length > 0 && path[0] == '/' ? 1 : 0;
        if (path.Length == start)
        {
            return [];
        }

        var encoded = path.Contains('%');
        var segments = path[start..(path[path.Length - 1] == '/' ? path.Length - 1 : path.Length)].Split('/');
        for (var i = 0; i < segments.Length; i++)
        {
            if (segments[i].Length == 0)
            {
                return null;
            }

            segments[i] = encoded ? Uri.UnescapeDataString(segments[i]) : segments[i];
        }

        return segments;
    }

    public void Add(UrlPattern pattern, T target)
    {
        foreach (var shape in pattern.Shapes())
        {
            var node = root;
            foreach (var segment in shape.Segments)
            {
                node = node.Child(segment);
            }

            if (node.Entries is null)
            {
                Leaves.Add(node.Entries = []);
                if (shape.Values.Length == 0)
                {
                    literalPaths[shape.Key()] = node.Entries;
                }
            }

            var entry = new UrlEntry<T>(target, pattern, shape);
            var place = node.Entries.Count;
            while (place > 0 && node.Entries[place - 1].Omitted > entry.Omitted)
            {
                place--;
            }

            node.Entries.Insert(place, entry);
        }
    }

    /// <summary>The entries of the best shape for a percent-encoded path, with the decoded values of that shape.</summary>
    public List<UrlEntry<T>>? Match(string path, out List<string>? values)
    {
        values = null;
        return literalPaths.TryGetValue(path, out var entries) ? entries
            : Split(path) is { } segments ? Match(root, segments, 0, values = [])
            : null;
    }

    private static List<UrlEntry<T>>? Match(Node node, string[] segments, int index, List<string> values)
    {
        if (index == segments.Length)
        {
            return node.Entries;
        }

        if (node.Literals is not null && node.Literals.TryGetValue(segments[index], out var literal) && Match(literal, segments, index + 1, values) is { } found)
        {
            return found;
        }

        for (var i = 0; node.Dynamic is not null && i < node.Dynamic.Count; i++)
        {
            if (MatchDynamic(node.Dynamic[i], segments, index, values) is { } entries)
            {
                return entries;
            }
        }

        return null;
    }

    private static List<UrlEntry<T>>? MatchDynamic(Node node, string[] segments, int index, List<string> values)
    {
        var segment = node.Segment!;
        var count = values.Count;

        // A catch-all takes as little as it can, which prefers the route with more segments after it.
        var last = segment.Kind == SegmentKind.CatchAll ? segments.Length : index + 1;
        for (var end = index + 1; end <= last; end++)
        {
            if (end < segments.Length && node.Dynamic is null && node.Literals?.ContainsKey(segments[end]) != true)
            {
                continue;
            }

            var text = end == index + 1 ? segments[index] : string.Join("/", segments, index, end - index);
            if (CanBeLinked(segment, text) && SegmentMatcher.TryMatch(segment, text, values))
            {
                if (Match(node, segments, end, values) is { } entries)
                {
                    return entries;
                }

                values.RemoveRange(count, values.Count - count);
            }
        }

        return null;
    }

    /// <summary>A page may link to its own values. This also keeps <c>..%2F</c> from putting a step up into a catch-all.</summary>
    private static bool CanBeLinked(Segment segment, string text) =>
        !text.Contains('\0') && (segment.Kind == SegmentKind.CatchAll ? Array.TrueForAll(text.Split('/'), IsName) : IsName(text));

    private static bool IsName(string text) => text is not ("" or "." or "..");

    private sealed class Node(Segment? segment)
    {
        public readonly Segment? Segment = segment;
        public Dictionary<string, Node>? Literals;
        public List<Node>? Dynamic;
        public List<UrlEntry<T>>? Entries;

        public Node Child(Segment segment)
        {
            if (segment.Kind == SegmentKind.Literal)
            {
                Literals ??= new(StringComparer.OrdinalIgnoreCase);
                var text = segment.Parts[0].Text;
                return Literals.TryGetValue(text, out var literal) ? literal : Literals[text] = new Node(segment);
            }

            Dynamic ??= [];
            var place = 0;
            for (; place < Dynamic.Count; place++)
            {
                var order = Segment.Compare(Dynamic[place].Segment!, segment);
                if (order == 0)
                {
                    return Dynamic[place];
                }

                if (order > 0)
                {
                    break;
                }
            }

            Dynamic.Insert(place, new Node(segment));
            return Dynamic[place];
        }
    }
}
