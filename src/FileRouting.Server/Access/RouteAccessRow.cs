namespace FileRouting.Testing;

/// <summary>One URL with one method or one action, and what its guards say to each user.</summary>
public sealed class RouteAccessRow
{
    internal const string Yes = "yes";

    internal RouteAccessRow(string url, string method, string? action, IReadOnlyDictionary<string, string> answers) =>
        (Url, Method, Action, Answers) = (url, method, action, answers);

    /// <summary>The pattern, such as <c>/teams/[team]</c>. That of a modal starts with <c>?modal=</c>.</summary>
    public string Url { get; }

    /// <summary>The HTTP method. It is <c>POST</c> for an action.</summary>
    public string Method { get; }

    /// <summary>The name of the type of the action's input. Null for a row that is no action.</summary>
    public string? Action { get; }

    /// <summary>
    /// By the name of each user: <c>yes</c>; <c>401</c> or <c>403</c> when authorization refuses a stranger or a user; the status of a guard
    /// that refuses; <c>302</c> when one redirects; or <c>500</c> when one throws.
    /// </summary>
    public IReadOnlyDictionary<string, string> Answers { get; }

    /// <summary>Whether everything lets the user with this name through.</summary>
    /// <exception cref="KeyNotFoundException">The table has no such user.</exception>
    public bool Allows(string user) => Answers[user] == Yes;

    /// <inheritdoc />
    public override string ToString() => $"{Method} {Url} {Action}".TrimEnd();
}
