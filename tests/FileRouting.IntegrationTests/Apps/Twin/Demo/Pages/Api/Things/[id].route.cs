using Microsoft.AspNetCore.Cors;

public static class Things
{
    public static string Get(string id) => id == "boom" ? throw new FormatException() : $"thing {id}";

    [EnableCors("open")]
    public static string Put(string id, Thing thing) => $"put {id} {thing.Name}";

    public static string Post(string id, Thing? thing) => $"post {id} {thing?.Name ?? "nothing"}";
}
