using System.ComponentModel.DataAnnotations;

namespace FileRouting.Binding;

/// <summary>Makes a <c>[RouteQuery]</c> record from a query.</summary>
internal static class QueryRecordReader
{
    /// <exception cref="RouteStatusException">A value is missing, does not parse or is not valid.</exception>
    public static object Read(QueryShape shape, QueryValues query)
    {
        foreach (var (name, _) in query.Pairs)
        {
            if (name.AsSpan().Count('.') >= QueryKeys.MaxLevels && shape.Takes(name))
            {
                throw TooDeep();
            }
        }

        return Read(shape, query, prefix: "", basis: null);
    }

    private static RouteStatusException TooDeep() => new(400, $"A key of the query has more than {QueryKeys.MaxLevels} levels.");

    private static object Read(QueryShape shape, QueryValues query, string prefix, object? basis)
    {
        if (prefix.AsSpan().Count('.') > QueryKeys.MaxLevels)
        {
            throw TooDeep();
        }

        var defaults = new QueryRecordDefaults(shape, basis);
        var given = Array.ConvertAll(shape.Fields, field => ReadField(field, query, prefix + field.Key, defaults));
        var record = Make(shape, [.. shape.Fields.Select((field, i) => given[i] ?? defaults.ToSet(field))]);
        for (var i = 0; i < given.Length; i++)
        {
            QueryValues.Validate(prefix + shape.Fields[i].Key, given[i], shape.Fields[i].Rules, record);
        }

        ValidateWhole(shape, record);
        return record;
    }

    /// <summary>Null when the query does not have it.</summary>
    private static object? ReadField(QueryField field, QueryValues query, string key, QueryRecordDefaults defaults)
    {
        if (!field.IsRecord)
        {
            return query.Read(key, field.Member.Type)
                ?? (defaults.IsRequired(field) ? throw QueryValues.BadValue(key, "is missing") : null);
        }

        var isGiven = query.Pairs.Any(pair => pair.Text.Length > 0 && QueryKeys.IsAtOrBelow(pair.Name, key));
        return isGiven || defaults.IsAlwaysMade(field) ? Read(field.Nested, query, key + ".", defaults.Of(field)) : null;
    }

    private static object Make(QueryShape shape, object?[] values)
    {
        try
        {
            return shape.Record.Make(values);
        }
        catch (Exception error) when (error is ArgumentException or ValidationException)
        {
            // The record's own code has refused a value. Its message was not written for the user.
            throw new RouteStatusException(400, "The query is not valid.");
        }
    }

    private static void ValidateWhole(QueryShape shape, object record)
    {
        QueryValues.Validate(shape.Type.Name, record, shape.Rules);
        var results = (record as IValidatableObject)?.Validate(new ValidationContext(record, shape.Type.Name, null, null));
        if (results?.FirstOrDefault(result => result != ValidationResult.Success) is { } failure)
        {
            throw new RouteStatusException(400, failure.ErrorMessage);
        }
    }
}
