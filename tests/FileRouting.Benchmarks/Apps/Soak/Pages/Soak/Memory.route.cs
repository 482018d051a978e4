public static class SoakMemory
{
    /// <summary>Live objects after a full collection, then all that the process holds.</summary>
    public static long[] Get() => [GC.GetTotalMemory(forceFullCollection: true), Environment.WorkingSet];
}
