namespace FileRouting.Compiler.Model;

/// <summary>Works out the <c>[Parameter]</c> properties that a component gets and does not declare itself.</summary>
internal static class GeneratedParameters
{
    private static readonly ComponentCode None = new();

    public static ComponentCode Find(TreeFile file, string? inherits, BaseClasses baseClasses, DiagnosticBag diagnostics)
    {
        var routeParameters = RouteParameters(file);
        var wanted = OwnParameters(file);
        if (routeParameters.Count == 0 && wanted.Count == 0)
        {
            return None;
        }

        var inherited = baseClasses.MembersOf(inherits);
        if (inherited is null && inherits!.Contains("Layout"))
        {
            // A base class that we cannot see, and that is named like a layout, has the body already.
            wanted.Remove(SpecialFiles.Body);
        }

        var hasData = inherits is not null && BaseClasses.HasData(inherits);
        foreach (var parameter in routeParameters)
        {
            if (
                wanted.Exists(own => UrlPattern.SameName(own.Name, parameter.Name))
                || (hasData && UrlPattern.SameName(parameter.Name, "Data"))
            )
            {
                diagnostics.NameReserved(
                    file.Urls is [var main, ..] ? main.Location : file.Path,
                    ParameterNames.Camel(parameter.Name),
                    parameter.Name
                );
            }
            else if (inherited is not null || !file.Parsed.DeclaresUrls)
            {
                // A @page file also works without FileRouting, so a base class that we cannot see must declare its route parameters.
                wanted.Add(parameter);
            }
        }

        inherited ??= [];
        wanted.RemoveAll(parameter =>
            IsDeclared(file, parameter.Name, diagnostics) || inherited.Any(member => UrlPattern.SameName(member.Name, parameter.Name))
        );
        return new ComponentCode { Parameters = wanted, InheritedMembers = inherited };
    }

    /// <summary>The parameters that come with the file's kind.</summary>
    private static List<GeneratedParameter> OwnParameters(TreeFile file)
    {
        if (file.Special is { } special)
        {
            return [.. special.Parameters];
        }

        // A page of the Flat style that shows @Body must compile while it has no pages below it.
        return file is { Discovered.Reading.MayBeLayout: true, Parsed.Razor.UsesBody: true } ? [SpecialFiles.Body] : [];
    }

    private static bool IsDeclared(TreeFile file, string name, DiagnosticBag diagnostics)
    {
        var declared = file.Parsed.Members.FirstOrDefault(member =>
            member.Name == name || (member.Has("Parameter") && UrlPattern.SameName(member.Name, name))
        );
        if (declared is { Kind: DeclarationKind.Value, Attributes.Count: 0 } && SimpleTypes.Of(declared.Type) is not null)
        {
            diagnostics.WrongCode(
                declared.Location,
                $"{name} is a value of this path, and would never be set. Give it [Parameter], or remove it and it is declared for you."
            );
        }

        return declared is not null;
    }

    /// <summary>A <c>@page</c> file has the route parameters of its templates only. Any other has those of its folder too.</summary>
    private static List<GeneratedParameter> RouteParameters(TreeFile file)
    {
        var urls = file.ServedPatternsOrFolder();
        var sources = file.Parsed.DeclaresUrls || file.Folder is null || urls.Contains(file.Folder.Url) ? urls : [.. urls, file.Folder.Url];
        var found = new List<GeneratedParameter>();
        foreach (var url in sources)
        {
            foreach (var parameter in url.Parameters)
            {
                var name = ParameterNames.Pascal(parameter.Text);
                if (name.Length > 0 && !found.Exists(known => UrlPattern.SameName(known.Name, name)))
                {
                    found.Add(new GeneratedParameter(name, TypeOf(parameter, urls)));
                }
            }
        }

        return found;
    }

    /// <summary>A parameter is nullable when some URL of the file can do without it, and text when the URLs disagree about its type.</summary>
    private static string TypeOf(SegmentPart parameter, List<UrlPattern> urls)
    {
        var (type, isOptional) = (SimpleTypes.Of(parameter), false);
        foreach (var url in urls)
        {
            var same = url.FindParameter(parameter.Text);
            isOptional |= same is null || url.IsOptional(same);
            if (same is not null && SimpleTypes.Of(same) != type)
            {
                type = "string";
            }
        }

        return isOptional ? type + "?" : type;
    }
}
