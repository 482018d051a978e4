namespace FileRouting.Patterns;

/// <summary>One shape of one pattern, and what answers it.</summary>
internal sealed class UrlEntry<T>(T target, UrlPattern pattern, UrlPattern shape, bool isTranslated = false)
{
    public readonly T Target = target;
    public readonly UrlPattern Pattern = pattern;
    public readonly UrlPattern Shape = shape;

    /// <summary>Whether it matches with other fixed names than those of its shape.</summary>
    public readonly bool IsTranslated = isTranslated;

    /// <summary>How many optional segments this shape leaves out. Fewer wins.</summary>
    public int Omitted => Pattern.Segments.Length - Shape.Segments.Length;

    /// <summary>The values of the shape, in order, from the texts of its dynamic segments.</summary>
    public List<string> Values(List<string> texts)
    {
        if (texts.Count == Shape.Parameters.Length && !Array.Exists(Shape.Segments, segment => segment.Kind == SegmentKind.Complex))
        {
            return texts;
        }

        var values = new List<string>();
        var next = 0;
        foreach (var segment in Shape.Segments)
        {
            if (segment.Kind == SegmentKind.Complex)
            {
                SegmentMatcher.TryMatch(segment, texts[next++], values);
            }
            else if (segment.Kind != SegmentKind.Literal)
            {
                values.Add(texts[next++]);
            }
        }

        return values;
    }

    /// <summary>Whether each dynamic segment of the shape takes its text.</summary>
    public bool Accepts(List<string> texts)
    {
        var next = 0;
        return Array.TrueForAll(Shape.Segments, segment =>
            segment.Kind == SegmentKind.Literal || SegmentMatcher.Accepts(segment, texts[next++])
        );
    }
}

/// <summary>The one matcher: a tree of segments, so that a match costs the same among any number of routes.</summary>
internal sealed class UrlTrie<T>
{
    private readonly Node root = new(null);
    private readonly Dictionary<string, List<UrlEntry<T>>> literalPaths = new(StringComparer.OrdinalIgnoreCase);
    private Node? rootOfSubdomains;
    private bool hasTwins;

    /// <summary>The entries of every shape, each list in order of precedence.</summary>
    public List<List<UrlEntry<T>>> Leaves { get; } = [];

    /// <summary>Decoded segments. Null when one is empty.</summary>
    public static string[]? Split(string path) => Decode(path) is var segments && Array.IndexOf(segments, "") < 0 ? segments : null;

    public void Add(UrlPattern pattern, T target) => Add(pattern, pattern, target);

    /// <summary>Adds a pattern that matches as it is spelt in <paramref name="translated"/>, which differs only in its fixed names.</summary>
    public void Add(UrlPattern pattern, UrlPattern translated, T target)
    {
        var shapes = pattern.Shapes();
        var spellings = translated == pattern ? shapes : translated.Shapes();
        for (var i = 0; i < shapes.Length; i++)
        {
            var shape = shapes[i];
            var node = shape.IsOnSubdomain ? rootOfSubdomains ??= new(null) : root;
            foreach (var segment in spellings[i].Segments)
            {
                node = node.Child(segment);
                if (segment.Kind > SegmentKind.Literal && segment.IsFromTemplate != node.Segment!.IsFromTemplate)
                {
                    (node.Twin, hasTwins) = (segment, true);
                }
            }

            if (node.Entries is null)
            {
                Leaves.Add(node.Entries = []);
                if (shape.Parameters.Length == 0)
                {
                    literalPaths[spellings[i].Key()] = node.Entries;
                }
            }

            var entry = new UrlEntry<T>(target, pattern, shape, translated != pattern);
            var place = node.Entries.Count;
            while (place > 0 && node.Entries[place - 1].Omitted > entry.Omitted)
            {
                place--;
            }

            node.Entries.Insert(place, entry);
        }
    }

    /// <summary>The entries of the best shape for a percent-encoded path, with the decoded text of each of its dynamic segments.</summary>
    public List<UrlEntry<T>>? Match(string path, out List<string>? texts)
    {
        texts = null;
        return literalPaths.TryGetValue(path, out var entries) ? entries : Match(root, Decode(path), 0, texts = []);
    }

    /// <summary>The same on a subdomain, which has its own routes and all the others. Its own win a tie, and get its name as their first text.</summary>
    public List<UrlEntry<T>>? Match(string path, string? subdomain, out List<string>? texts)
    {
        var shared = Match(path, out texts);
        if (subdomain is null || rootOfSubdomains is null)
        {
            return shared;
        }

        var ownTexts = new List<string>();
        if (
            Match(rootOfSubdomains, [subdomain, .. Decode(path)], 0, ownTexts) is not { } own
            || (shared is not null && Beats(shared[0].Shape, own[0].Shape))
        )
        {
            return shared;
        }

        texts = ownTexts;
        return own;
    }

    private static bool Beats(UrlPattern shared, UrlPattern onSubdomain) =>
        shared.Segments.Zip(onSubdomain.Segments.Skip(1), (left, right) => left.Kind - right.Kind).FirstOrDefault(order => order != 0) < 0;

    private static string[] Decode(string path)
    {
        var start = path.Length > 0 && path[0] == '/' ? 1 : 0;
        if (path.Length == start)
        {
            return [];
        }

        var segments = path[start..(path[path.Length - 1] == '/' ? path.Length - 1 : path.Length)].Split('/');
        return path.Contains('%') ? Array.ConvertAll(segments, Uri.UnescapeDataString) : segments;
    }

    private List<UrlEntry<T>>? Match(Node node, string[] segments, int index, List<string> texts)
    {
        if (index == segments.Length)
        {
            return hasTwins ? Accepting(node.Entries, texts) : node.Entries;
        }

        if (
            node.Literals is not null
            && node.Literals.TryGetValue(segments[index], out var literal)
            && Match(literal, segments, index + 1, texts) is { } found
        )
        {
            return found;
        }

        for (var i = 0; node.Dynamic is not null && i < node.Dynamic.Count; i++)
        {
            if (MatchDynamic(node.Dynamic[i], segments, index, texts) is { } entries)
            {
                return entries;
            }
        }

        return null;
    }

    private List<UrlEntry<T>>? MatchDynamic(Node node, string[] segments, int index, List<string> texts)
    {
        // A catch-all takes as little as it can, which prefers the route with more segments after it.
        var last = node.Segment!.Kind == SegmentKind.CatchAll ? segments.Length : index + 1;
        for (var end = index + 1; end <= last; end++)
        {
            if (end < segments.Length && node.Dynamic is null && node.Literals?.ContainsKey(segments[end]) != true)
            {
                continue;
            }

            var text = end == index + 1 ? segments[index] : string.Join("/", segments, index, end - index);
            if (SegmentMatcher.Accepts(node.Segment, text) || (node.Twin is { } twin && SegmentMatcher.Accepts(twin, text)))
            {
                texts.Add(text);
                if (Match(node, segments, end, texts) is { } entries)
                {
                    return entries;
                }

                texts.RemoveAt(texts.Count - 1);
            }
        }

        return null;
    }

    private static List<UrlEntry<T>>? Accepting(List<UrlEntry<T>>? entries, List<string> texts) =>
        entries?.FindAll(entry => entry.Accepts(texts)) is { Count: > 0 } accepting ? accepting : null;

    private sealed class Node(Segment? segment)
    {
        public readonly Segment? Segment = segment;

        /// <summary>
        /// The same segment under the other set of rules, as <c>{id:int}</c> is to <c>[id=int]</c>. The two share a node, so that
        /// what follows them keeps its precedence. A text that either takes goes on, and each entry then checks for itself.
        /// </summary>
        public Segment? Twin;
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
