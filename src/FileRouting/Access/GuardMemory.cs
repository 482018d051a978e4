using Microsoft.Extensions.DependencyInjection;

namespace FileRouting.Access;

/// <summary>
/// Remembers what each guard has told one user, so that it runs once for each set of values. A guard may also have left something in a
/// scoped service for the guards and policies further in, so each scope is kept too, under the last guard that was given its services.
/// </summary>
internal sealed class GuardMemory(IServiceProvider services) : IAsyncDisposable
{
    private readonly ServiceLifetimes lifetimes = services.GetRequiredService<ServiceLifetimes>();
    private readonly IServiceScopeFactory factory = services.GetRequiredService<IServiceScopeFactory>();
    private readonly Dictionary<string, Task<object?>> answers = [];
    private readonly Dictionary<string, AsyncServiceScope> scopesByLastGuard = [];
    private readonly List<AsyncServiceScope> scopes = [];

    /// <summary>Call it for one question at a time.</summary>
    /// <param name="question">What is asked.</param>
    /// <param name="hasOwnAuthorization">Whether a policy is evaluated after the last guard.</param>
    /// <param name="run">Takes a run that has the known answers, in a scope that holds just what their guards have left there.</param>
    /// <param name="cancel">Given to the guards.</param>
    public async Task<RouteResult> RunAsync(
        AccessQuestion question,
        bool hasOwnAuthorization,
        Func<RouteRun, Task<RouteResult>> run,
        CancellationToken cancel
    )
    {
        var checks = ChecksOf(question);
        var known = checks.TakeWhile(check => answers.ContainsKey(check.Key)).ToList();
        var lastScoped = known.FindLast(check => check.UsesScope);
        if (lastScoped is not null && !scopesByLastGuard.ContainsKey(lastScoped.Key))
        {
            // A guard of another folder further in has had that scope since, and may have changed what it holds.
            var laterGuards = question
                .Route.Guards.SkipWhile(covering => covering.Guard != known.Find(check => check.UsesScope)!.Guard)
                .Skip(1);
            var readsScope =
                hasOwnAuthorization
                || checks.Skip(known.Count).Any(check => check.UsesScope)
                || laterGuards.Any(covering => covering.Guard.Authorization.Length > 0);
            known = readsScope && Allows(answers[known[^1].Key]) ? [.. known.TakeWhile(check => !check.UsesScope)] : known;
            lastScoped = null;
        }

        if (!scopesByLastGuard.Remove(lastScoped?.Key ?? "", out var scope))
        {
            scopes.Add(scope = factory.CreateAsyncScope());
        }

        using var asked = new RouteRun(question.Route, scope.ServiceProvider, cancel)
        {
            Operation = question.Operation,
            Answers = known.ToDictionary(check => check.Guard, check => answers[check.Key]),
        };
        var verdict = await run(asked);
        foreach (var check in checks.Skip(known.Count).Where(check => asked.Answers.ContainsKey(check.Guard)))
        {
            answers[check.Key] = asked.Answers[check.Guard];
            lastScoped = check.UsesScope ? check : lastScoped;
        }

        scopesByLastGuard[lastScoped?.Key ?? ""] = scope;
        return verdict;
    }

    public async ValueTask DisposeAsync()
    {
        foreach (var scope in scopes)
        {
            await scope.DisposeAsync();
        }
    }

    private static bool Allows(Task<object?> answer) =>
        answer is { IsCompletedSuccessfully: true, Result: IGuardAnswer { Verdict.Status: 200 } };

    /// <summary>All that a <c>Check</c> is told of a request.</summary>
    private static IEnumerable<string?> InputsOf(GuardFile guard, AccessQuestion question)
    {
        var route = question.Route;
        return ScopedCheck
            .ValuesOf(guard, route)
            .Select(value => value.Text)
            .Concat(
                guard.Check!.Parameters.Select(parameter =>
                    parameter.Source switch
                    {
                        ParameterSource.Operation => question.Operation.ToString(),
                        ParameterSource.Match => route.File!.Id + route.Path + route.QueryString,
                        ParameterSource.HttpContext => question.Method + route.Path + route.QueryString,
                        _ => null,
                    }
                )
            );
    }

    /// <summary>Outermost first. Each key holds the one before it, since a guard may take what those above it have found.</summary>
    private List<KeyedCheck> ChecksOf(AccessQuestion question)
    {
        var (checks, key) = (new List<KeyedCheck>(), question.Route.Edition.Name ?? "");
        foreach (var (guard, _) in question.Route.Guards.Where(covering => covering.Guard.Check is not null))
        {
            key +=
                $"\n{guard.Id} {guard.Check!.Info.DeclaringType} "
                + string.Join(' ', InputsOf(guard, question).Select(text => Uri.EscapeDataString(text ?? "")));
            checks.Add(new KeyedCheck(guard, key, lifetimes.UsesScope(guard.Check)));
        }

        return checks;
    }

    private sealed record KeyedCheck(GuardFile Guard, string Key, bool UsesScope);
}
