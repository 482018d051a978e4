namespace FileRouting.Compiler.Validation;

/// <summary>Reports each of ASP.NET Core's attributes that stands where nothing would read it. It knows them by name, and leaves any other alone.</summary>
internal static class AttributeRules
{
    private const string UseGuard = "Put it on a page, or on a class in a guard file to cover a folder.";

    public static void Check(TreeFile file, DiagnosticBag diagnostics)
    {
        foreach (var action in file.Code.Actions)
        {
            foreach (
                var attribute in action.Attributes.Where(each =>
                    each.Name != "Authorize" && (IsEndpointMetadata(each) || IsMvcFilter(each))
                )
            )
            {
                diagnostics.UnreadAttribute(
                    attribute.Location,
                    attribute.Name,
                    "an action is a POST to its page, under that page's attributes. " + UseGuard
                );
            }
        }

        if (file.Kind is FileKind.Guard)
        {
            foreach (var type in file.Code.GuardClasses)
            {
                CheckOnClass(file, type, type.Methods("Check"), diagnostics);
            }
        }
        else if (file.Code.Endpoint is { } endpoint)
        {
            foreach (var type in endpoint.Type is null ? file.Parsed.Types : [endpoint.Type])
            {
                CheckOnClass(file, type, endpoint.Handlers, diagnostics);
                CheckHandlersStayClosed(type, endpoint.Handlers, diagnostics);
                CheckOnUnread(type.Methods("Configure").FirstOrDefault(), "Move it to the class, or to a handler.", diagnostics);
            }
        }
        else if (file.Code.ServerLoader is { } loader)
        {
            const string Fix = "Move it to the page, or to a class in a guard file.";
            CheckOnUnread(loader.Type, Fix, diagnostics);
            CheckOnUnread(loader.Load, Fix, diagnostics);
        }
        else if (file.Kind is not null)
        {
            foreach (var attribute in file.Parsed.Attributes)
            {
                CheckOnComponent(file, attribute, diagnostics);
            }

            CheckOnUnread(file.Code.Component?.Loader, "Move it to the page, with @attribute.", diagnostics);
        }
    }

    private static bool IsAuthorization(CodeAttribute attribute) => attribute.Name is "Authorize" or "AllowAnonymous";

    /// <summary>Middleware reads these from the endpoint of a request.</summary>
    public static bool IsEndpointMetadata(CodeAttribute attribute) =>
        IsAuthorization(attribute)
        || attribute.Name
            is "EnableCors"
                or "DisableCors"
                or "OutputCache"
                or "RequestTimeout"
                or "DisableRequestTimeout"
                or "EnableRateLimiting"
                or "DisableRateLimiting"
                or "Host"
                or "RequireAntiforgeryToken"
                or "RequestSizeLimit"
                or "DisableRequestSizeLimit"
                or "RequestFormLimits"
                or "HttpLogging"
                or "DisableHttpMetrics"
                or "SkipStatusCodePages"
                or "ExcludeFromInteractiveRouting";

    private static bool IsMvcFilter(CodeAttribute attribute) =>
        attribute.Name
            is "ResponseCache"
                or "RequireHttps"
                or "ValidateAntiForgeryToken"
                or "AutoValidateAntiforgeryToken"
                or "IgnoreAntiforgeryToken"
                or "ServiceFilter"
                or "TypeFilter"
                or "MiddlewareFilter"
                or "FormatFilter";

    private static bool IsMvcRouting(CodeAttribute attribute) =>
        attribute.Name
            is "ApiController"
                or "Area"
                or "NonAction"
                or "NonController"
                or "AcceptVerbs"
                or "ActionName"
                or "HttpGet"
                or "HttpPost"
                or "HttpPut"
                or "HttpPatch"
                or "HttpDelete"
                or "HttpHead"
                or "HttpOptions";

    private static void CheckOnComponent(TreeFile file, CodeAttribute attribute, DiagnosticBag diagnostics)
    {
        if (file is { Kind: FileKind.Layout, Folder: not null } && attribute.Name == "Authorize")
        {
            diagnostics.CannotEnforce(
                attribute.Location.Within(file.Path),
                "Blazor ignores [Authorize] on a layout, so the pages below would be open. Move it to a class in this folder's guard file."
            );
        }
        else if ((WhyOnlyMvcReads(attribute) ?? WhyComponentIgnores(file, attribute)) is { } cause)
        {
            diagnostics.UnreadAttribute(attribute.Location.Within(file.Path), attribute.Name, cause);
        }
    }

    private static string? WhyOnlyMvcReads(CodeAttribute attribute)
    {
        if (IsMvcFilter(attribute))
        {
            return "only MVC runs its filters. Use middleware, a guard or an endpoint filter.";
        }

        return IsMvcRouting(attribute) ? "only MVC reads it. A file's name gives its URL, and a handler's name gives its method." : null;
    }

    private static string? WhyComponentIgnores(TreeFile file, CodeAttribute attribute) =>
        file switch
        {
            _ when !IsEndpointMetadata(attribute) => null,
            { Kind: FileKind.Layout, IsAlsoPage: false } => "a layout is no endpoint. " + UseGuard,
            { Special.StandsInForPage: true } => "this file shows in the place of a page, under that page's attributes. " + UseGuard,
            { Kind: FileKind.Modal } when !IsAuthorization(attribute) => "a modal is part of the request for the page behind it. "
                + UseGuard,
            _ => null,
        };

    private static void CheckOnClass(TreeFile file, Declaration type, IReadOnlyList<Declaration> methods, DiagnosticBag diagnostics)
    {
        foreach (var attribute in methods.Prepend(type).SelectMany(declaration => declaration.Attributes))
        {
            if ((WhyOnlyMvcReads(attribute) ?? WhyClassIgnores(file, attribute)) is { } cause)
            {
                diagnostics.UnreadAttribute(attribute.Location, attribute.Name, cause);
            }
        }
    }

    private static void CheckHandlersStayClosed(Declaration type, IReadOnlyList<Declaration> handlers, DiagnosticBag diagnostics)
    {
        if (type.Has("AllowAnonymous") && handlers.FirstOrDefault(handler => handler.Has("Authorize")) is { } opened)
        {
            diagnostics.CannotEnforce(
                opened.Location,
                $"[AllowAnonymous] on the class would lift the [Authorize] of {opened.Name}. Move it to the handlers that are open."
            );
        }
    }

    private static string? WhyClassIgnores(TreeFile file, CodeAttribute attribute) =>
        attribute.Name switch
        {
            "Route" => "a file's name gives its URL. Move or rename the file.",
            "StreamRendering" or "Layout" => "Blazor reads it only from a component. Put it on a page or a layout.",
            "AllowAnonymous" when file.Kind == FileKind.Guard =>
                "a guard cannot open what another has closed. Move the open pages out of the guarded folder.",
            _ => null,
        };

    /// <summary>For a method or a class whose attributes never reach an endpoint.</summary>
    private static void CheckOnUnread(Declaration? method, string fix, DiagnosticBag diagnostics)
    {
        if (method is null)
        {
            return;
        }

        foreach (var attribute in method.Attributes)
        {
            if (attribute.Name == "Authorize")
            {
                diagnostics.CannotEnforce(
                    attribute.Location,
                    $"Nothing reads [Authorize] on {method.Name}, so the route would be open. {fix}"
                );
            }
            else if (IsEndpointMetadata(attribute) || IsMvcFilter(attribute))
            {
                diagnostics.UnreadAttribute(attribute.Location, attribute.Name, $"nothing reads the attributes of {method.Name}. {fix}");
            }
        }
    }
}
