namespace Extended;

public static class StudioData
{
    public static string Load(int id) => $"canvas {id}";
}
