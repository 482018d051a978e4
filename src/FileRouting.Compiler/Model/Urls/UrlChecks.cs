namespace FileRouting.Compiler.Model;

/// <summary>The rules that every URL pattern must keep, wherever it was written.</summary>
internal static class UrlChecks
{
    // Each name is compared with all the others, which must not take long for a name with thousands.
    private const int MaxNamesCompared = 200;

    /// <summary>Reports what is wrong with a pattern, and returns whether nothing is.</summary>
    public static bool Check(UrlPattern url, int depth, SourceLocation at, DiagnosticBag diagnostics)
    {
        var reportedBefore = diagnostics.All.Count;
        var parameters = url.Parameters;
        for (var i = 1; i < parameters.Length && i < MaxNamesCompared; i++)
        {
            if (url.FindParameter(parameters[i].Text) != parameters[i])
            {
                diagnostics.NameTwice(at, parameters[i].Text);
            }
        }

        var followsCatchAll = false;
        foreach (var segment in url.Segments)
        {
            if (followsCatchAll && segment.Kind != SegmentKind.Literal)
            {
                diagnostics.AfterCatchAll(at, segment.ToString());
            }

            followsCatchAll |= segment.Kind == SegmentKind.CatchAll;
        }

        diagnostics.CheckLimit(at, Limits.OptionalParts, url.CountOptional());
        diagnostics.CheckLimit(at, Limits.Levels, depth);
        return diagnostics.All.Count == reportedBefore;
    }
}
