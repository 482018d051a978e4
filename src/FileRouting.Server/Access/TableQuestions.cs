using System.Collections;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;

namespace FileRouting.Access;

/// <summary>Makes a request of each URL, method and action of the app, for <c>RouteAccessTable</c>.</summary>
/// <param name="app">The running app.</param>
/// <param name="values">For route parameters and for the queries of guards.</param>
/// <param name="faults">Gets a sentence for each URL that those values cannot reach.</param>
internal sealed class TableQuestions(RouteApp app, RouteValueDictionary values, List<string> faults)
{
    private const int MaxCombinations = 1000;

    private static readonly string[] Methods = ["GET", "HEAD", "POST", "PUT", "PATCH", "DELETE", "OPTIONS"];

    private readonly RouteTable table = app.Catalog.Table;
    private readonly EndpointTable endpoints = app.Services.GetRequiredService<FileEndpointSource>().Table;

    public List<(string Url, AccessQuestion Question)> All() =>
        [
            .. from file in table.Files
            where file is PageFile or ModalFile or EndpointFile or AssetFile
            from pattern in file.Patterns
            let route = Resolve(file, pattern)
            where route is not null
            from question in QuestionsOf(route)
            select (file is ModalFile ? "?modal=" + pattern.ToString()[1..] : Spell(file, pattern).ToString(), question),
        ];

    private IEnumerable<AccessQuestion> QuestionsOf(ResolvedRoute route)
    {
        if (route.File is not ComponentFile)
        {
            var handlers = endpoints.At(route.File!, route.Entry!.Shape);
            return Methods
                .Where(method =>
                    (route.File is EndpointFile || method == "GET") && handlers.Any(handler => EndpointTable.Accepts(handler, method))
                )
                .Select(method => new AccessQuestion(route, method));
        }

        // Any page takes the post of a Blazor form, but that differs from a GET only for a guard that asks which it is.
        var tellsWrites = route.Guards.Any(covering =>
            covering.Guard.Check?.Parameters.Any(parameter => parameter.Source == ParameterSource.Operation) == true
        );
        return
        [
            new AccessQuestion(route),
            .. tellsWrites ? [new AccessQuestion(route, "POST")] : Array.Empty<AccessQuestion>(),
            .. ActionFinder.All(route).DistinctBy(ActionFinder.InputOf).Select(action => new AccessQuestion(route, "POST", action)),
        ];
    }

    /// <summary>A page has the same guards in every edition, so it is asked in the first that has it.</summary>
    private UrlPattern Spell(RouteFile file, UrlPattern pattern) =>
        file is PageFile { Source: not null } ? table.Editions.All.First(edition => edition.Has(file)).Spell(pattern) : pattern;

    private ResolvedRoute? Resolve(RouteFile file, UrlPattern pattern)
    {
        if (Array.Find(pattern.Parameters, part => !pattern.IsOptional(part) && !CandidatesFor(part.Text).Any()) is { } missing)
        {
            faults.Add($"{pattern} needs a value for '{missing.Text}'.");
            return null;
        }

        IEnumerable<object?[]> combinations =
        [
            [],
        ];
        foreach (var part in pattern.Parameters)
        {
            var candidates = pattern.IsOptional(part) ? CandidatesFor(part.Text).Append(null) : CandidatesFor(part.Text);
            combinations = combinations.SelectMany(_ => candidates, object?[] (earlier, next) => [.. earlier, next]);
        }

        var query = UrlWriter.Query([
            .. DeclaredQuery
                .OfGuards(file)
                .DistinctBy(value => value.Key)
                .SelectMany(value => new[] { value.Key, CandidatesFor(value.Key).FirstOrDefault() }),
        ]);
        var route = combinations
            .Take(MaxCombinations)
            .Select(combination =>
                UrlWriter.TryPath(Spell(file, pattern), combination) is { } path
                    ? ResolveAs(file, pattern.IsOnSubdomain ? ValueText.Format(combination[0]!).ToLowerInvariant() : null, path, query)
                    : null
            )
            .FirstOrDefault(found => found is not null);
        if (route is null)
        {
            faults.Add(
                $"{pattern} is not reached with the values that were given: they do not fit it, or lead to another route than {file.Path}."
            );
        }

        return route;
    }

    private ResolvedRoute? ResolveAs(RouteFile file, string? subdomain, string path, string query)
    {
        var found =
            file is ModalFile
                ? FoundRoutes.AsWritten(table.Modals, path, subdomain, table.Editions.All[0])
                : table.Editions.FindRoutes(path, subdomain);
        return found?.Entries.Find(entry => entry.Target == file) is { } own ? table.Resolve(found.Value, own, path, query) : null;
    }

    private IEnumerable<object?> CandidatesFor(string name) =>
        values
            .Where(value => UrlPattern.SameName(value.Key, name))
            .SelectMany(value => value.Value is IEnumerable list and not string ? list.Cast<object?>() : [value.Value])
            .Where(value => value is not null);
}
