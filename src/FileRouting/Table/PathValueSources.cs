using FileRouting.Patterns;

namespace FileRouting.Table;

/// <summary>
/// Refuses a component that takes a value of its path from the query or a form, where its guards would check one value and it
/// would act on another. The build refuses all that it can see. This finds the rest, such as a base class in another assembly.
/// </summary>
internal static class PathValueSources
{
    /// <exception cref="InvalidOperationException">The message names the file and the property.</exception>
    public static void Check(RouteFile file)
    {
        if (file.Source is null || file.Component is null || file.HasSoundValueSources)
        {
            return;
        }

        foreach (var pattern in file.Patterns)
        {
            Check(file, pattern);
        }

        if (!file.HasRouteTemplate && file.Folder is { } folder && FolderKey.HasParameter(folder.Key))
        {
            Check(file, folder.Url);
        }

        file.HasSoundValueSources = true;
    }

    private static void Check(RouteFile file, UrlPattern url)
    {
        if (url.Parameters.Length == 0)
        {
            return;
        }

        if (
            RecordsOf(file).SelectMany(record => record.Fields).FirstOrDefault(field => url.FindParameter(field.Key) is not null) is
            { } member
        )
        {
            throw new InvalidOperationException(
                $"{file.Path}: '{member.Key}' is a value of the path, which guards check, and a [RouteQuery] record takes it from the query. Rename one of the two."
            );
        }

        foreach (var (name, property) in file.Facts.FromQueryOrForm)
        {
            if ((url.FindParameter(name) ?? url.FindParameter(property.Name)) is { } value)
            {
                throw new InvalidOperationException(
                    $"{file.Path}: '{value.Text}' is a value of the path, which guards check, and {property.DeclaringType!.Name}.{property.Name} takes it from the query or a form. "
                        + "Make that property a plain [Parameter], or rename it."
                );
            }
        }
    }

    /// <summary>Its properties' records, then its loader's.</summary>
    private static IEnumerable<QueryShape> RecordsOf(RouteFile file) =>
        file.QueryProperties.Select(bound => bound.Shape).Concat(file.Loader?.Method?.Records ?? []);
}
