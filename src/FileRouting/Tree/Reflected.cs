using System.Diagnostics.CodeAnalysis;

namespace FileRouting.Tree;

/// <summary>What the trimmer must keep of the types in a tree.</summary>
internal static class Reflected
{
    public const DynamicallyAccessedMemberTypes Component = DynamicallyAccessedMemberTypes.All;

    /// <summary>A value that is parsed, or a record that is bound.</summary>
    public const DynamicallyAccessedMemberTypes UrlValue = Methods | RecordShape.Members | DynamicallyAccessedMemberTypes.Interfaces;

    public const DynamicallyAccessedMemberTypes Methods =
        DynamicallyAccessedMemberTypes.PublicMethods | DynamicallyAccessedMemberTypes.NonPublicMethods;
}
