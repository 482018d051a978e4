namespace FileRouting.Binding;

/// <summary>Gives methods and components the values of a URL.</summary>
internal static class ParameterBinder
{
    /// <summary>The arguments that come from the URL. The others are null, for the pipeline to fill in.</summary>
    /// <exception cref="RouteStatusException">The URL has no usable value for one of them.</exception>
    public static object?[] FromUrl(RouteMethod method, ResolvedRoute route) =>
        Array.ConvertAll(method.Parameters, parameter => parameter.Source switch
            {
                ParameterSource.Url => Read(parameter, route),
                ParameterSource.QueryRecord => ReadRecord(parameter, route),
                _ => null,
            });

    /// <summary>Adds the values of the path and the records that a component takes, and checks the query values that it declares.</summary>
    /// <exception cref="RouteStatusException">A value does not fit its type, or fails its annotations.</exception>
    public static void Bind(ComponentFile file, ResolvedRoute route, Dictionary<string, object?> parameters)
    {
        var records = file.QueryProperties;
        file.Patterns.ForEach(pattern => BindPath(file, pattern, route.Values, parameters));
        if (file.Folder is { Url.Parameters.Length: > 0 } folder)
        {
            BindPath(file, folder.Url, route.Values, parameters);
        }

        // Blazor supplies these itself, and would throw for a bad one where the answer should be 400.
        foreach (var (name, type, rules) in file.Facts.Queries)
        {
            if (ValueText.IsSimpleOrArray(type))
            {
                var isTakenByGuard = route.Guards.Any(guard => DeclaredQuery.Takes(guard.Guard.Check, route.File, name));
                QueryValues.Validate(name, route.Query.ReadAsBlazor(name, type, isTakenByGuard), rules);
            }
        }

        foreach (var (property, shape) in records)
        {
            parameters[property] = QueryRecordReader.Read(shape, route.Query);
        }
    }

    private static void BindPath(ComponentFile file, UrlPattern pattern, RouteValues values, Dictionary<string, object?> parameters)
    {
        foreach (var parameter in pattern.Parameters)
        {
            if (file.Facts.Parameter(parameter.Text) is { } property)
            {
                parameters[property.Name] = Convert(parameter.Text, values.Find(parameter.Text), property.PropertyType);
            }
        }
    }

    private static object? Convert(string name, RouteValue? value, Type type)
    {
        var typed = value?.Typed;
        if (typed is null || type.IsInstanceOfType(typed))
        {
            return typed;
        }

        return ParsePathValue(name, value!.Value.Text!, type);
    }

    private static object? ParsePathValue(string name, string text, Type type) =>
        ValueText.TryParse(text, type, out var value)
            ? value
            : throw new RouteStatusException(404, $"The value '{name}' is not a valid {ValueText.NameOf(type)}.");

    private static object? Read(MethodParameter parameter, ResolvedRoute route)
    {
        var isFromQuery = route.Values.Find(parameter.UrlName) is null && DeclaredQuery.IsFromQuery(parameter, route.File);
        var value = isFromQuery ? ReadQuery(parameter, route) : ReadPath(parameter, route);
        if (value is not null)
        {
            return value;
        }

        if (parameter.IsOptional)
        {
            return parameter.DefaultValue;
        }

        var takesNull = !parameter.Type.IsValueType || Nullable.GetUnderlyingType(parameter.Type) is not null;
        return takesNull ? null : throw new RouteStatusException(400, $"The value '{parameter.UrlName}' is missing.");
    }

    private static object? ReadPath(MethodParameter parameter, ResolvedRoute route)
    {
        if (route.Values.Find(parameter.UrlName) is not { Text: { } text } value)
        {
            return null;
        }

        // A matcher can parse its type with no reflection, which Native AOT may lack.
        var hasOwnType = value.Constraint is { Type: null, ValueType: not null };
        return hasOwnType ? Convert(parameter.UrlName, value, parameter.Type) : ParsePathValue(parameter.UrlName, text, parameter.Type);
    }

    private static object? ReadQuery(MethodParameter parameter, ResolvedRoute route)
    {
        RequireOneValue(parameter, parameter.UrlName, parameter.Type, route);
        var value = route.Query.Read(parameter.UrlName, parameter.Type);
        QueryValues.Validate(parameter.UrlName, value, parameter.Rules);
        return value ?? (parameter.Type.IsArray ? Lists.Make(parameter.Type, []) : null);
    }

    private static object ReadRecord(MethodParameter parameter, ResolvedRoute route)
    {
        foreach (var (key, type) in parameter.File is GuardFile ? parameter.Record!.Flatten() : [])
        {
            RequireOneValue(parameter, key, type, route);
        }

        return QueryRecordReader.Read(parameter.Record!, route.Query);
    }

    /// <summary>A minimal API joins repeated values, so its handler would get one that the guard never saw.</summary>
    private static void RequireOneValue(MethodParameter parameter, string key, Type type, ResolvedRoute route)
    {
        if (parameter.File is GuardFile && Lists.ItemTypeOf(type) is null && route.Query.All(key).Length > 1)
        {
            throw QueryValues.BadValue(key, "is given more than once");
        }
    }
}
