/// <summary>51 MB, with no Content-Length.</summary>
public static class Archive
{
    public static IResult Get() => Results.Stream(body => body.WriteAsync(new byte[51 << 20]).AsTask(), "application/zip", "all.zip");
}
