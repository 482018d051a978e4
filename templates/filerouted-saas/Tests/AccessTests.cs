using System.Security.Claims;
using FileRouting.Testing;
using Microsoft.AspNetCore.Identity;
using Microsoft.AspNetCore.Mvc.Testing;
using Microsoft.Data.Sqlite;
using Microsoft.Extensions.DependencyInjection;
using Xunit;

namespace FileRoutedSaas.Tests;

public sealed class AccessTests
{
    /// <summary>When a change is meant, copy the file that the message names over <c>access.md</c>, and review the diff.</summary>
    [Fact]
    public async Task Each_user_can_open_what_the_table_says()
    {
        // The database lasts while this connection is open.
        using var database = new SqliteConnection("Data Source=access;Mode=Memory;Cache=Shared");
        database.Open();
        using var factory = new WebApplicationFactory<Program>();
        var app = factory.WithWebHostBuilder(host => host.UseSetting("ConnectionStrings:Tracker", database.ConnectionString));

        var table = await RouteAccessTable.CreateAsync(app.Services, await AddUsersAsync(app.Services), new { org = "acme", number = 1, comment = 1 });

        var received = Path.Combine(AppContext.BaseDirectory, "access.received.md");
        File.WriteAllText(received, table.ToString());
        var expected = File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "access.md")).ReplaceLineEndings("\n");
        Assert.True(expected == table.ToString(), $"Access has changed. It is now as in {received}:\n{table}");
    }

    private static async Task<Dictionary<string, ClaimsPrincipal>> AddUsersAsync(IServiceProvider services)
    {
        using var scope = services.CreateScope();
        var db = scope.ServiceProvider.GetRequiredService<TrackerDb>();
        db.AddRange(new Organisation { Id = "acme", Name = "Acme" }, new Organisation { Id = "other", Name = "Other" });
        db.Add(new Issue { OrganisationId = "acme", Number = 1, Title = "First", Author = "owner" });
        var users = new Dictionary<string, ClaimsPrincipal> { ["stranger"] = new(new ClaimsIdentity()) };
        foreach (var (name, org, role) in new[] { ("outsider", "other", Role.Owner), ("viewer", "acme", Role.Viewer), ("editor", "acme", Role.Editor), ("owner", "acme", Role.Owner) })
        {
            db.AddRange(new IdentityUser(name) { Id = name }, new Member { OrganisationId = org, UserId = name, Role = role });
            users[name] = new(new ClaimsIdentity([new Claim(ClaimTypes.NameIdentifier, name)], "Test"));
        }

        await db.SaveChangesAsync();
        return users;
    }
}
