using System.Collections;
using System.ComponentModel.DataAnnotations;

namespace FileRouting.Links;

/// <summary>Turns a <c>[RouteQuery]</c> record into the pairs from which <see cref="QueryRecordReader"/> makes an equal one.</summary>
internal static class QueryRecordWriter
{
    /// <summary>Null, an empty text and an empty list are all written as nothing, and so come back as whichever is the default.</summary>
    /// <exception cref="ArgumentException">A value would not come back.</exception>
    public static List<(string Key, string Text)> Write(object record) =>
        Write(QueryShape.Require(record.GetType(), "A link"), record, prefix: "", basis: null);

    private static List<(string Key, string Text)> Write(QueryShape shape, object record, string prefix, object? basis)
    {
        if (prefix.AsSpan().Count('.') > QueryKeys.MaxLevels)
        {
            throw UrlWriter.Refuse(prefix.TrimEnd('.'), $"it is more than {QueryKeys.MaxLevels} levels deep");
        }

        var defaults = new QueryRecordDefaults(shape, basis);
        var pairs = new List<(string Key, string Text)>();
        foreach (var field in shape.Fields)
        {
            var (key, value) = (prefix + field.Key, field.ValueIn(record));
            pairs.AddRange(field.IsRecord ? WriteNested(field, key, value, defaults) : WriteValues(field, key, value, defaults));
        }

        return pairs;
    }

    private static List<(string Key, string Text)> WriteValues(QueryField field, string key, object? value, QueryRecordDefaults defaults)
    {
        var texts = Texts(field, value);
        var mayBeLeftOut = !defaults.IsRequired(field) && !field.Rules.OfType<RequiredAttribute>().Any();
        if (mayBeLeftOut && texts.SequenceEqual(Texts(field, defaults.Of(field))))
        {
            return [];
        }

        if (texts.Length == 0)
        {
            throw CannotBeEmpty(key);
        }

        if (texts.Length > QueryKeys.MaxItems || key.AsSpan().Count('.') >= QueryKeys.MaxLevels)
        {
            throw UrlWriter.Refuse(key, $"a query may have {QueryKeys.MaxItems} values of one key, and {QueryKeys.MaxLevels} levels");
        }

        foreach (var text in texts)
        {
            if (
                text.Length == 0
                || !UrlWriter.SurvivesEncoding(text)
                || !ValueText.TryParse(text, field.ItemType ?? field.Member.Type, out _)
            )
            {
                throw UrlWriter.Refuse(key, $"'{text}' would not be read back");
            }
        }

        return [.. texts.Select(text => (key, text))];
    }

    private static List<(string Key, string Text)> WriteNested(QueryField field, string key, object? value, QueryRecordDefaults defaults)
    {
        var basis = defaults.Of(field);
        var isThereByDefault = basis is not null || defaults.IsAlwaysMade(field);
        if (value is null)
        {
            return isThereByDefault ? throw CannotBeEmpty(key) : [];
        }

        // A record that has only its defaults is still not null, so its bare key says that it is there.
        var pairs = Write(field.Nested, value, key + ".", basis);
        return pairs.Count > 0 || isThereByDefault ? pairs : [(key, "true")];
    }

    private static string[] Texts(QueryField field, object? value)
    {
        if (field.ItemType is not null)
        {
            return [.. ((IEnumerable?)value)?.Cast<object?>().Select(item => item is null ? "" : ValueText.Format(item)) ?? []];
        }

        return value is not null && ValueText.Format(value) is { Length: > 0 } text ? [text] : [];
    }

    private static ArgumentException CannotBeEmpty(string key) =>
        UrlWriter.Refuse(key, "it is empty, and an empty value is read as the default or as missing");
}
