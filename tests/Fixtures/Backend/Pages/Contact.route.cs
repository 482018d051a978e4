public static class ContactApi
{
    public static string Post() => "contact posted";

    public static string Delete() => "contact deleted";
}
