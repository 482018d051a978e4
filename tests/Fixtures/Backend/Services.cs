using System.Collections.Concurrent;
using System.Security.Claims;
using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Authentication;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Options;

namespace Demo;

/// <summary>Records what ran for the requests that carry one id.</summary>
public static class Trace
{
    public const string Header = "X-Trace";

    private static readonly ConcurrentDictionary<string, ConcurrentQueue<string>> Steps = new();

    public static string Id => new HttpContextAccessor().HttpContext?.Request.Headers[Header].ToString() ?? "";

    public static string Hit(string step, string? id = null)
    {
        Steps.GetOrAdd(id ?? Id, _ => new()).Enqueue(step);
        return step;
    }

    public static string Read(string id) => string.Join(' ', Steps.GetValueOrDefault(id) ?? []);
}

/// <summary>Lets a test, or one loader, decide when another goes on.</summary>
public sealed class Signals
{
    private readonly ConcurrentDictionary<string, TaskCompletionSource> all = new();

    public TaskCompletionSource this[string name] => all.GetOrAdd(name, _ => new(TaskCreationOptions.RunContinuationsAsynchronously));
}

public sealed class Members
{
    public bool Has(string team) => team != "other";
}

public sealed class Catalog
{
    public string? Find(int id) => id == 42 ? "towel" : null;
}

public interface IMailer;

public sealed class Mailer : IMailer;

public sealed record Row(int Id);

public sealed record Shell(string Name);

public sealed class Store(DbContextOptions<Store> options) : DbContext(options)
{
    private int users;

    public DbSet<Row> Rows => Set<Row>();

    /// <summary>SQLite answers at once, so this keeps the context busy for long enough that an overlap would show.</summary>
    public async Task<string> UseAsync()
    {
        var alone = Interlocked.Increment(ref users) == 1;
        await Task.Delay(10);
        await Rows.CountAsync();
        Interlocked.Decrement(ref users);
        return alone ? ContextId.ToString() : throw new InvalidOperationException("The context is in use twice.");
    }
}

/// <summary>Signs in whoever the header with the scheme's name says.</summary>
public sealed class HeaderSignIn(IOptionsMonitor<AuthenticationSchemeOptions> options, ILoggerFactory logger, UrlEncoder encoder)
    : AuthenticationHandler<AuthenticationSchemeOptions>(options, logger, encoder)
{
    protected override Task<AuthenticateResult> HandleAuthenticateAsync() => Task.FromResult(Request.Headers[Scheme.Name] is [{ } name]
        ? AuthenticateResult.Success(new(new ClaimsPrincipal(new ClaimsIdentity([new(ClaimTypes.Name, name), new(ClaimTypes.NameIdentifier, name)], Scheme.Name)), Scheme.Name))
        : AuthenticateResult.NoResult());
}

public static class Outcomes
{
    public static string? Of(string how) => how switch
    {
        "missing" => null,
        "moved" => throw new RedirectException(Urls.Open()),
        "split" => throw new RedirectException("/open\r\nX-Injected: 1"),
        "broken" => throw new InvalidOperationException("private detail"),
        _ => "loaded " + how,
    };
}
