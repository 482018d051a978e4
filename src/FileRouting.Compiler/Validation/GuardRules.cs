namespace FileRouting.Compiler.Validation;

/// <summary>Stops the build for a guard that could not be enforced on every route below it.</summary>
internal static class GuardRules
{
    public static void Check(TreeFile file, RouteModel model, DiagnosticBag diagnostics)
    {
        if (file is { Kind: FileKind.Guard, IsMisspeltGuard: false })
        {
            CheckEnforcesSomething(file, diagnostics);
            foreach (var type in file.Code.GuardClasses)
            {
                CheckClass(file, type, diagnostics);
            }
        }

        if (file.IsRoute && file.Kind != FileKind.Asset)
        {
            foreach (var guard in model.Guards.Covering(file))
            {
                CheckCanCover(guard, file, diagnostics);
            }
        }
    }

    private static bool LooksLikeCheck(Declaration member) =>
        member.Kind == DeclarationKind.Method
        && (member.Type.Contains("GuardResult") || member.IsMethod("Check") || member.Name == "check");

    private static IEnumerable<Declaration> MembersWithNested(Declaration type) =>
        type.Children.Concat(type.Children.Where(inner => inner.Kind == DeclarationKind.Type).SelectMany(inner => inner.Children));

    private static bool ReturnsGuardResult(Declaration check) =>
        GuardValueRules.ResultOf(check) is var type && (type == "GuardResult" || TypeNames.ArgumentOf(type, "GuardResult") is not null);

    private static void CheckEnforcesSomething(TreeFile guard, DiagnosticBag diagnostics)
    {
        if (guard.Code.GuardClasses.Any(type => type.Methods("Check").Count > 0))
        {
            return;
        }

        if (guard.Parsed.Types.SelectMany(MembersWithNested).FirstOrDefault(LooksLikeCheck) is { } uncalled)
        {
            diagnostics.CannotEnforce(
                uncalled.Location,
                $"Nothing would call {uncalled.Name}. Name it Check, and put it in a top-level class."
            );
            return;
        }

        if (guard.Code.GuardClasses.Count == 0)
        {
            diagnostics.EmptyGuard(guard.Parsed.Types is [var first, ..] ? first.Location : guard.Path);
        }
    }

    private static void CheckClass(TreeFile guard, Declaration type, DiagnosticBag diagnostics)
    {
        if (type.IsGeneric || type.Is("file"))
        {
            diagnostics.WrongCode(type.Location, "Generated code must be able to name this class. Make it a plain 'static class'.");
            return;
        }

        var checks = type.Methods("Check");
        if (checks.Count == 0 || !Signatures.CheckCallable(checks, "Check", diagnostics))
        {
            return;
        }

        var check = checks[0];
        if (!check.Is("static"))
        {
            diagnostics.WrongCode(check.Location, "Check must be static. Take services as its parameters.");
            return;
        }

        if (!ReturnsGuardResult(check))
        {
            diagnostics.WrongCode(
                check.Location,
                $"Check returns {check.Type}. It must return a GuardResult or a GuardResult<T>, or a Task or ValueTask of one."
            );
            return;
        }

        Signatures.CheckParameters(guard, check, diagnostics);
    }

    private static void CheckCanCover(TreeFile guard, TreeFile route, DiagnosticBag diagnostics)
    {
        foreach (var type in guard.Code.GuardClasses)
        {
            if (type.Methods("Check") is not [var check, ..])
            {
                continue;
            }

            foreach (var parameter in check.Children)
            {
                CheckHasRequest(parameter, route, diagnostics);
                CheckHasRouteValue(guard, parameter, route, diagnostics);
            }
        }
    }

    private static void CheckHasRequest(Declaration parameter, TreeFile route, DiagnosticBag diagnostics)
    {
        if (route.Kind != FileKind.Endpoint && parameter.Type.TrimEnd('?').EndsWith("HttpContext", StringComparison.Ordinal))
        {
            diagnostics.CannotEnforce(
                parameter.Location,
                $"Check takes an HttpContext, and covers {route.Path}, which can be reached with no request. Take a ClaimsPrincipal, a RouteMatch or a service."
            );
        }
    }

    /// <summary>A route value that a guard requires must be on every URL of the routes that it covers.</summary>
    private static void CheckHasRouteValue(TreeFile guard, Declaration parameter, TreeFile route, DiagnosticBag diagnostics)
    {
        if (RequiredParameter(guard.Folder!.Url, BindingSources.NameOf(parameter)) is not { } required)
        {
            return;
        }

        foreach (var url in route.Urls)
        {
            if (url.Role != UrlRole.Redirect && RequiredParameter(url.Pattern, required.Text) is null)
            {
                diagnostics.CannotEnforce(
                    url.Location,
                    $"{guard.Path} checks the value '{required.Text}', and this file's URL {url.Pattern} does not have it. Add it to the URL, or move the file."
                );
                return;
            }
        }
    }

    private static SegmentPart? RequiredParameter(UrlPattern url, string name) =>
        url.FindParameter(name) is { } parameter && !url.IsOptional(parameter) ? parameter : null;
}
