namespace FileRouting.Compiler.Model;

/// <summary>Notices a file that was meant to be special and is not.</summary>
internal sealed class NearMisses(IReadOnlyList<string> defines, DiagnosticBag diagnostics)
{
    /// <summary>It leaves out hidden files, a component's companions, and files of other formats, though not <c>_Guard.cs.txt</c>.</summary>
    public static bool IsWorthChecking(SourceFile file) =>
        !FileNames.IsHidden(file.Name)
        && !file.Name.Contains(".razor.")
        && (file.Format != FileFormat.Other || file.Name.EndsWith(".txt", StringComparison.OrdinalIgnoreCase));

    /// <summary>Reports a near miss, and returns whether the file was meant to be a guard.</summary>
    public bool Check(DiscoveredFile discovered)
    {
        var (file, style) = (discovered.Source, discovered.Root!.Style);
        var pieces = file.Name.Split('.');
        foreach (var piece in pieces.Take(Math.Max(pieces.Length - 1, 1)))
        {
            var name = piece.Trim('_', '+', ' ').ToLowerInvariant();
            var looksSpecial = style.SpecialPrefix.Length == 0 || piece is ['_', ..];
            if (IsMeantAsGuard(file, piece, name, looksSpecial))
            {
                diagnostics.MisspeltGuard(file.Path, style.SpecialPrefix + "Guard.cs");
                return true;
            }

            var canBeComponent = file.Format is not (FileFormat.CSharp or FileFormat.Other);
            if (looksSpecial && canBeComponent && Array.Find(SpecialFiles.All, special => IsOneTypoFrom(special, name)) is { } wanted)
            {
                diagnostics.NearMiss(file.Path, $"{style.SpecialPrefix}{wanted.Name}.razor");
                return false;
            }
        }

        return false;
    }

    private static bool IsOneTypoFrom(SpecialFile special, string name) =>
        special.IsComponent && Spelling.Distance(name, special.Name.ToLowerInvariant(), 1) <= 1;

    private bool IsMeantAsGuard(SourceFile file, string piece, string name, bool looksSpecial)
    {
        var typos = Spelling.Distance(name, "guard", 2);

        // Guard.cs may check arguments, and _Card.cs is two typos away, so such a file counts only when its code uses a guard's types.
        // So does TeamGuard.cs, since an IDE offers to rename _Guard.cs after its class.
        var mayBeGuard = typos <= 2 || name.TrimEnd('s').EndsWith("guard", StringComparison.Ordinal);
        return file.Format switch
        {
            FileFormat.Razor => typos == 0 && piece[0] == '_',
            FileFormat.Other => typos == 0 && looksSpecial && file.Name.EndsWith(".cs.txt", StringComparison.OrdinalIgnoreCase),
            FileFormat.CSharp => (typos <= 1 && looksSpecial) || (mayBeGuard && MentionsGuardTypes(file.ReadText())),
            _ => false,
        };
    }

    /// <summary>It goes by whole words of the code, so neither a comment nor a member such as <c>IsAuthorized</c> counts.</summary>
    private bool MentionsGuardTypes(string code) =>
        new Lexer(code, defines)
            .ReadAll()
            .Exists(token =>
                token.Text is "GuardResult" or "Authorize" or "AuthorizeAttribute" or "EnableRateLimiting" or "EnableRateLimitingAttribute"
            );
}
