namespace FileRouting.Compiler.Model;

/// <summary>Reads the attributes that say from which part of a request a parameter comes, such as <c>[FromQuery]</c>.</summary>
internal static class BindingSources
{
    public static CodeAttribute? Of(Declaration parameter) =>
        parameter.Attributes.FirstOrDefault(attribute =>
            attribute.Name is "FromRoute" or "FromQuery" or "FromForm" or "FromHeader" or "FromBody"
        );

    /// <summary>The name that a parameter has in a request. The build cannot read a constant, and then goes by the parameter's own name.</summary>
    public static string NameOf(Declaration parameter) => Of(parameter) is { IsLiteral: true, Text: { } given } ? given : parameter.Name;

    /// <summary>Takes a parameter of a <c>Load</c> or a <c>Check</c>. Null when it has no such attribute, or one that will work.</summary>
    public static string? WhyUnusable(TreeFile file, Declaration method, Declaration parameter) =>
        Of(parameter) switch
        {
            null => null,
            { Name: "FromQuery" } source => WhyNotFromQuery(file, source, parameter),
            { Name: "FromRoute" } source => WhyNotFromRoute(file, method, source, parameter),
            var source => $"{method.Name} reads values from the URL only, so it cannot take [{source.Name}]. "
                + (file.Kind == FileKind.Guard ? "In a guard of endpoints, take an HttpContext." : "Take a service that has the value."),
        };

    /// <summary>The start of a message about a route parameter that is bound from another source.</summary>
    public static string BelongsToPath(SegmentPart parameter) =>
        $"'{parameter.Text}' is a value of the path, which guards check, so it cannot come from elsewhere.";

    private static SegmentPart? FindRouteParameter(TreeFile file, Declaration parameter) =>
        file.ServedPatternsOrFolder().Select(url => url.FindParameter(NameOf(parameter))).FirstOrDefault(found => found is not null);

    private static string? WhyNotFromQuery(TreeFile file, CodeAttribute source, Declaration parameter) =>
        !source.HasUnreadArguments && FindRouteParameter(file, parameter) is { } routeParameter
            ? $"{BelongsToPath(routeParameter)} Remove [FromQuery], or rename it."
            : null;

    /// <summary>A name that the path lacks would always give null, and a guard that refuses some values would then allow everyone.</summary>
    private static string? WhyNotFromRoute(TreeFile file, Declaration method, CodeAttribute source, Declaration parameter)
    {
        // A layout or a guard may take a value that only some of the routes below it have.
        var mayBeAbsent = !source.HasArguments && !Signatures.IsRequired(parameter) && !parameter.Has("Required");
        if (mayBeAbsent || FindRouteParameter(file, parameter) is not null)
        {
            return null;
        }

        if (source.HasUnreadArguments)
        {
            return $"The build cannot tell which route value '{parameter.Name}' takes. Write the Name of [FromRoute] as a string literal.";
        }

        var url = file.ServedPatternsOrFolder()[0];
        return $"{method.Name} takes '{NameOf(parameter)}', and the path {url} has no such value. {Signatures.SuggestNames(url)}";
    }
}
