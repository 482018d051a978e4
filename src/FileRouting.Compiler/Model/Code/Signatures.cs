namespace FileRouting.Compiler.Model;

/// <summary>The rules that a <c>Load</c>, a <c>Check</c> and a handler share. Each check reports what is wrong, and returns whether nothing is.</summary>
internal static class Signatures
{
    /// <summary>Takes all of a class's methods of one name, of which there is at least one.</summary>
    public static bool CheckCallable(List<Declaration> methods, string name, DiagnosticBag diagnostics)
    {
        var method = methods[methods.Count - 1];
        if (method.Children.Count > Limits.Parameters.Max)
        {
            diagnostics.PastLimit(method.Location, Limits.Parameters);
            return false;
        }

        if (methods.Count > 1)
        {
            return Refuse(method, $"There is more than one {name}, counting {name}Async. Keep one.", diagnostics);
        }

        if (method.IsGeneric)
        {
            return Refuse(method, $"{method.Name} cannot be generic. Remove its type parameters.", diagnostics);
        }

        if (method.Is("async") && method.Type == "void")
        {
            return Refuse(method, $"Nothing can wait for an 'async void' {method.Name}. Return a Task.", diagnostics);
        }

        if (
            method.Children.FirstOrDefault(parameter => parameter.Is("ref") || parameter.Is("out") || parameter.Is("in")) is { } byReference
        )
        {
            return Refuse(byReference, $"'{byReference.Name}' cannot be passed by reference. Remove ref, out or in.", diagnostics);
        }

        return true;
    }

    /// <summary>Checks the parameters of a <c>Load</c> or a <c>Check</c> against the file's URLs.</summary>
    public static bool CheckParameters(TreeFile file, Declaration method, DiagnosticBag diagnostics)
    {
        var urls = file.ServedPatternsOrFolder();
        var isValid = true;
        foreach (var parameter in method.Children)
        {
            if (
                parameter.Has("RouteQuery")
                || parameter.Has("FromLayout")
                || parameter.Has("FromGuard")
                || parameter.Has("FromKeyedServices")
            )
            {
                continue;
            }

            if (BindingSources.WhyUnusable(file, method, parameter) is { } cause)
            {
                isValid = Refuse(parameter, cause, diagnostics);
            }
            else if (SimpleTypes.Of(parameter.Type) is not null)
            {
                isValid &= CheckValueParameter(file, urls, method, parameter, diagnostics);
            }
            else if (
                file.Kind != FileKind.Guard
                && !ActionReader.IsAction(method)
                && parameter.Type.TrimEnd('?').Split('.').Last() is "HttpContext" or "HttpRequest"
            )
            {
                isValid = Refuse(
                    parameter,
                    "Load also runs where there is no request, so it cannot take one. Take a ClaimsPrincipal, a RouteMatch or a service.",
                    diagnostics
                );
            }
        }

        return isValid;
    }

    /// <summary>Checks that a method's parameter can take the route parameter of its name.</summary>
    public static bool CheckType(Declaration parameter, UrlPattern url, SegmentPart routeParameter, DiagnosticBag diagnostics)
    {
        if (SimpleTypes.Of(parameter.Type) is not { } type)
        {
            return true;
        }

        var given = SimpleTypes.Of(routeParameter);
        if (!SimpleTypes.CanTake(type, given))
        {
            return Refuse(
                parameter,
                $"'{parameter.Name}' is a {parameter.Type}, and the path gives it as {SimpleTypes.ShortName(routeParameter)}. Change one of the two.",
                diagnostics
            );
        }

        if (url.IsOptional(routeParameter) && type != "string" && IsRequired(parameter))
        {
            return Refuse(parameter, $"'{parameter.Name}' is optional on the path. Make it nullable: {parameter.Type}?.", diagnostics);
        }

        return true;
    }

    public static bool IsRequired(Declaration parameter)
    {
        var isArray = parameter.Type.EndsWith("]", StringComparison.Ordinal);
        return !parameter.HasDefault && !SimpleTypes.IsNullable(parameter.Type) && !isArray && !parameter.Has("Required");
    }

    /// <summary>A sentence for a message about a name that is not on the path.</summary>
    public static string SuggestNames(UrlPattern url) =>
        url.Parameters.Length == 0
            ? "Add it to a name, in brackets."
            : $"It has {string.Join(", ", url.Parameters.Select(parameter => ParameterNames.Camel(parameter.Text)))}.";

    /// <summary>A required value must be on the path, or a typo in its name would read it from the query.</summary>
    private static bool CheckValueParameter(
        TreeFile file,
        List<UrlPattern> urls,
        Declaration method,
        Declaration parameter,
        DiagnosticBag diagnostics
    )
    {
        var (name, isValid) = (BindingSources.NameOf(parameter), true);
        foreach (var url in urls)
        {
            if (url.FindParameter(name) is { } routeParameter)
            {
                isValid &= CheckType(parameter, url, routeParameter, diagnostics);
            }
            else if (IsRequired(parameter) && !HasQueryProperty(file, parameter.Name))
            {
                var optional = $"{SimpleTypes.ShortName(SimpleTypes.Of(parameter.Type)!)}? {parameter.Name}";
                var cause = $"{method.Name} takes '{name}', and the path {url} has no such value.";
                return Refuse(parameter, $"{cause} {SuggestNames(url)} For a query value, make it optional: {optional}.", diagnostics);
            }
        }

        return isValid;
    }

    private static bool HasQueryProperty(TreeFile file, string name) =>
        file.Parsed.Members.Any(member => member.Has("SupplyParameterFromQuery") && UrlPattern.SameName(member.Name, name));

    private static bool Refuse(Declaration declaration, string cause, DiagnosticBag diagnostics)
    {
        diagnostics.WrongCode(declaration.Location, cause);
        return false;
    }
}
