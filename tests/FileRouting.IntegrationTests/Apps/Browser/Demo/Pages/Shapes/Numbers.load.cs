using Demo.Client;

public static class NumbersData
{
    public static Figures Load() => new(double.NaN, (1, "a"), Tuple.Create(2, "b"), [new("c", 3)], [new(2026, 3, 4)], new(2026, 3, 4, 5, 0, 0, DateTimeKind.Local));
}
