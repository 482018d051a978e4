namespace FileRouting.Compiler.Model;

/// <summary>Finds the classes of a guard file that have something to enforce: a <c>Check</c> method, or an attribute.</summary>
internal static class GuardReader
{
    public static IReadOnlyList<Declaration> Read(TreeFile file)
    {
        if (file.Kind != FileKind.Guard || file.IsMisspeltGuard)
        {
            return [];
        }

        return [.. file.Parsed.Types.Where(type => type.Methods("Check").Count > 0 || !type.Attributes.All(EnforcesNothing))];
    }

    /// <summary>Any attribute that is not known here may be one that protects, so it counts.</summary>
    public static bool EnforcesNothing(CodeAttribute attribute) =>
        attribute.Name
            is "AllowAnonymous"
                or "Obsolete"
                or "Serializable"
                or "SuppressMessage"
                or "ExcludeFromCodeCoverage"
                or "UsedImplicitly"
                or "PublicAPI"
                or "AttributeUsage"
                or "Flags"
                or "JsonSerializable"
                or "DebuggerDisplay";
}
