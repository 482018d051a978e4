public static class ChainData
{
    public static string Load() => "The chain";
}
