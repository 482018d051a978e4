namespace FileRouting.Explorer;

/// <summary>Finds the routes that fit a URL and lost, and those that miss it by one segment.</summary>
internal static class NearRoutes
{
    private const int MaxShown = 6;

    /// <summary>Nearest first.</summary>
    private enum Miss
    {
        Lost,
        Value,
        Spelling,
        Length,
    }

    public static IEnumerable<(RouteRow Row, Markup Reason)> Find(
        RouteList list,
        bool isOnSubdomain,
        string path,
        string[] names,
        UrlEntry<RouteFile>? winner
    ) =>
        list
            .Rows.Where(row => row.File is PageFile or EndpointFile or AssetFile && row.Url != winner?.Pattern)
            .Where(row => isOnSubdomain || !row.Url.IsOnSubdomain)
            .Select(row =>
                (
                    Row: row,
                    Nearest: row.Url.Shapes()
                        .Select(shape => Judge(row, shape.WithoutSubdomain(), path, names, winner))
                        .OfType<Verdict>()
                        .MinBy(verdict => verdict.Miss)
                )
            )
            .Where(near => near.Nearest is not null && (winner is null || near.Nearest.Miss != Miss.Length))
            .OrderBy(near => near.Nearest!.Miss)
            .Take(MaxShown)
            .Select(near => (near.Row, near.Nearest!.Reason));

    private static Verdict? Judge(RouteRow row, UrlPattern shape, string path, string[] names, UrlEntry<RouteFile>? winner)
    {
        var segments = shape.Segments;
        var catchAll = Array.FindIndex(segments, segment => segment.Kind == SegmentKind.CatchAll);
        var compared = Math.Min(catchAll < 0 ? segments.Length : catchAll, names.Length);
        var wrong = Enumerable.Range(0, compared).Where(i => !SegmentMatcher.TryMatch(segments[i], names[i], [])).ToArray();
        if (wrong.Length > 0)
        {
            var hasRightLength = catchAll < 0 ? segments.Length == names.Length : segments.Length <= names.Length;
            return hasRightLength && wrong is [var index] ? Mismatch(segments[index], names[index]) : null;
        }

        var alone = new UrlTrie<bool>();
        alone.Add(shape, true);
        if (winner is not null && alone.Match(path, out _) is not null)
        {
            return new Verdict(Miss.Lost, Precedence.WhyLost(shape, row.Url, winner));
        }

        // With no literal in common, every short route would count as near.
        var sharesLiteral = segments.Take(compared).Any(segment => segment.Kind == SegmentKind.Literal);
        return sharesLiteral ? WrongEnding(segments, catchAll, names) : null;
    }

    private static Verdict? WrongEnding(Segment[] segments, int catchAll, string[] names)
    {
        if (segments.Length == names.Length + 1)
        {
            return new Verdict(Miss.Length, Markup.Of($"The URL ends before {PatternView.Of(segments[^1])}."));
        }

        if (catchAll >= 0 && segments.Length <= names.Length)
        {
            return new Verdict(
                Miss.Value,
                Markup.Of($"The URL does not end in {PatternView.Of(new UrlPattern(segments[(catchAll + 1)..]))}.")
            );
        }

        return segments.Length == names.Length - 1
            ? new Verdict(Miss.Length, Markup.Of($"Nothing is left to take <code>{names[^1]}</code>."))
            : null;
    }

    private static Verdict? Mismatch(Segment segment, string name) =>
        segment.Kind switch
        {
            SegmentKind.Literal when !IsOneSlipFrom(segment.Parts[0].Text, name) => null,
            SegmentKind.Literal => new Verdict(
                Miss.Spelling,
                Markup.Of($"It is spelt {PatternView.Of(segment)}, not <code>{name}</code>.")
            ),
            SegmentKind.Constrained => new Verdict(
                Miss.Value,
                Markup.Of($"<code>{name}</code> is not a valid <code>{segment.Parts[0].Constraint!.Name}</code>.")
            ),
            _ => new Verdict(Miss.Value, Markup.Of($"<code>{name}</code> does not fit {PatternView.Of(segment)}.")),
        };

    /// <summary>Whether they differ only in hyphens, or by one letter that is added, dropped, changed or swapped.</summary>
    private static bool IsOneSlipFrom(string right, string typed)
    {
        if (UrlPattern.SameName(right, typed))
        {
            return true;
        }

        (right, typed) = (right.ToUpperInvariant(), typed.ToUpperInvariant());
        var same = right.AsSpan().CommonPrefixLength(typed);
        var (one, other) = (right[same..], typed[same..]);
        var isDropped = Rest(one, 1) == other;
        var isAdded = one == Rest(other, 1);
        var isChanged = Rest(one, 1) == Rest(other, 1);
        var isSwapped = one.Length > 1 && other.Length > 1 && one[0] == other[1] && one[1] == other[0] && one[2..] == other[2..];
        return right.Length > 2 && (isDropped || isAdded || isChanged || isSwapped);

        static string Rest(string text, int start) => text[Math.Min(start, text.Length)..];
    }

    private sealed record Verdict(Miss Miss, Markup Reason);
}
