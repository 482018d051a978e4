using Microsoft.AspNetCore.Mvc;

public static class Upload
{
    public static string Post([FromForm] string name) => $"uploaded {name}";

    [RequestSizeLimit(4)]
    public static string Put(Thing thing) => thing.Name;
}
