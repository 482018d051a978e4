namespace FileRouting.Compiler.Validation;

/// <summary>
/// Refuses a file that takes a value of its path from the query, a form or a header. Its guards would check one value, and it
/// would act on another. What the build cannot see, such as a base class in another assembly, stops the start-up instead.
/// </summary>
internal static class PathValueRules
{
    public static void CheckComponent(TreeFile file, ComponentCode component, DiagnosticBag diagnostics)
    {
        // A @page file has the route parameters of its templates only. Any other has those of its folder too.
        var urls = file.ServedPatterns();
        if (file is { Parsed.DeclaresUrls: false, Folder: { } folder })
        {
            urls.Add(folder.Url);
        }

        if (!urls.Exists(url => url.Parameters.Length > 0))
        {
            return;
        }

        foreach (var member in file.Parsed.Members.Concat(component.InheritedMembers))
        {
            if ((member.Attribute("SupplyParameterFromQuery") ?? member.Attribute("SupplyParameterFromForm")) is not { } source)
            {
                continue;
            }

            if ((FindParameter(urls, member.Name) ?? FindParameter(urls, source.GivenName)) is { } routeParameter)
            {
                var elsewhere = member.Source.Path == file.Path ? "" : $", in {member.Source.Path},";
                diagnostics.WrongCode(
                    member.Location.Within(file.Path),
                    $"{BindingSources.BelongsToPath(routeParameter)} Replace [{source.Name}] on {member.Name}{elsewhere} with [Parameter], or rename the property."
                );
            }
        }
    }

    /// <summary>Checks a handler's parameter, and with <c>[AsParameters]</c> the members of its type. Returns whether all is well.</summary>
    public static bool CheckParameter(TreeFile file, Declaration parameter, DiagnosticBag diagnostics)
    {
        var isValid = true;
        foreach (var bound in parameter.Has("AsParameters") ? MembersOfLocalType(file, parameter.Type) : [parameter])
        {
            if (bound.Attributes.FirstOrDefault(attribute => BindsByName(attribute, bound)) is not { } source)
            {
                continue;
            }

            var name = source.HasArguments ? source.GivenName : bound.Name;
            if (FindParameter(file.ServedPatterns(), name) is { } routeParameter)
            {
                diagnostics.WrongCode(
                    bound.Location,
                    $"{BindingSources.BelongsToPath(routeParameter)} Remove [{source.Name}], or rename it."
                );
                isValid = false;
            }
        }

        return isValid;
    }

    private static bool BindsByName(CodeAttribute attribute, Declaration bound) =>
        attribute.Name switch
        {
            "FromQuery" or "FromHeader" => true,

            // A form or a body may hold a whole object, whose parameter has a name of no consequence.
            "FromForm" or "FromBody" => SimpleTypes.Of(bound.Type) is not null,
            _ => false,
        };

    private static SegmentPart? FindParameter(List<UrlPattern> urls, string? name) =>
        name is null ? null : urls.Select(url => url.FindParameter(name)).FirstOrDefault(parameter => parameter is not null);

    /// <summary>The members of a type that the endpoint's own file declares.</summary>
    private static IEnumerable<Declaration> MembersOfLocalType(TreeFile file, string type)
    {
        var name = type.TrimEnd('?').Split('.').Last();
        return file
            .Parsed.Types.Concat(file.Parsed.Types.SelectMany(outer => outer.Children))
            .Where(declared => declared.Kind == DeclarationKind.Type && declared.Name == name)
            .SelectMany(declared => declared.Children.Concat(declared.ConstructorParameters));
    }
}
