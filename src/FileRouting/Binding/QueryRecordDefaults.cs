namespace FileRouting.Binding;

/// <summary>
/// What each member of a record is when the query does not name it. The reader and the writer both ask here, so that a link
/// leaves out exactly what would be filled in.
/// </summary>
/// <param name="shape">The record.</param>
/// <param name="basis">For a nested record, the default that the record around it gives it, if any.</param>
internal sealed class QueryRecordDefaults(QueryShape shape, object? basis)
{
    /// <summary>A record made with nothing but what its constructor needs, which shows the initial values of its properties.</summary>
    private object Blank => field ??= shape.Record.Make([.. shape.Fields.Select(each => each.Member.IsRequired ? StandIn(each) : null)]);

    /// <summary>Whether the query must name a value. A box that is not ticked sends nothing, so a flag never is.</summary>
    public bool IsRequired(QueryField field) =>
        basis is null && field is { IsValue: true, Member.IsRequired: true } && field.Member.Type != typeof(bool);

    /// <summary>Whether a nested record is made, from its own defaults, even when the query has none of its keys.</summary>
    public bool IsAlwaysMade(QueryField field) => basis is null && field is { IsRecord: true, Member.IsRequired: true };

    /// <summary>The value for the reader to set. Null leaves the member to the record's own code.</summary>
    public object? ToSet(QueryField field) =>
        basis is not null ? field.ValueIn(basis)
        : field.Member.IsRequired && !field.IsRecord ? StandIn(field)
        : null;

    /// <summary>The value that the member ends up with.</summary>
    public object? Of(QueryField field)
    {
        if (basis is not null || field.Member.IsRequired)
        {
            return ToSet(field);
        }

        try
        {
            return field.ValueIn(Blank);
        }
        catch (ArgumentException)
        {
            // The constructor refuses the stand-in for a required value, so only the defaults of its parameters are known.
            return field.Member.Parameter is { HasDefaultValue: true } parameter ? parameter.DefaultValue : null;
        }
    }

    private static object? StandIn(QueryField field) =>
        field.ItemType is not null ? Lists.Make(field.Member.Type, [])
        : field.Member.Type == typeof(bool) ? false
        : field.Member.Type == typeof(string) ? ""
        : null;
}
