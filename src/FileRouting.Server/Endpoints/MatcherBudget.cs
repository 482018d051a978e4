namespace FileRouting.Endpoints;

/// <summary>
/// Keeps ASP.NET Core's matcher small, by leaving some routes to the dynamic endpoint. That matcher copies the routes below a
/// parameter under each literal beside it, so 1,000 pages in <c>[[lang]]/</c> would give it a million nodes. Even with no
/// copies, building it for thousands of pages takes a third of the time to the first response.
/// </summary>
internal sealed class MatcherBudget
{
    private const int MaxCopies = 5_000;
    private const int MaxPageTemplates = 500;

    /// <summary>The app's static assets and hand-written routes are literals too, and are not known here.</summary>
    private const int LiteralsOutsideTheTree = 100;

    private readonly Node root = new();
    private readonly bool leavesOutPages;

    /// <param name="files">The routes of the tree.</param>
    /// <param name="policies">The app's matcher policies.</param>
    public MatcherBudget(List<PlannedFile> files, MatcherPolicies policies)
    {
        var pageTemplates = files.Sum(planned => planned.File is PageFile ? planned.Templates.Count : 0);
        leavesOutPages = pageTemplates > MaxPageTemplates && policies.AllKnowDynamicEndpoints();
        foreach (var template in files.Where(planned => !IsLeftOut(planned.File)).SelectMany(planned => planned.Templates))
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
    public bool Allows(RouteFile file, RouteTemplate template)
    {
        if (IsLeftOut(file))
        {
            return false;
        }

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

    /// <summary>Handlers stay in the matcher, since the dynamic endpoint would add a measurable part to so short a request.</summary>
    private bool IsLeftOut(RouteFile file) => leavesOutPages && file is PageFile;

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
