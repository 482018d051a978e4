namespace Demo;

public static class Shades
{
    public static string Get(Shade shade, Shade? other) => $"{shade} and {other}";
}
