using FileRouting.Table;

namespace FileRouting.Guards;

/// <summary>Runs the guards of a match. Every way in goes through here.</summary>
internal static class GuardRunner
{
    /// <summary>Null when the visitor may go on.</summary>
    /// <param name="match">The route whose guards run, outermost first.</param>
    /// <param name="first">The app's authorization, which comes before any guard.</param>
    /// <param name="own">The route's own authorization, which comes last.</param>
    /// <param name="visitor">Who is asking.</param>
    /// <param name="cancel">Cancelled when the visitor leaves.</param>
    public static async Task<Denial?> RunAsync(RouteMatch match, object[] first, object[] own, Authorizer visitor, CancellationToken cancel)
    {
        var target = match.Target!;
        Folder? cleared = null;
        try
        {
            if (!await AllowsAsync(first, target))
            {
                return new Denial(401, null);
            }

            foreach (var (guard, folder) in target.Folder?.AllGuards ?? [])
            {
                cleared = folder.Parent;
                if (!await AllowsAsync(guard.Authorization, guard.File))
                {
                    return new Denial(401, cleared);
                }

                if (guard.Check is { } check)
                {
                    var result = await check.InvokeAsync(check.Bind(match), match, visitor.User, visitor.Services, cancel) as GuardResult
                        ?? throw new InvalidOperationException($"Check in {guard.File.Path} gave no GuardResult, so it denies.");
                    if (result != GuardResult.Allow)
                    {
                        return new Denial(result.Status, cleared, result.Url);
                    }
                }
            }

            cleared = target.Folder;
            return await AllowsAsync(own, target) ? null : new Denial(401, cleared);
        }
        catch (Exception error) when (!cancel.IsCancellationRequested)
        {
            return Denial.From(error, cleared);
        }

        async Task<bool> AllowsAsync(object[] requirements, RouteFile file) =>
            requirements.Length == 0 || await visitor.AllowsAsync(await Authorizer.CombineAsync(visitor.Services, requirements, file), match);
    }
}
