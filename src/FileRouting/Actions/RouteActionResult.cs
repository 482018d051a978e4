using System.Text.Json.Nodes;

namespace FileRouting;

/// <summary>What an action has come to.</summary>
public sealed class RouteActionResult
{
    /// <summary>It must fit in a cookie, for a browser that runs no script.</summary>
    private const int MaxMessageLength = 800;

    private RouteActionResult(int statusCode) => StatusCode = statusCode;

    /// <summary>The action has done its work. The page stays, and its loaders run again.</summary>
    public static RouteActionResult Done { get; } = new(200);

    /// <summary>Whether the action ran and did its work.</summary>
    public bool Succeeded => StatusCode == 200;

    /// <summary>200 when it succeeded, 422 when its input was invalid, 302 when a guard redirected, or the status of a refusal.</summary>
    public int StatusCode { get; }

    /// <summary>The messages of each member, by a path such as <c>Lines[0].Price</c>. Those of the whole input have the empty key.</summary>
    public IReadOnlyDictionary<string, string[]> Errors { get; private init; } =
        System.Collections.ObjectModel.ReadOnlyDictionary<string, string[]>.Empty;

    /// <summary>The text of <see cref="WithMessage"/>, or why the action was refused.</summary>
    public string? Message { get; private init; }

    /// <summary>Where the user is sent, or null.</summary>
    public string? RedirectUrl { get; private init; }

    /// <summary>Whether the user should mend the input and try again.</summary>
    internal bool IsInvalid => StatusCode == 422;

    /// <summary>The action has done its work, and the user goes to another URL.</summary>
    /// <exception cref="ArgumentException">The URL would run a script.</exception>
    public static RouteActionResult Redirect(string url) => new(200) { RedirectUrl = Tree.RedirectUrl.Encode(url) };

    /// <summary>One member of the input is wrong. Its <c>ValidationMessage</c> shows why.</summary>
    public static RouteActionResult Invalid(string member, string message) =>
        Invalid(new Dictionary<string, string[]> { [member] = [message] });

    /// <summary>The input is wrong as a whole. The form shows why.</summary>
    public static RouteActionResult Invalid(string message) => Invalid("", message);

    /// <summary>Adds text for <see cref="RouteMessage"/> to show once. Past 800 characters it is cut short.</summary>
    public RouteActionResult WithMessage(string message)
    {
        ArgumentNullException.ThrowIfNull(message);
        var end =
            message.Length > MaxMessageLength && char.IsLowSurrogate(message[MaxMessageLength]) ? MaxMessageLength - 1 : MaxMessageLength;
        return new(StatusCode)
        {
            Errors = Errors,
            RedirectUrl = RedirectUrl,
            Message = message.Length > end ? message[..end] + "…" : message,
        };
    }

    internal static RouteActionResult Invalid(Dictionary<string, string[]> errors) => new(422) { Errors = errors };

    internal static RouteActionResult Refused(int status, string cause) =>
        new(status)
        {
            Message = cause,
            Errors = new Dictionary<string, string[]> { [""] = [cause] },
        };

    /// <summary>What the user may know of a guard's verdict, or of an exception.</summary>
    internal static RouteActionResult Refused(RouteResult verdict, AppHost host) =>
        verdict is RouteResult.Redirect redirect
            ? new(302) { RedirectUrl = redirect.Url }
            : Refused(
                verdict.Status,
                (verdict as RouteResult.Denied)?.ErrorForUser(host)?.Message ?? ActionRefusals.Explain(verdict.Status)
            );

    internal static RouteActionResult FromJson(JsonNode json) =>
        new((int)json["status"]!)
        {
            RedirectUrl = (string?)json["url"],
            Message = (string?)json["message"],
            Errors = json["errors"]!
                .AsObject()
                .ToDictionary(pair => pair.Key, pair => pair.Value!.AsArray().Select(text => (string)text!).ToArray()),
        };

    internal JsonObject ToJson() =>
        new()
        {
            ["status"] = StatusCode,
            ["url"] = RedirectUrl,
            ["message"] = Message,
            ["errors"] = new JsonObject(
                Errors.Select(pair =>
                    KeyValuePair.Create(pair.Key, (JsonNode?)new JsonArray([.. pair.Value.Select(text => (JsonNode?)text)]))
                )
            ),
        };
}
