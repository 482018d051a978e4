using FileRouting.Tasks.Diagnostics;

namespace FileRouting.Tasks.Scanning.Names;

/// <summary>Notices a file that was meant to be special and is not.</summary>
internal static class NearMisses
{
    private static readonly string[] Specials = ["Layout", "NotFound", "Error", "Loading"];

    /// <summary>For a file that has no role. Returns whether it was meant to be a guard.</summary>
    public static bool Check(SourceFile file, NameStyle style, Problems problems)
    {
        var pieces = file.Name.Split('.');
        var marked = style.SpecialPrefix.Length == 0;
        foreach (var piece in pieces.Take(Math.Max(pieces.Length - 1, 1)))
        {
            var name = piece.Trim('_', '+', ' ').ToLowerInvariant();
            var looksSpecial = marked || piece.StartsWith("_", StringComparison.Ordinal);
            if (IsMeantAsGuard(file, Spelling.Distance(name, "guard", 2), looksSpecial, piece) || IsNamedAfterGuardClass(file, name))
            {
                problems.MisspeltGuard(file.Path, style.SpecialPrefix + "Guard.cs");
                return true;
            }

            if (looksSpecial && file.Format is not (FileFormat.CSharp or FileFormat.Other)
                && Array.Find(Specials, special => Spelling.Distance(name, special.ToLowerInvariant(), 1) <= 1) is { } wanted)
            {
                problems.NearMiss(file.Path, $"{style.SpecialPrefix}{wanted}.razor");
                break;
            }
        }

        return false;
    }

    /// <summary><c>Guard.cs</c> may check arguments and <c>_Card.cs</c> is two slips away, so those count only when they speak of guards.</summary>
    private static bool IsMeantAsGuard(SourceFile file, int distance, bool looksSpecial, string piece) => distance <= 2 && file.Format switch
    {
        FileFormat.CSharp => (distance <= 1 && looksSpecial) || SpeaksOfGuards(file.ReadText()),
        FileFormat.Razor => distance == 0 && piece[0] == '_',
        FileFormat.Other => distance == 0 && looksSpecial && file.Name.EndsWith(".cs.txt", StringComparison.OrdinalIgnoreCase),
        _ => false,
    };

    /// <summary>An IDE offers to rename <c>_Guard.cs</c> after its class, as in <c>TeamGuard.cs</c>.</summary>
    private static bool IsNamedAfterGuardClass(SourceFile file, string name) =>
        file.Format == FileFormat.CSharp && name.TrimEnd('s').EndsWith("guard", StringComparison.Ordinal) && SpeaksOfGuards(file.ReadText());

    private static bool SpeaksOfGuards(string text) => text.Contains("GuardResult") || text.Contains("Authorize") || text.Contains("EnableRateLimiting");
}
