using FileRouting.Patterns;

namespace FileRouting.Endpoints;

/// <summary>
/// Keeps ASP.NET Core's matcher small. It copies the routes below a parameter under each literal beside that parameter, so
/// 1,000 pages in <c>[[lang]]/</c> would give it a million nodes. Such routes are left to the dynamic endpoint.
/// </summary>
internal sealed class MatcherBudget
{
    private const int MaxCopies = 5_000;

    /// <summary>The app's static assets and hand-written routes are literals too, and are not known here.</summary>
    private const int LiteralsOutsideTheTree = 100;

    private readonly Node root = new();

    public MatcherBudget(IEnumerable<RouteTemplate> templates)
    {
        foreach (var template in templates)
        {
            var node = root;
            foreach (var segment in template.Shapes[0].Segments)
            {
                node.RoutesBelow++;
                node = node.Child(segment);
            }
        }
    }

    /// <summary>Whether one of the templates that it was made from can go to ASP.NET Core's matcher.</summary>
    public bool Allows(RouteTemplate template)
    {
        var node = root;
        foreach (var segment in template.Shapes[0].Segments)
        {
            var literals = (node.Literals?.Count ?? 0) + LiteralsOutsideTheTree;
            node = node.Child(segment);
            if (segment.Kind != SegmentKind.Literal && (long)literals * node.RoutesBelow > MaxCopies)
            {
                return false;
            }
        }

        return true;
    }

    private sealed class Node
    {
        private Node? parameter;

        public Dictionary<string, Node>? Literals { get; private set; }

        public int RoutesBelow { get; set; }

        public Node Child(Segment segment)
        {
            if (segment.Kind != SegmentKind.Literal)
            {
                return parameter ??= new Node();
            }

            Literals ??= new(StringComparer.OrdinalIgnoreCase);
            return Literals.TryGetValue(segment.Key, out var literal) ? literal : Literals[segment.Key] = new Node();
        }
    }
}
