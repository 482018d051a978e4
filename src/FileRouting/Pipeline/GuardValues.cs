namespace FileRouting.Pipeline;

/// <summary>What the guards of one run have returned, for <c>[FromGuard]</c>. It never leaves the process.</summary>
internal sealed class GuardValues
{
    private readonly Dictionary<GuardFile, object> values = [];

    /// <summary>The guard that gives a file its value of a type. A layout never gets that of a guard further in.</summary>
    /// <exception cref="InvalidOperationException">There is none.</exception>
    public static GuardFile SourceOf(Type type, RouteFile taker) =>
        taker.Guards.Select(covering => covering.Guard).TakeWhile(guard => guard != taker).LastOrDefault(guard => guard.ValueType == type)
        ?? throw new InvalidOperationException(
            $"{taker.Path} takes a {type.Name} with [FromGuard], and no guard above it returns one. Move it back under its guard, or have a Check return GuardResult<{type.Name}>."
        );

    /// <summary>Whether a layout's data may be out of date on another page below it.</summary>
    public static bool MayChangeBelow(RouteMethod load, RouteFile layout) =>
        load.TakesGuardValue && Array.Exists(layout.Guards, covering => covering.Guard.ReadsBeyondFolder);

    public void Add(GuardFile guard, object? value)
    {
        if (value is not null)
        {
            values[guard] = value;
        }
    }

    /// <exception cref="InvalidOperationException">Its guard has not run for this route.</exception>
    public object Of(Type type, RouteFile taker) =>
        SourceOf(type, taker) is var guard && values.TryGetValue(guard, out var value)
            ? value
            : throw new InvalidOperationException($"{taker.Path} takes the value of {guard.Path}, which has given none for this route.");
}
