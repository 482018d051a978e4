using FileRouting.Tool.Code;
using FileRouting.Tool.Files;

namespace FileRouting.Tool.Projects;

/// <summary>Adds <c>using</c> directives to a C# or Razor file, after those that it has.</summary>
internal static class Usings
{
    /// <param name="files">The snapshot.</param>
    /// <param name="path">The file.</param>
    /// <param name="names">What follows the word <c>using</c> in each.</param>
    public static Snapshot Add(Snapshot files, string path, IEnumerable<string> names)
    {
        var (text, code) = (files.Text(path), SourceCode.Of(files, path));
        var lines = names.Select(name => code.Razor is null ? $"using {name};" : $"@using {name}").ToList();
        var last = code.Razor is null ? code.CSharp!.Usings.LastOrDefault()?.Span.End : code.Razor.Named("using").LastOrDefault()?.End;
        var isLastOnItsLine = last is { } end && string.IsNullOrWhiteSpace(text.Text[end..text.EndOfLine(end)]);
        return files.Edit(
            path,
            lines.ConvertAll(line => isLastOnItsLine ? TextEdit.Insert(last!.Value, "\n" + line) : TextEdit.Insert(0, line + "\n"))
        );
    }
}
