using System.Security.Claims;
using Microsoft.AspNetCore.DataProtection.EntityFrameworkCore;
using Microsoft.AspNetCore.Identity;
using Microsoft.AspNetCore.Identity.EntityFrameworkCore;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Storage.ValueConversion;

namespace FileRoutedSaas;

/// <summary>Issues are reached only through a member, which only the guard of <c>[org]</c> hands out. So no page can forget its organisation.</summary>
public sealed class TrackerDb : IdentityUserContext<IdentityUser>, IDataProtectionKeyContext
{
    // SQLite's own lower() knows only the letters A to Z.
    public TrackerDb(DbContextOptions<TrackerDb> options) : base(options) =>
        (Database.GetDbConnection() as SqliteConnection)?.CreateFunction("lower", (string? text) => text?.ToLowerInvariant());

    public DbSet<DataProtectionKey> DataProtectionKeys => Set<DataProtectionKey>();

    public DbSet<Organisation> Organisations => Set<Organisation>();

    public IQueryable<Member> MembershipsOf(ClaimsPrincipal user)
    {
        var id = user.FindFirstValue(ClaimTypes.NameIdentifier);
        return Set<Member>().Include(member => member.Organisation).Include(member => member.User).Where(member => member.UserId == id);
    }

    public IQueryable<Member> ColleaguesOf(Member member) => Set<Member>().Where(other => other.OrganisationId == member.OrganisationId);

    public IQueryable<Issue> IssuesOf(Member member) => Set<Issue>().Where(issue => issue.OrganisationId == member.OrganisationId);

    /// <summary>False when its address is taken. The database decides that, since two users may ask for one address at once.</summary>
    public async Task<bool> TryAddOrganisationAsync(Organisation organisation, ClaimsPrincipal owner)
    {
        AddRange(organisation, new Member { OrganisationId = organisation.Id, UserId = owner.FindFirstValue(ClaimTypes.NameIdentifier)!, Role = Role.Owner });
        try
        {
            await SaveChangesAsync();
            return true;
        }
        catch (DbUpdateException) when (Organisations.Any(other => other.Id == organisation.Id))
        {
            ChangeTracker.Clear();
            return false;
        }
    }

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

    protected override void ConfigureConventions(ModelConfigurationBuilder builder) => builder.Properties<string>().HaveConversion<WithoutNul>();

    protected override void OnModelCreating(ModelBuilder builder)
    {
        base.OnModelCreating(builder);
        builder.Entity<Member>().HasKey(member => new { member.OrganisationId, member.UserId });
        builder.Entity<Issue>().HasIndex(issue => new { issue.OrganisationId, issue.Number }).IsUnique();
        builder.Entity<Issue>().HasOne<Organisation>().WithMany();
        builder.Entity<Comment>().HasOne(comment => comment.Upload).WithOne().HasForeignKey<Upload>(upload => upload.CommentId);
    }

    /// <summary>PostgreSQL fails on this character, which anyone can send.</summary>
    private sealed class WithoutNul() : ValueConverter<string, string>(text => text.Replace('\0', '\uFFFD'), stored => stored);
}
