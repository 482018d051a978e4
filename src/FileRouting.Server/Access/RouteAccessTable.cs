using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Security.Claims;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;

namespace FileRouting.Testing;

/// <summary>Who can open what: the answer of the guards of every URL, method and action, for each of some users.</summary>
public sealed class RouteAccessTable
{
    private readonly string[] users;

    private RouteAccessTable(string[] users, List<RouteAccessRow> rows) => (this.users, Rows) = (users, rows.AsReadOnly());

    /// <summary>In order of URL, then of action, then of method.</summary>
    public IReadOnlyList<RouteAccessRow> Rows { get; }

    /// <summary>Asks the guards and the authorization of every file route, and runs no loader, action or handler.</summary>
    /// <param name="services">Those of the running app.</param>
    /// <param name="users">Each user, by the name of its column.</param>
    /// <param name="values">
    /// A value for each route parameter, and for each query value that a guard needs, as an anonymous object or a dictionary. Give a name an
    /// array when routes need different values for it: each takes the first that fits.
    /// </param>
    /// <exception cref="InvalidOperationException">Some routes cannot be asked with these values. The message lists them.</exception>
    [RequiresUnreferencedCode("The properties of an anonymous object are read by reflection.")]
    public static async Task<RouteAccessTable> CreateAsync(
        IServiceProvider services,
        IEnumerable<KeyValuePair<string, ClaimsPrincipal>> users,
        object? values = null
    )
    {
        ArgumentNullException.ThrowIfNull(services);
        ArgumentNullException.ThrowIfNull(users);
        var app = services.GetService<RouteApp>();
        if (app is null || services.GetService<FileEndpointSource>()?.App is null)
        {
            throw new InvalidOperationException(
                "These services have no mapped routes. Pass those of an app that has called MapFileRoutes."
            );
        }

        var faults = new List<string>();
        var questions = new TableQuestions(app, new RouteValueDictionary(values), faults).All();
        var answers = questions.ConvertAll(_ => new Dictionary<string, string>());
        var columns = users.ToList();
        var baseUri = new Uri(app.Host.SiteUrl ?? new Uri("http://localhost"), app.Host.BasePath + "/");
        foreach (var (name, user) in columns)
        {
            await using var check = new HttpAccessCheck(app, user, baseUri, null);
            foreach (var ((url, question), row) in questions.Zip(answers))
            {
                var verdict = await check.AskAsync(question);
                row.Add(name, Describe(verdict, user));
                if (verdict is RouteResult.Refuse { StatusCode: 400, Error: { } error })
                {
                    faults.Add($"A guard of {url} cannot read the values. {error.Message}");
                }
            }
        }

        if (faults.Count > 0)
        {
            throw new InvalidOperationException($"The table would have gaps. Add to its values:\n{string.Join('\n', faults.Distinct())}");
        }

        var rows = questions.Zip(answers, (asked, row) =>
            new RouteAccessRow(asked.Url, asked.Question.Method, InputOf(asked.Question), row)
        );
        return new RouteAccessTable(
            [.. columns.Select(user => user.Key)],
            [.. rows.OrderBy(row => row.Url, StringComparer.Ordinal).ThenBy(row => row.Action, StringComparer.Ordinal)]
        );
    }

    /// <summary>A Markdown table, for a snapshot. Its columns are not padded, so a new route changes one line.</summary>
    public override string ToString() =>
        string.Concat(
            Rows.Select(row => Line([row.Url, $"{row.Method} {row.Action}".TrimEnd(), .. users.Select(user => row.Answers[user])]))
                .Prepend(Line(Enumerable.Repeat("---", users.Length + 2)))
                .Prepend(Line(["URL", "Request", .. users]))
        );

    private static string Line(IEnumerable<string> cells) =>
        $"| {string.Join(" | ", cells.Select(cell => cell.Replace("|", "\\|", StringComparison.Ordinal).ReplaceLineEndings(" ")))} |\n";

    private static string? InputOf(AccessQuestion question) => question.Action is { } action ? ActionFinder.InputOf(action)?.Name : null;

    private static string Describe(RouteResult verdict, ClaimsPrincipal user) =>
        verdict switch
        {
            RouteResult.Show => RouteAccessRow.Yes,
            RouteResult.Challenge when !UserIdentity.IsSignedIn(user) => "401",
            _ => verdict.Status.ToString(CultureInfo.InvariantCulture),
        };
}
