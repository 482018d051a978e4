using Demo.Client;

namespace Demo;

public static class QuickJobs
{
    [RouteAction]
    public static Task<RouteActionResult> Add(QuickJob input, [FromGuard] Crew crew, JobBook book) => JobData.Add(new AddJob { Title = input.Title }, crew, book);
}
