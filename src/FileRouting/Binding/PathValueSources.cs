namespace FileRouting.Binding;

/// <summary>
/// Refuses a component that takes a value of its path from the query or a form, where its guards would check one value and it
/// would act on another. The build refuses all that it can see. This finds the rest, such as a base class in another assembly.
/// </summary>
internal static class PathValueSources
{
    /// <summary>The record of each <c>[RouteQuery]</c> property of a component that has passed this check.</summary>
    /// <exception cref="InvalidOperationException">The message names the file and the property.</exception>
    public static (string Property, QueryShape Shape)[] ReadQueryProperties(ComponentFile file)
    {
        (string, QueryShape Shape)[] properties =
        [
            .. file.Facts.QueryRecords.Select(property => (property.Name, QueryShape.Require(property.PropertyType, file.Path))),
        ];
        foreach (var url in UrlsOf(file))
        {
            Check(file, url, properties.Select(property => property.Shape).Concat(file.Loader?.Method?.Records ?? []));
        }

        return properties;
    }

    /// <summary>The URLs whose values a component of a tree is given, where they have any.</summary>
    public static IEnumerable<UrlPattern> UrlsOf(ComponentFile file)
    {
        var hasValuesOfFolder = !file.HasRouteTemplate && file.Folder is { } folder && FolderKey.HasParameter(folder.Key);
        return file.Source is null
            ? []
            : (hasValuesOfFolder ? file.Patterns.Append(file.Folder!.Url) : file.Patterns).Where(url => url.Parameters.Length > 0);
    }

    private static void Check(ComponentFile file, UrlPattern url, IEnumerable<QueryShape> records)
    {
        if (records.SelectMany(record => record.Fields).FirstOrDefault(field => url.FindParameter(field.Key) is not null) is { } member)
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
}
