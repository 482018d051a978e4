namespace FileRoutedApi;

public sealed record ApiLinks(string Todos, string Stats, string OpenApi);

public static class Home
{
    // Urls is generated from the files. Delete one, and each link to it stops compiling.
    public static ApiLinks Get(HttpRequest request) => new(Urls.Todos(), Urls.AdminStats(), $"{request.PathBase}/openapi/v1.json");
}
