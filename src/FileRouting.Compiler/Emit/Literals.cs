namespace FileRouting.Compiler.Emit;

/// <summary>
/// Chooses how pages and front matter are stored. UTF-8 literals are data, so they escape the compiler's limit on strings,
/// but the runtime can fail to hot reload them, and then applies nothing more.
/// </summary>
internal static class Literals
{
    /// <summary>Strings in a Debug build, for as long as they fit with room to spare.</summary>
    public static bool AreUtf8(CompiledTree tree) => tree.Model.HasMuchText || !tree.Settings.Defines.Contains("DEBUG");
}
