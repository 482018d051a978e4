using Microsoft.EntityFrameworkCore;

namespace FileRoutedSaas;

/// <summary>Finds the issue once, for its page, its actions and its files.</summary>
public static class IssueGuard
{
    public static async Task<GuardResult<Issue>> Check(int number, [FromGuard] Member member, TrackerDb db) =>
        await db.IssuesOf(member).Include(issue => issue.Comments.OrderBy(comment => comment.Id)).SingleOrDefaultAsync(issue => issue.Number == number) is { } issue
            ? issue
            : GuardResult.NotFound;
}
