public static class Verbs
{
    public static IResult Put() => Results.StatusCode(201);

    public static IResult Patch() => Results.StatusCode(202);

    public static IResult Head() => Results.StatusCode(203);

    public static IResult Options() => Results.StatusCode(204);
}
