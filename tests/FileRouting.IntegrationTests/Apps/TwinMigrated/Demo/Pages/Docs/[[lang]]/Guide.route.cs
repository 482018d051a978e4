public static class Guide
{
    [EndpointName("guide")]
    public static string Get(LinkGenerator links, string? lang) => $"{links.GetPathByName("guide")} {links.GetPathByName("guide", new { lang })}";
}
