using Demo.Client;
using Microsoft.AspNetCore.Authorization;
using Microsoft.EntityFrameworkCore;

namespace Demo;

public sealed class JobRow
{
    public int Id { get; set; }

    public string Team { get; set; } = "";

    public string Title { get; set; } = "";
}

public sealed class JobBook(DbContextOptions<JobBook> options) : DbContext(options)
{
    public static readonly SemaphoreSlim MayFinish = new(0);

    public DbSet<JobRow> Jobs => Set<JobRow>();
}

public static class JobData
{
    public static Task<List<Job>> Load([FromGuard] Crew crew, JobBook book)
    {
        Journal.Add("jobs load " + crew.Team);
        return book.Jobs.Where(row => row.Team == crew.Team).OrderBy(row => row.Id).Select(row => new Job(row.Id, row.Title)).ToListAsync();
    }

    [RouteAction]
    public static async Task<RouteActionResult> Add(AddJob input, [FromGuard] Crew crew, JobBook book)
    {
        Journal.Add("jobs add " + crew.Team);
        await (input.Title == "slow" ? JobBook.MayFinish.WaitAsync() : Task.CompletedTask);
        var brief = input.Brief is { } file ? $" {file.Name} {(await new StreamReader(file.OpenReadStream()).ReadToEndAsync()).Length}" : "";
        book.Add(new JobRow { Team = crew.Team, Title = input.Title + (input.IsUrgent ? "" : " later") + brief });
        await book.SaveChangesAsync();
        var result = input.Title == "away" ? RouteActionResult.Redirect("/jobs/elsewhere") : RouteActionResult.Done;
        return result.WithMessage("Added <b>only-the-server-says-this</b>");
    }

    [RouteAction]
    public static Task Rename(RenameJob input, [FromGuard] Crew crew, JobBook book) =>
        book.Jobs.Where(row => row.Team == crew.Team && row.Id == input.Id).ExecuteUpdateAsync(set => set.SetProperty(row => row.Title, input.Title));

    [RouteAction]
    public static Task Delete(DeleteJob input, [FromGuard] Crew crew, JobBook book) =>
        book.Jobs.Where(row => row.Team == crew.Team && row.Id == input.Id).ExecuteDeleteAsync();

    [RouteAction, Authorize]
    public static void Purge(PurgeJobs input) => Journal.Add("jobs purge");
}
