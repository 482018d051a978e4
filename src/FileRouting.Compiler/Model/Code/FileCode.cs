namespace FileRouting.Compiler.Model;

/// <summary>The code that a file has or is given.</summary>
internal sealed record FileCode
{
    public static readonly FileCode None = new();

    /// <summary>Set for every file that Razor compiles, whether or not it is a part of the tree.</summary>
    public ComponentClass? Class { get; init; }

    /// <summary>Set for a component that is a route or a special file.</summary>
    public ComponentCode? Component { get; init; }

    /// <summary>The names of the tags of an <c>.mdx</c> file that are Razor components.</summary>
    public IReadOnlyCollection<string> ComponentTags { get; init; } = [];

    /// <summary>The source of the component that is generated for content that needs one.</summary>
    public string? GeneratedRazor { get; init; }

    public EndpointClass? Endpoint { get; init; }

    public LoaderClass? ServerLoader { get; init; }

    /// <summary>Its methods with <c>[RouteAction]</c>.</summary>
    public IReadOnlyList<Declaration> Actions { get; init; } = [];

    /// <summary>The classes of a guard file that have something to enforce.</summary>
    public IReadOnlyList<Declaration> GuardClasses { get; init; } = [];

    /// <summary>For a page with no class, the nearest <c>_Imports.razor</c> that has <c>[Authorize]</c>.</summary>
    public string? AuthorizingImports { get; init; }

    /// <summary>What it takes from the query itself.</summary>
    public IReadOnlyList<QueryParameter> Query { get; init; } = [];

    /// <summary>The full names of the app's own types that it reads from a URL.</summary>
    public IReadOnlyList<string> UrlTypes { get; init; } = [];

    /// <summary>Its <c>Load</c>, or the <c>Check</c> of each of its guard classes.</summary>
    public IEnumerable<Declaration> UrlBoundMethods =>
        (Component?.Loader ?? ServerLoader?.Load) is { } loader ? [loader] : GuardClasses.SelectMany(type => type.Methods("Check"));

    /// <summary>Every method that FileRouting calls, and gives its parameters.</summary>
    public IEnumerable<Declaration> CalledMethods => UrlBoundMethods.Concat(Actions).Concat(Endpoint?.Handlers ?? []);

    public bool AnswersGet => Endpoint is null || Endpoint.Get is not null;
}

/// <summary>The class that Razor makes of a file.</summary>
/// <param name="Namespace">Its namespace.</param>
/// <param name="Name">Its name.</param>
/// <param name="TargetPath">The path that gives Razor this name, when it is not the file's own.</param>
/// <param name="Inherits">The base class, from the file itself, its code-behind or an <c>_Imports.razor</c>.</param>
internal sealed record ComponentClass(string Namespace, string Name, string? TargetPath, string? Inherits)
{
    public string FullName { get; } = Namespace + "." + Name;

    /// <summary>The <c>@layout</c> of an <c>_Imports.razor</c>, which holds unless the file chooses its own.</summary>
    public RazorText? ImportedLayout { get; init; }

    /// <summary>Each <c>@attribute</c> of the <c>_Imports.razor</c> files above it.</summary>
    public IReadOnlyList<CodeAttribute> ImportedAttributes { get; init; } = [];
}

/// <summary>What generated code adds to a component, and tells the runtime of it.</summary>
internal sealed record ComponentCode
{
    public IReadOnlyList<GeneratedParameter> Parameters { get; init; } = [];

    /// <summary>The members of its base classes. They are looked for only when it may need generated parameters.</summary>
    public IReadOnlyList<Declaration> InheritedMembers { get; init; } = [];

    /// <summary>Its <c>Load</c> method, if that can be called.</summary>
    public Declaration? Loader { get; init; }

    /// <summary>The URL of its collocated script.</summary>
    public string? Script { get; init; }

    /// <summary>It is past the limit, and is not looked at further.</summary>
    public bool HasTooManyParameters { get; init; }
}

/// <summary>The code of an endpoint.</summary>
/// <param name="Type">The class of its handlers, with its partial declarations joined. Null when the file has no such class.</param>
/// <param name="Handlers">The handlers that can be called.</param>
internal sealed record EndpointClass(Declaration? Type, IReadOnlyList<Declaration> Handlers)
{
    public Declaration? Get => Handlers.FirstOrDefault(handler => handler.IsMethod("Get"));

    public IEnumerable<string> HttpMethods => Handlers.Select(handler => VerbOf(handler).ToUpperInvariant());

    /// <summary>A handler's name without <c>Async</c>.</summary>
    public static string VerbOf(Declaration handler) => handler.Name.Replace("Async", "");
}
