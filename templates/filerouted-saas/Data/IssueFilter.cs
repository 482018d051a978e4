using System.ComponentModel.DataAnnotations;

namespace FileRoutedSaas;

public enum IssueSort { Newest, Oldest, Title }

/// <summary>The query of the list, as in <c>?text=login&amp;sort=title&amp;page=2</c>.</summary>
public sealed record IssueFilter(string? Text = null, IssueState State = IssueState.Open, IssueSort Sort = IssueSort.Newest, [Range(1, 100_000)] int Page = 1)
{
    public const int PageSize = 10;

    /// <summary>It gives one more than a page, to tell whether another follows.</summary>
    public IQueryable<Issue> Apply(IQueryable<Issue> issues)
    {
        var text = Text?.Trim().ToLowerInvariant() ?? "";
        var found = issues.Where(issue => issue.State == State && issue.Title.ToLower().Contains(text));
        var sorted = Sort switch
        {
            IssueSort.Title => found.OrderBy(issue => issue.Title.ToLower()).ThenBy(issue => issue.Number),
            IssueSort.Oldest => found.OrderBy(issue => issue.Number),
            _ => found.OrderByDescending(issue => issue.Number),
        };
        return sorted.Skip((Page - 1) * PageSize).Take(PageSize + 1);
    }
}
