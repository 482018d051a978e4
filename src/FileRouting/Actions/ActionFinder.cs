namespace FileRouting.Actions;

/// <summary>Finds the actions that a route offers. No other can be run at its URL.</summary>
internal static class ActionFinder
{
    /// <summary>Nearest first: those of the page or the modal, then those of each layout from the inside out.</summary>
    public static IEnumerable<RouteMethod> All(ResolvedRoute route)
    {
        var layouts = route.Page switch
        {
            ModalFile => [],
            null => route.LayoutsIn(route.Table.Root, route.Table.DefaultLayout),
            var page => route.LayoutsAround(page, route.Table.DefaultLayout),
        };

        // A translation has the actions of its original too.
        return layouts
            .Append(route.Page)
            .Reverse()
            .SelectMany(file => new[] { file, file?.Original })
            .Distinct()
            .Where(file => file is { Source: not null } and (PageFile or ModalFile or LayoutFile))
            .SelectMany(file => file!.Actions);
    }

    public static RouteMethod? Find(ResolvedRoute route, string name) =>
        All(route).FirstOrDefault(action => InputOf(action)?.FullName == name);

    public static Type? InputOf(RouteMethod action) => action.Parameters is [var input, ..] ? input.Type : null;

    /// <summary>Refuses what the build could not see, such as an input from another assembly.</summary>
    /// <exception cref="InvalidOperationException">The message names the file.</exception>
    public static void Check(RouteMethod action, ComponentFile owner)
    {
        var (input, result) = (InputOf(action), action.ResultType);
        var cause = action switch
        {
            _ when input is null || action.Info.IsGenericMethod => "It must take its input as its first parameter, and cannot be generic.",
            _ when result != typeof(void) && result != typeof(Task) && result != typeof(ValueTask) && result != typeof(RouteActionResult) =>
                "It must return nothing or a RouteActionResult.",
            _ when owner.Actions.Count(other => InputOf(other) == input) > 1 =>
                $"Another action there takes a {input.Name} too. Give each an input type of its own.",
            _ => WhyNotBound(input, owner),
        };
        if (cause is not null)
        {
            throw new InvalidOperationException($"{owner.Path}: {action.Info.Name} cannot be an action. {cause}");
        }
    }

    private static string? WhyNotBound(Type input, ComponentFile owner)
    {
        try
        {
            _ = InputShape.TypesIn(input);
        }
        catch (InvalidOperationException error)
        {
            return error.Message;
        }

        return
            Array.Find(InputShape.Of(input).Members, member =>
                PathValueSources.UrlsOf(owner).Any(url => url.FindParameter(member.Name) is not null)
            )
                is { } shadow
            ? $"{input.Name}.{shadow.Name} has the name of a value of the path, which guards check, and the user could send another. Remove it, and take that value as a parameter."
            : null;
    }
}
