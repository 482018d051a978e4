using System.Diagnostics.CodeAnalysis;

namespace FileRouting.Table;

/// <summary>What the trimmer must keep of the types in a tree.</summary>
internal static class Reflected
{
    public const DynamicallyAccessedMemberTypes Component = DynamicallyAccessedMemberTypes.All;
    public const DynamicallyAccessedMemberTypes Methods =
        DynamicallyAccessedMemberTypes.PublicMethods | DynamicallyAccessedMemberTypes.NonPublicMethods;
}
