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
                    var result =
                        await MethodInvoker.InvokeAsync(
                            check,
                            ParameterBinder.FromUrl(check, match),
                            match,
                            authorizer.User,
                            authorizer.Services,
                            cancel
                        ) as GuardResult
                        ?? throw new InvalidOperationException($"Check in {guard.File.Path} gave no GuardResult, so it denies.");
                    if (result != GuardResult.Allow)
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

        async Task<bool> AllowsAsync(object[] requirements, RouteFile file) =>
            requirements.Length == 0
            || await authorizer.AllowsAsync(await Authorizer.CombineAsync(authorizer.Services, requirements, file), match);
    }
}
