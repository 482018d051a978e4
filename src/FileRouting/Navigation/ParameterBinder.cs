using FileRouting.Patterns;
using FileRouting.Table;

namespace FileRouting.Navigation;

/// <summary>Gives methods and components the values of a URL.</summary>
internal static class ParameterBinder
{
    /// <summary>The arguments that come from the URL. The others are null, for <see cref="MethodInvoker"/> to fill in.</summary>
    /// <exception cref="RouteException">The URL has no usable value for one of them.</exception>
    public static object?[] FromUrl(RouteMethod method, RouteMatch match) =>
        Array.ConvertAll(method.Parameters, parameter => parameter.Source == ParameterSource.Url ? Read(parameter, match) : null);

    /// <summary>A name that the path has never comes from the query, even when this URL leaves it out.</summary>
    public static bool IsFromQuery(MethodParameter parameter, RouteMatch match)
    {
        if (parameter.Source != ParameterSource.Url || match.PathValues.Find(parameter.Name) is not null)
        {
            return false;
        }

        if ((match.Target?.Folder ?? parameter.File.Folder)?.Url.FindParameter(parameter.Name) is not null)
        {
            return false;
        }

        return match.Target?.Patterns.Exists(pattern => pattern.FindParameter(parameter.Name) is not null) != true;
    }

    /// <summary>Gives a frame the values of the path that its component takes, and checks the query values that it declares.</summary>
    /// <exception cref="RouteException">A value does not fit its type, or fails its annotations.</exception>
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
                match.Query.Read(name, type, rules);
            }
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
            : throw new RouteException(404, $"The value '{name}' is not a valid {type.Name}.");

    private static object? Read(MethodParameter parameter, RouteMatch match)
    {
        var value = IsFromQuery(parameter, match) ? ReadQuery(parameter, match) : ReadPath(parameter, match);
        if (value is not null)
        {
            return value;
        }

        if (parameter.IsOptional)
        {
            return parameter.DefaultValue;
        }

        var takesNull = !parameter.Type.IsValueType || Nullable.GetUnderlyingType(parameter.Type) is not null;
        return takesNull ? null : throw new RouteException(400, $"The value '{parameter.Name}' is missing.");
    }

    private static object? ReadPath(MethodParameter parameter, RouteMatch match) =>
        match.PathValues.Find(parameter.Name)?.Text is { } text ? ParsePathValue(parameter.Name, text, parameter.Type) : null;

    private static object? ReadQuery(MethodParameter parameter, RouteMatch match)
    {
        // A minimal API joins repeated values, so its handler would get one that the guard never saw.
        if (parameter.File.Kind == FileKind.Guard && !parameter.Type.IsArray && match.Query.All(parameter.Name).Length > 1)
        {
            throw new RouteException(400, $"The query value '{parameter.Name}' is given more than once.");
        }

        return match.Query.Read(parameter.Name, parameter.Type, parameter.Rules);
    }
}
