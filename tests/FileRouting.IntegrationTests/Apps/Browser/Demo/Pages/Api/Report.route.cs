public static class Report
{
    public static IResult Get() => Results.File("figures"u8.ToArray(), "text/plain", "rapport d'été.txt");
}
