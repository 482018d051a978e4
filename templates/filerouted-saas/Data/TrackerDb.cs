using System.Security.Claims;
using Microsoft.AspNetCore.DataProtection.EntityFrameworkCore;
using Microsoft.AspNetCore.Identity;
using Microsoft.AspNetCore.Identity.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore;

namespace FileRoutedSaas;

/// <summary>Issues are reached only through a member, which only the guard of <c>[org]</c> hands out. So no page can forget its organisation.</summary>
public sealed class TrackerDb(DbContextOptions<TrackerDb> options) : IdentityUserContext<IdentityUser>(options), IDataProtectionKeyContext
{
    public DbSet<DataProtectionKey> DataProtectionKeys => Set<DataProtectionKey>();

    public DbSet<Organisation> Organisations => Set<Organisation>();

    public IQueryable<Member> MembershipsOf(ClaimsPrincipal user)
    {
        var id = user.FindFirstValue(ClaimTypes.NameIdentifier);
        return Set<Member>().Include(member => member.Organisation).Include(member => member.User).Where(member => member.UserId == id);
    }

    public IQueryable<Member> ColleaguesOf(Member member) => Set<Member>().Where(other => other.OrganisationId == member.OrganisationId);

    public IQueryable<Issue> IssuesOf(Member member) => Set<Issue>().Where(issue => issue.OrganisationId == member.OrganisationId);

    public async Task<Issue> AddIssueAsync(Member member, NewIssue input)
    {
        // The update locks the organisation's row, so two issues never get one number.
        await using var transaction = await Database.BeginTransactionAsync();
        var organisation = Organisations.Where(each => each.Id == member.OrganisationId);
        await organisation.ExecuteUpdateAsync(set => set.SetProperty(each => each.LastNumber, each => each.LastNumber + 1));
        var number = await organisation.Select(each => each.LastNumber).SingleAsync();
        var issue = new Issue { OrganisationId = member.OrganisationId, Number = number, Title = input.Title.Trim(), Text = input.Text, Author = member.User.UserName! };
        Add(issue);
        await SaveChangesAsync();
        await transaction.CommitAsync();
        return issue;
    }

    protected override void OnModelCreating(ModelBuilder builder)
    {
        base.OnModelCreating(builder);
        builder.Entity<Member>().HasKey(member => new { member.OrganisationId, member.UserId });
        builder.Entity<Issue>().HasIndex(issue => new { issue.OrganisationId, issue.Number }).IsUnique();
        builder.Entity<Issue>().HasOne<Organisation>().WithMany();
        builder.Entity<Comment>().HasOne(comment => comment.Upload).WithOne().HasForeignKey<Upload>(upload => upload.CommentId);
    }
}
