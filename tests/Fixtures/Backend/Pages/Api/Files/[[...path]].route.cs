public static class Files
{
    public static string Get(string? path) => $"[{path}]";
}
