public static class Contact
{
    public static string Post() => "posted";
}
