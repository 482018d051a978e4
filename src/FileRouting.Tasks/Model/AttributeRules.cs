using FileRouting.Patterns;
using FileRouting.Tasks.Scanning.Code;

namespace FileRouting.Tasks.Model;

/// <summary>Reports each of ASP.NET Core's attributes that stands where nothing would read it. It knows them by name, and leaves any other alone.</summary>
internal static class AttributeRules
{
    private const string UseGuard = "Put it on a page, or on a class in a guard file to cover a folder.";

    public static void Check(TreeModel tree)
    {
        foreach (var entry in tree.Entries)
        {
            if (entry.Kind is FileKind.Guard or FileKind.Endpoint)
            {
                entry.Types?.ForEach(type => CheckClass(tree, entry, type));
            }
            else if (entry is { Kind: not null, Razor: not null })
            {
                entry.Attributes().ForEach(attribute => CheckOnComponent(tree, entry, attribute));
                CheckUnread(tree, entry.Loader, "Move it to the page, with @attribute.");
            }
        }
    }

    private static bool IsAuthorization(CodeAttribute attribute) => attribute.Name is "Authorize" or "AllowAnonymous";

    /// <summary>Middleware reads these from the endpoint of a request.</summary>
    private static bool IsEndpointMetadata(CodeAttribute attribute) => IsAuthorization(attribute) || attribute.Name
        is "EnableCors" or "DisableCors" or "OutputCache" or "RequestTimeout" or "DisableRequestTimeout" or "EnableRateLimiting" or "DisableRateLimiting"
        or "Host" or "RequireAntiforgeryToken" or "RequestSizeLimit" or "DisableRequestSizeLimit" or "RequestFormLimits" or "HttpLogging"
        or "DisableHttpMetrics" or "SkipStatusCodePages" or "ExcludeFromInteractiveRouting";

    private static bool IsMvcFilter(CodeAttribute attribute) => attribute.Name
        is "ResponseCache" or "RequireHttps" or "ValidateAntiForgeryToken" or "AutoValidateAntiforgeryToken" or "IgnoreAntiforgeryToken"
        or "ServiceFilter" or "TypeFilter" or "MiddlewareFilter" or "FormatFilter";

    private static bool IsMvcRouting(CodeAttribute attribute) => attribute.Name
        is "ApiController" or "Area" or "NonAction" or "NonController" or "AcceptVerbs" or "ActionName"
        or "HttpGet" or "HttpPost" or "HttpPut" or "HttpPatch" or "HttpDelete" or "HttpHead" or "HttpOptions";

    private static void CheckOnComponent(TreeModel tree, Entry entry, CodeAttribute attribute)
    {
        if (entry is { Kind: FileKind.Layout, Place: not null } && attribute.Name == "Authorize")
        {
            tree.Problems.CannotEnforce(entry.Path, 0, "Blazor ignores [Authorize] on a layout, so the pages below would be open. Move it to a class in this folder's guard file.");
        }
        else if ((WhyOnlyMvcReads(attribute) ?? WhyComponentIgnores(entry, attribute)) is { } cause)
        {
            tree.Problems.UnreadAttribute(entry.Path, 0, attribute.Name, cause);
        }
    }

    private static string? WhyOnlyMvcReads(CodeAttribute attribute) =>
        IsMvcFilter(attribute) ? "only MVC runs its filters. Use middleware, a guard or an endpoint filter."
        : IsMvcRouting(attribute) ? "only MVC reads it. A file's name gives its URL, and a handler's name gives its method."
        : null;

    private static string? WhyComponentIgnores(Entry entry, CodeAttribute attribute) => !IsEndpointMetadata(attribute) ? null : entry.Kind switch
    {
        FileKind.Layout when !entry.IsAlsoPage => "a layout is no endpoint. " + UseGuard,
        FileKind.Error or FileKind.Loading => "this file shows in the place of a page, under that page's attributes. " + UseGuard,
        FileKind.Modal when !IsAuthorization(attribute) => "a modal is part of the request for the page behind it. " + UseGuard,
        _ => null,
    };

    private static void CheckClass(TreeModel tree, Entry entry, Declaration type)
    {
        var methods = entry.Kind == FileKind.Guard ? type.Children.FindAll(member => member.IsMethod("Check")) : entry.Handlers ?? [];
        foreach (var declaration in methods.Prepend(type))
        {
            foreach (var attribute in declaration.Attributes)
            {
                if ((WhyOnlyMvcReads(attribute) ?? WhyClassIgnores(entry, attribute)) is { } cause)
                {
                    tree.Problems.UnreadAttribute(entry.Path, declaration.Line, attribute.Name, cause);
                }
            }
        }

        var opensEveryHandler = entry.Kind == FileKind.Endpoint && type.Attribute("AllowAnonymous") is not null;
        if (opensEveryHandler && methods.Find(method => method.Attribute("Authorize") is not null) is { } opened)
        {
            tree.Problems.CannotEnforce(entry.Path, opened.Line, $"[AllowAnonymous] on the class would lift the [Authorize] of {opened.Name}. Move it to the handlers that are open.");
        }

        CheckUnread(tree, type.Children.Find(member => entry.Kind == FileKind.Endpoint && member.IsMethod("Configure")), "Move it to the class, or to a handler.");
    }

    private static string? WhyClassIgnores(Entry entry, CodeAttribute attribute) => attribute.Name switch
    {
        "Route" => "a file's name gives its URL. Move or rename the file.",
        "StreamRendering" or "Layout" => "Blazor reads it only from a component. Put it on a page or a layout.",
        "AllowAnonymous" when entry.Kind == FileKind.Guard => "a guard cannot open what another has closed. Move the open pages out of the guarded folder.",
        _ => null,
    };

    /// <summary>For a method whose attributes never reach an endpoint.</summary>
    private static void CheckUnread(TreeModel tree, Declaration? method, string fix)
    {
        foreach (var attribute in method?.Attributes ?? [])
        {
            if (attribute.Name == "Authorize")
            {
                tree.Problems.CannotEnforce(method!.Source.Path, method.Line, $"Nothing reads [Authorize] on {method.Name}, so the route would be open. {fix}");
            }
            else if (IsEndpointMetadata(attribute) || IsMvcFilter(attribute))
            {
                tree.Problems.UnreadAttribute(method!.Source.Path, method.Line, attribute.Name, $"nothing reads the attributes of {method.Name}. {fix}");
            }
        }
    }
}
