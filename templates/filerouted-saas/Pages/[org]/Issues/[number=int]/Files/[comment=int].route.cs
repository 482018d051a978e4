using Microsoft.EntityFrameworkCore;

namespace FileRoutedSaas;

public static class FileEndpoint
{
    public static void Configure(RouteGroupBuilder group) => group.ExcludeFromDescription();

    /// <summary>An upload is always a download, so that a page of HTML never runs as a part of this site.</summary>
    public static async Task<IResult> Get(int comment, [FromGuard] Issue issue, TrackerDb db, HttpResponse response)
    {
        if (issue.Comments.Find(each => each.Id == comment) is not { FileName: { } name })
        {
            return Results.NotFound();
        }

        var upload = await db.Set<Upload>().SingleAsync(each => each.CommentId == comment);
        response.Headers.XContentTypeOptions = "nosniff";
        return Results.File(upload.Content, "application/octet-stream", name);
    }
}
