namespace FileRouting.IntegrationTests.Parity;

/// <summary>What the twins are asked over HTTP: a row for each feature of Blazor's routing, minimal APIs and middleware.</summary>
public static class Questions
{
    private const string Ada = "X-User: ada";
    private const string Friend = "Origin: http://friend.test";
    private const string Thing = """{"name":"cup"}""";

    public static readonly Question[] All =
    [
        // Matching
        new("a page with a title", "GET /", "Home"),
        new("a typed value and a query", "GET /item/7?sort=up", "Item 7, up"),
        new("another letter case and a last slash", "GET /ITEM/7/", "Item 7"),
        new("a literal beside a value", "GET /item/new", "New item"),
        new("a value of the wrong type", "GET /item/seven", "status 404"),
        new("an optional value", "GET /list/3", "List 3"),
        new("an optional value left out", "GET /list", "List 1"),
        new("an encoded value", "GET /tag/caf%C3%A9%20noir", "Tag café noir"),
        new("a complex segment", "GET /f/a.v2.pdf", "a.v2 and pdf"),
        new("an empty segment in a catch-all", "GET /rest/a//b", "Rest a//b."),
        new("a last slash in a catch-all", "GET /rest/a/", "Rest a/."),
        new("an empty catch-all", "GET /rest", "Rest ."),
        new("a decimal with a comma", "GET /price/1,000.01", "Price 1000.01"),
        new("a custom constraint that holds", "GET /even/4", "Even 4"),
        new("a custom constraint that fails", "GET /even/5", "status 404"),
        new("a host that matches", "GET /hosted", "Hosted", "Host: friend.test"),
        new("a host that does not match", "GET /hosted", "status 404"),
        new("a handler's host that matches", "DELETE /api/limits", "hosted", "Host: friend.test"),
        new("a handler's host that does not match", "DELETE /api/limits", "status 404"),
        new("a static file", "GET /note.txt", "A static file."),
        new("an unknown URL", "GET /nothing/here", "Not found"),
        new("an unknown URL for a client of JSON", "GET /nothing/here", "status 404", "Accept: application/json"),
        new("a handler", "GET /api/things/1", "http.route=/api/things/{id}"),
        new("a handler's catch-all", "GET /api/files/a/b.txt", "file a/b.txt."),
        new("a handler's optional value", "GET /api/reports/2026", "report 2026 ."),
        new("a group under a file's catch-all", "PUT /api/files/own/1", "own 1 cup") { Json = Thing },
        new("the list of endpoints", "GET /test/endpoints", "/item/{id:int}"),
        new("LinkGenerator", "GET /test/links", "/api/reports/2026 /api/reports/2026/3"),
        new("UsePathBase", "GET /sub/item/7", "base /sub/"),
        new("UsePathBase and an unknown URL", "GET /sub/nothing", "base /sub/"),
        new("X-Forwarded-Prefix", "GET /away", "Location: /edge/item/1", "X-Forwarded-Prefix: /edge"),
        // Authorization
        new("a convention by pattern", "GET /staff/payroll", "status 302"),
        new("a convention by pattern, signed in", "GET /staff/payroll", "Payroll", Ada),
        new("a convention by pattern, for a library's page", "GET /staff/rota", "status 302"),
        new("a convention by pattern, for a handler", "GET /api/staff/list", "status 302"),
        new("a convention by component type", "GET /ledger", "status 302"),
        new("a convention and [AllowAnonymous]", "GET /staff/lobby", "Lobby"),
        new("a convention for one of two templates", "GET /staff/plan", "status 302"),
        new("a convention for the other template", "GET /public/plan", "Plan"),
        new("[Authorize] on a page", "GET /members", "status 302"),
        new("[Authorize] on a page, signed in", "GET /members", "Members", Ada),
        new("a role that is lacking", "GET /admins", "AccessDenied", Ada),
        new("[Authorize] on an endpoint's class", "GET /api/secrets", "status 302"),
        new("an endpoint filter, signed in", "GET /api/secrets", "filtered secrets", Ada),
        new("[AllowAnonymous] on a handler of that class", "DELETE /api/secrets", "forgotten"),
        // Errors and statuses
        new("UseExceptionHandler", "GET /boom", "Our own error page"),
        new("UseExceptionHandler after an await", "GET /late", "Our own error page"),
        new("UseExceptionHandler for a handler", "GET /api/things/boom", "Our own error page"),
        new("a layout's ErrorBoundary", "GET /caught", "Caught FormatException"),
        new("NavigateTo", "GET /away", "Location: /item/1"),
        new("NavigationManager.NotFound", "GET /gone", "status 404"),
        new("a status that the page sets", "GET /teapot", "status 418"),
        new("streaming", "GET /streamed", "Arrived"),
        // Forms and bodies
        new("a page's form", "POST /sign", "Signed by Ada.") { Form = "_handler=sign&Name=Ada" },
        new("a form with no token", "POST /sign", "status 400") { Form = "_handler=sign&Name=Ada", HasToken = false },
        new("a form that needs no token", "POST /hook", "Called: True") { Form = "_handler=hook", HasToken = false },
        new("a form that is not there", "POST /sign", "status 400") { Form = "_handler=other" },
        new("a layout's form", "POST /item/1", "Joined") { Form = "_handler=news" },
        new("a layout's form on the not-found page", "POST /nothing", "status 404") { Form = "_handler=news" },
        new("a form with no token on the not-found page", "POST /nothing", "status 400")
        {
            Form = "_handler=news",
            HasToken = false,
            Difference = ("A form that Blazor refuses, posted to an unknown URL", "NotFound Not found"),
        },
        new("a JSON body", "PUT /api/things/1", "put 1 cup") { Json = Thing },
        new("an optional body", "POST /api/things/1", "post 1 nothing"),
        new("a body of the wrong type", "PUT /api/things/1", "status 400") { Json = "[" },
        new("a handler's form", "POST /api/upload", "uploaded cup") { Form = "name=cup" },
        new("a handler's form with no token", "POST /api/upload", "status 400") { Form = "name=cup", HasToken = false },
        new("a body of another content type", "POST /api/upload", "status 415") { Json = Thing },
        new("a limit on the body", "PUT /api/upload", "status 413") { Json = Thing },
        new("validation", "GET /api/reports/1900", "between 2000 and 2100"),
        new("a method that a page lacks", "PUT /item/7", "status 405") { Difference = ("HEAD", "Allow: GET, HEAD, POST") },
        new("a method that a handler lacks", "DELETE /api/things/1", "status 405") { Difference = ("HEAD", "Allow: GET, HEAD, POST, PUT") },
        new("HEAD of a page", "HEAD /item/7", "status 405") { Difference = ("HEAD", "status 200") },
        new("HEAD of a handler", "HEAD /api/things/1", "status 405") { Difference = ("HEAD", "status 200") },
        new("an encoded slash", "GET /api/things/a%2Fb", "thing a%2Fb") { Difference = ("`%2F` in a value", "thing a/b") },
        new("a value that is encoded twice", "GET /tag/a%2541", "Tag a%41"),
        new("a step up in a catch-all", "GET /api/files/..%2Fsecret", "file ..%2Fsecret")
        {
            Difference = ("`..%2F` in a catch-all", "status 404"),
        },
        // Middleware
        new("CORS for a page", "GET /open", "Access-Control-Allow-Origin", Friend),
        new("a preflight for a page", "OPTIONS /open", "status 204", Friend, "Access-Control-Request-Method: POST"),
        new("a preflight for a JSON body", "OPTIONS /api/things/1", "status 204", Friend, "Access-Control-Request-Method: PUT"),
        new("a preflight for an endpoint's class", "OPTIONS /api/secrets", "status 204", Friend, "Access-Control-Request-Method: GET"),
        new("a preflight under a file's catch-all", "OPTIONS /api/files/own/1", "status 204", Friend, "Access-Control-Request-Method: PUT"),
        new("the output cache for a page", "GET /cached", "Render 1") { Times = 2 },
        new("the output cache for a handler", "GET /api/limits", "call 1") { Times = 2 },
        new("a rate limit for a page", "GET /limited", "status 503") { Times = 2 },
        new("a rate limit for a handler", "PUT /api/limits", "status 503") { Times = 2 },
        new("a request timeout for a page", "GET /slow", "X-Timed-Out"),
        new("a request timeout for a handler", "PATCH /api/limits", "status 504"),
        new("a culture from the route", "GET /greet/fr", "mars"),
        new("[DisableHttpMetrics]", "POST /api/limits", "unmeasured"),
    ];
}
