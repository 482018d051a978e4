namespace FileRouting.Pipeline;

/// <summary>What an outlet does with the layouts of the file that it shows.</summary>
internal enum LayoutUse
{
    RenderAll,

    /// <summary>It renders those from <see cref="OutletOptions.FirstRendered"/> inward. Of the others it only runs the loaders, whose data cascades.</summary>
    RenderFromFile,

    /// <summary>It renders those from <see cref="OutletOptions.RootDepth"/> down, and only runs the loaders of the others.</summary>
    RenderBelowRoot,

    /// <summary>It renders none, and runs their loaders.</summary>
    LoadOnly,
    Ignore,
}

/// <summary>The fixed differences between the places that show a route.</summary>
internal sealed record OutletKind
{
    /// <summary>The whole page, in <c>&lt;FileRouter&gt;</c>.</summary>
    public static readonly OutletKind Page = new()
    {
        Layouts = LayoutUse.RenderAll,
        OwnsDocument = true,
        HandlesNotFound = true,
        LoadsScripts = true,
    };

    /// <summary>A page or a layout with its own <c>@rendermode</c>, inside layouts that stay static.</summary>
    public static readonly OutletKind InteractivePart = new() { Layouts = LayoutUse.RenderFromFile, HandlesNotFound = true };

    public static readonly OutletKind Modal = new()
    {
        Layouts = LayoutUse.Ignore,
        IsInsideAnotherPage = true,
        HidesRefusals = true,
        LoadsScripts = true,
    };

    /// <summary>A page with <c>modal: true</c>, over another page.</summary>
    public static readonly OutletKind PageAsModal = new()
    {
        Layouts = LayoutUse.LoadOnly,
        IsInsideAnotherPage = true,
        LoadsScripts = true,
    };

    /// <summary>A <c>&lt;LocalRouter&gt;</c>.</summary>
    public static readonly OutletKind Panel = new()
    {
        Layouts = LayoutUse.RenderBelowRoot,
        IsInsideAnotherPage = true,
        HasOwnLocation = true,
        LoadsScripts = true,
    };

    public required LayoutUse Layouts { get; init; }

    /// <summary>It decides the response's status and the document's head, and its navigations go to metrics and traces.</summary>
    public bool OwnsDocument { get; init; }

    /// <summary>The page around it may be open to anyone, so the outlet must check all that the app requires of its route.</summary>
    public bool IsInsideAnotherPage { get; init; }

    /// <summary>A route that is forbidden or not found shows as nothing at all.</summary>
    public bool HidesRefusals { get; init; }

    /// <summary>Its route does not follow the address bar.</summary>
    public bool HasOwnLocation { get; init; }

    /// <summary><c>NavigationManager.NotFound()</c> is about its page.</summary>
    public bool HandlesNotFound { get; init; }

    /// <summary>It names the <c>.razor.js</c> files of its components, for the browser script to load.</summary>
    public bool LoadsScripts { get; init; }
}
