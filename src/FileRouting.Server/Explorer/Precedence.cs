namespace FileRouting.Explorer;

/// <summary>Puts the matcher's order into words.</summary>
internal static class Precedence
{
    /// <summary>Why a shape of a pattern, which also fits the URL, is not the one that answers.</summary>
    public static Markup WhyLost(UrlPattern shape, UrlPattern pattern, UrlEntry<RouteFile> winner)
    {
        var (afterCatchAll, winning) = (false, winner.Shape.WithoutSubdomain());
        foreach (var (won, lost) in winning.Segments.Zip(shape.Segments))
        {
            if (Segment.Compare(won, lost) != 0 && !afterCatchAll)
            {
                return Markup.Of($"It fits too, but {PatternView.Of(won)} is tried before {PatternView.Of(lost)}: {Rule(won, lost)}.");
            }

            afterCatchAll |= won.Kind == SegmentKind.CatchAll;
        }

        if (!shape.Key().Equals(winning.Key(), StringComparison.OrdinalIgnoreCase))
        {
            return Markup.Of($"It fits too, but has fewer segments after its catch-all.");
        }

        if (winner.Shape.IsOnSubdomain && !pattern.IsOnSubdomain)
        {
            return Markup.Of($"It fits too, but a subdomain's own route wins a tie.");
        }

        if (pattern.WithoutSubdomain().Segments.Length - shape.Segments.Length > winner.Omitted)
        {
            return Markup.Of($"It fits too, but leaves out more optional segments.");
        }

        return Markup.Of($"It shares this URL, and answers other methods.");
    }

    private static string Rule(Segment won, Segment lost)
    {
        if (won.Kind != lost.Kind)
        {
            return $"{Name(won.Kind)} beats {Name(lost.Kind)}";
        }

        return won.Kind == SegmentKind.Complex ? "more literal text wins, then the narrower type" : "the narrower type wins";
    }

    private static string Name(SegmentKind kind) =>
        kind switch
        {
            SegmentKind.Literal => "a literal",
            SegmentKind.Complex => "text with a value",
            SegmentKind.Constrained => "a typed value",
            SegmentKind.Parameter => "a plain value",
            _ => "a catch-all",
        };
}
