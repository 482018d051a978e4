using FileRouting.Table;

namespace FileRouting.Navigation;

/// <summary>Runs the guards of a match. Every way in goes through here.</summary>
internal static class GuardRunner
{
    /// <summary>Null when the user may go on.</summary>
    /// <param name="match">The route whose guards run, outermost first.</param>
    /// <param name="ofApp">The app's authorization, which comes before any guard.</param>
    /// <param name="own">The route's own authorization, which comes last.</param>
    /// <param name="authorizer">Who is asking.</param>
    /// <param name="cancel">Cancelled when the user leaves.</param>
    public static async Task<Denial?> RunAsync(
        RouteMatch match,
        object[] ofApp,
        object[] own,
        Authorizer authorizer,
        CancellationToken cancel
    )
    {
        var target = match.Target!;
        Folder? allowedFolder = null;
        try
        {
            if (!await AllowsAsync(ofApp, target))
            {
                return new Denial(401, null);
            }

            foreach (var (guard, folder) in target.Folder?.AllGuards ?? [])
            {
                allowedFolder = folder.Parent;
                if (!await AllowsAsync(guard.Authorization, guard.File))
                {
                    return new Denial(401, allowedFolder);
                }

                if (guard.Check is { } check)
                {
                    var result = await CheckAsync(guard, match, authorizer, cancel);
                    if (result != GuardResult.Allow && !await authorizer.OverrulesAsync(check, match))
                    {
                        return new Denial(result.Status, allowedFolder, result.Url);
                    }
                }
            }

            allowedFolder = target.Folder;
            return await AllowsAsync(own, target) ? null : new Denial(401, allowedFolder);
        }
        catch (Exception error) when (!cancel.IsCancellationRequested)
        {
            return Denial.From(error, allowedFolder);
        }

        Task<bool> AllowsAsync(object[] requirements, RouteFile file) => authorizer.AllowsAsync(requirements, file, match);
    }

    public static async Task<GuardResult> CheckAsync(Guard guard, RouteMatch match, Authorizer authorizer, CancellationToken cancel)
    {
        var arguments = ParameterBinder.FromUrl(guard.Check!, match);
        return await MethodInvoker.InvokeAsync(guard.Check!, arguments, match, authorizer.User, authorizer.Services, cancel) as GuardResult
            ?? throw new InvalidOperationException($"Check in {guard.File.Path} gave no GuardResult, so it denies.");
    }
}
