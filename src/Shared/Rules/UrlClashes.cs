namespace FileRouting.Patterns;

/// <summary>Routes that would answer one request, with nothing to choose between them.</summary>
/// <param name="Entries">At least two, in the order in which they were given.</param>
/// <param name="IsOutranked">Another route leaves out fewer optional segments, and so answers in their place.</param>
internal sealed record UrlTie<T>(IReadOnlyList<UrlEntry<T>> Entries, bool IsOutranked);

/// <summary>
/// Finds the routes of one URL shape that clash. Two routes compete when both answer GET, or when both are endpoints, so a
/// page can share its URL with an endpoint that only posts. The one that leaves out fewer optional segments wins.
/// </summary>
internal static class UrlClashes
{
    public static List<UrlTie<T>> FindTies<T>(IReadOnlyList<UrlEntry<T>> sameShape, Func<T, bool> answersGet, Func<T, bool> isEndpoint)
    {
        var ties = new List<UrlTie<T>>();
        AddTies(sameShape.Where(entry => answersGet(entry.Target)), ties);
        AddTies(sameShape.Where(entry => isEndpoint(entry.Target)), ties);
        return ties;
    }

    private static void AddTies<T>(IEnumerable<UrlEntry<T>> rivals, List<UrlTie<T>> ties)
    {
        var isOutranked = false;
        foreach (var rank in rivals.GroupBy(entry => entry.Omitted).OrderBy(rank => rank.Key))
        {
            var entries = rank.ToList();
            if (entries.Count > 1)
            {
                ties.Add(new UrlTie<T>(entries, isOutranked));
            }

            isOutranked = true;
        }
    }
}
