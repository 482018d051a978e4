using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.EntityFrameworkCore;

namespace FileRoutedSaas;

public sealed record IssueJson(int Number, string Title, string? Text, IssueState State)
{
    public static IssueJson Of(Issue issue) => new(issue.Number, issue.Title, issue.Text, issue.State);
}

/// <summary>It has the guard of its folder, as the pages do, and takes the same sign-in cookie.</summary>
public static class IssuesEndpoint
{
    public static async Task<List<IssueJson>> Get([FromGuard] Member member, TrackerDb db, string? text, IssueState state = IssueState.Open, [Range(1, 100_000)] int page = 1)
    {
        var issues = new IssueFilter(text, state, Page: page).Apply(db.IssuesOf(member));
        return (await issues.Take(IssueFilter.PageSize).ToListAsync()).ConvertAll(IssueJson.Of);
    }

    public static async Task<Created<IssueJson>> Post(NewIssue input, [FromGuard] Member member, TrackerDb db)
    {
        var issue = await db.AddIssueAsync(member, input);
        return TypedResults.Created(Urls.ByOrgIssuesByNumber(member.OrganisationId, issue.Number), IssueJson.Of(issue));
    }
}
