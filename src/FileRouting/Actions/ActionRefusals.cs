namespace FileRouting.Actions;

/// <summary>What the user is told when an action does not run, in every mode.</summary>
internal static class ActionRefusals
{
    public const string Unreachable = "The server could not be reached. Check your connection, and try again.";

    public static RouteStatusException StaleToken => new(400, "This form has expired. Reload the page, and try again.");

    public static RouteStatusException TooLarge => new(413, "What you have sent is too large.");

    public static RouteStatusException TooManyFields => new(413, "The form has too many fields.");

    public static RouteStatusException TooDeep => new(400, $"A field of the form is nested more than {InputShape.MaxDepth} levels deep.");

    public static RouteStatusException PageHasChanged => new(409, "The page has changed, so nothing was saved.");

    public static RouteStatusException Unknown(string name, AppHost host) =>
        new(
            400,
            host.IsDevelopment
                ? $"No action here takes a {name}. Give the page, its modal or a layout a static method with [RouteAction] whose first parameter has that type."
                : "This page cannot do that. Reload it, and try again."
        );

    public static string Explain(int status) =>
        status switch
        {
            401 or 403 => "You may not do this, or you are no longer signed in.",
            404 or 410 => "This is no longer there.",
            413 => TooLarge.Message,
            429 => "There have been too many requests. Wait a moment, and try again.",
            _ => "The change could not be made.",
        };
}
