using FileRouting.Patterns;

namespace FileRouting.Tasks.Scanning.Names;

/// <summary>Dots make the URL, as in TanStack Router and Remix.</summary>
internal sealed class FlatStyle(NameGrammar grammar) : NameStyle(grammar)
{
    // A directory is split too, so that posts.$id/_Guard.cs covers posts.$id.razor.
    public override Step[] ReadDirectory(string name) => [.. Split(name).Select(ReadPiece)];

    public override Reading ReadFile(string stem, FileFormat format)
    {
        var pieces = Split(stem);
        var last = pieces[pieces.Count - 1];
        var above = pieces.Take(pieces.Count - 1).Select(ReadPiece).ToArray();
        if (last == "404" || last.StartsWith("_", StringComparison.Ordinal) && Special(last[1..], format) is not null)
        {
            return new Reading(Special(last.TrimStart('_'), format), above);
        }

        if (format == FileFormat.CSharp)
        {
            return !Is(last, "route") ? new Reading(null, above) : new Reading(FileKind.Endpoint, pieces.Count > 1 && IsIndex(pieces[pieces.Count - 2]) ? [.. above.Take(above.Length - 1)] : above);
        }

        if (IsIndex(last) || Is(last, "route"))
        {
            return new Reading(FileKind.Page, above) { MayBeLayout = !IsIndex(last) };
        }

        var canWrap = format is FileFormat.Razor or FileFormat.Html;
        return Is(last, "__root") ? new Reading(canWrap ? FileKind.Layout : null, above)
            : IsModal(last, format) ? new Reading(FileKind.Modal, [.. above, ReadPiece(last[1..])])
            : last.StartsWith("_", StringComparison.Ordinal) ? new Reading(canWrap && !Is(last, "_imports") ? FileKind.Layout : null, [.. above, ReadPiece(last)]) { IsPathless = true }
            : new Reading(FileKind.Page, [.. above, ReadPiece(last)]) { MayBeLayout = true };
    }

    private static bool IsIndex(string piece) => Is(piece, "index") || Is(piece, "_index");

    /// <summary>Splits at the dots that are outside brackets. A leading dot, as in <c>.well-known</c>, stays.</summary>
    private static List<string> Split(string name)
    {
        var pieces = new List<string>();
        int depth = 0, start = 0;
        for (var i = 0; i <= name.Length; i++)
        {
            if (i == name.Length || (name[i] == '.' && depth <= 0 && i > 0))
            {
                pieces.Add(name[start..i].Replace("[.]", "."));
                start = i + 1;
            }
            else
            {
                depth += name[i] == '[' ? 1 : name[i] == ']' ? -1 : 0;
            }
        }

        return pieces;
    }

    private static string Respell(string piece)
    {
        if (piece == "$" || piece.StartsWith("($", StringComparison.Ordinal) && piece.EndsWith(")", StringComparison.Ordinal))
        {
            return piece == "$" ? "[[...splat]]" : $"[[{piece[2..^1]}]]";
        }

        // An escaped dot ends the value, as in $id[.]json.
        var end = piece.IndexOf('.') is >= 0 and var dot ? dot : piece.Length;
        return piece.StartsWith("$", StringComparison.Ordinal) ? $"[{piece[1..end]}]{piece[end..]}" : piece;
    }

    private Step ReadPiece(string piece)
    {
        if (piece.Length > 0 && piece[0] is '-' or '_')
        {
            return Step.Group(piece, hidden: piece[0] == '-');
        }

        var detached = piece.EndsWith("_", StringComparison.Ordinal);
        var step = Grammar.Read(Respell(detached ? piece[..^1] : piece));
        return detached ? new Step(step.Key + FolderKey.Detached, step.Segment) { Fault = step.Fault } : step;
    }
}
