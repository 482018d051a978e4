namespace FileRouting;

/// <summary>
/// Binds a record from the query, for a parameter of <c>Load</c> or <c>Check</c>, or for a <c>[Parameter]</c> property.
/// The page's method of <c>Urls</c> then takes that record, and writes it back.
/// </summary>
[AttributeUsage(AttributeTargets.Parameter | AttributeTargets.Property)]
public sealed class RouteQueryAttribute : Attribute;
