namespace FileRouting.Compiler.Emit;

/// <summary>
/// Chooses how pages and front matter are stored. UTF-8 literals are data, so they escape the compiler's limit on strings,
/// but the runtime can fail to hot reload them, and then applies nothing more.
/// </summary>
internal static class Literals
{
    /// <summary>False in a Debug build, so that hot reload works, unless the text is too large for string literals.</summary>
    public static bool AreUtf8(CompiledTree tree) => tree.Model.MayExceedStringLimit || !tree.Settings.Defines.Contains("DEBUG");
}
