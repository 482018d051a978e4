namespace Demo;

public static class AboutForm
{
    public static string Post() => "posted from " + Urls.About();
}
