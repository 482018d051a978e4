using FileRouting.Links;
using FileRouting.Patterns;
using FileRouting.Table;

namespace FileRouting.Navigation;

/// <summary>Gives methods and components the values of a URL.</summary>
internal static class ParameterBinder
{
    /// <summary>The arguments that come from the URL. The others are null, for <see cref="MethodInvoker"/> to fill in.</summary>
    /// <exception cref="RouteStatusException">The URL has no usable value for one of them.</exception>
    public static object?[] FromUrl(RouteMethod method, RouteMatch match) =>
        Array.ConvertAll(method.Parameters, parameter => parameter.Source switch
            {
                ParameterSource.Url => Read(parameter, match),
                ParameterSource.QueryRecord => ReadRecord(parameter, match),
                _ => null,
            });

    /// <summary>Gives a frame the values of the path that its component takes, and checks the query values that it declares.</summary>
    /// <exception cref="RouteStatusException">A value does not fit its type, or fails its annotations.</exception>
    public static void Bind(Frame frame, RouteMatch match)
    {
        var file = frame.File;
        PathValueSources.Check(file);
        if (file.Kind is FileKind.Page or FileKind.Modal)
        {
            file.Patterns.ForEach(pattern => BindPath(frame, pattern, match.PathValues));
        }

        if (file.Folder is { Url.Parameters.Length: > 0 } folder)
        {
            BindPath(frame, folder.Url, match.PathValues);
            frame.Key = file.Kind == FileKind.Layout ? string.Join('\0', match.PathValues.For(folder.Url)) : "";
        }

        // Blazor supplies these itself, and would throw for a bad one where the answer should be 400.
        foreach (var (name, type, rules) in file.Facts.Queries)
        {
            if (ValueText.IsSimpleOrArray(type))
            {
                var isTakenByGuard = match.Target?.Folder?.AllGuards.Any(guard =>
                    DeclaredQuery.Takes(guard.Guard.Check, match.Target, name)
                );
                QueryValues.Validate(name, match.Query.ReadAsBlazor(name, type, isTakenByGuard == true), rules);
            }
        }

        foreach (var (property, shape) in file.QueryProperties)
        {
            frame.Parameters[property] = QueryRecordReader.Read(shape, match.Query);
        }
    }

    private static void BindPath(Frame frame, UrlPattern pattern, RouteValues values)
    {
        foreach (var parameter in pattern.Parameters)
        {
            if (frame.File.Facts.Parameter(parameter.Text) is { } property)
            {
                frame.Parameters[property.Name] = Convert(parameter.Text, values.Find(parameter.Text), property.PropertyType);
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

    private static object? Read(MethodParameter parameter, RouteMatch match)
    {
        var isFromQuery = match.PathValues.Find(parameter.UrlName) is null && DeclaredQuery.IsFromQuery(parameter, match.Target);
        var value = isFromQuery ? ReadQuery(parameter, match) : ReadPath(parameter, match);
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

    private static object? ReadPath(MethodParameter parameter, RouteMatch match)
    {
        if (match.PathValues.Find(parameter.UrlName) is not { Text: { } text } value)
        {
            return null;
        }

        // A matcher can parse its type with no reflection, which Native AOT may lack.
        var hasOwnType = value.Constraint is { Type: null, ValueType: not null };
        return hasOwnType ? Convert(parameter.UrlName, value, parameter.Type) : ParsePathValue(parameter.UrlName, text, parameter.Type);
    }

    private static object? ReadQuery(MethodParameter parameter, RouteMatch match)
    {
        RequireOneValue(parameter, parameter.UrlName, parameter.Type, match);
        var value = match.Query.Read(parameter.UrlName, parameter.Type);
        QueryValues.Validate(parameter.UrlName, value, parameter.Rules);
        return value ?? (parameter.Type.IsArray ? Lists.Make(parameter.Type, []) : null);
    }

    private static object ReadRecord(MethodParameter parameter, RouteMatch match)
    {
        foreach (var (key, type) in parameter.File.Kind == FileKind.Guard ? parameter.Record!.Flatten() : [])
        {
            RequireOneValue(parameter, key, type, match);
        }

        return QueryRecordReader.Read(parameter.Record!, match.Query);
    }

    /// <summary>A minimal API joins repeated values, so its handler would get one that the guard never saw.</summary>
    private static void RequireOneValue(MethodParameter parameter, string key, Type type, RouteMatch match)
    {
        if (parameter.File.Kind == FileKind.Guard && Lists.ItemTypeOf(type) is null && match.Query.All(key).Length > 1)
        {
            throw QueryValues.BadValue(key, "is given more than once");
        }
    }
}
