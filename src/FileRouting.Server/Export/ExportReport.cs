using System.Diagnostics;
using System.Globalization;

namespace FileRouting.Export;

/// <summary>Prints the progress of an export, with problems in the form that MSBuild reads as errors and warnings.</summary>
internal sealed class ExportReport(TextWriter output)
{
    private readonly Stopwatch clock = Stopwatch.StartNew();
    private int pages;
    private int files;

    public bool HasFailed { get; private set; }

    public void Page(string path)
    {
        if (++pages <= 20 || pages % 100 == 0)
        {
            output.WriteLine(pages <= 20 ? $"  {path}" : $"  {pages} pages so far");
        }
    }

    public void File() => files++;

    public void Note(string? file, string message) => output.WriteLine(file is null ? "  " + message : $"  {file}: {message}");

    public void Warn(string? file, string message) =>
        output.WriteLine($"{file ?? "ExportSite"} : warning FR2011: {message.ReplaceLineEndings(" ")}");

    public void Fail(string? file, string message)
    {
        HasFailed = true;
        output.WriteLine($"{file ?? "ExportSite"} : error FR1013: {message.ReplaceLineEndings(" ")}");
    }

    public void Finish(string folder) =>
        output.WriteLine(
            HasFailed
                ? $"The export failed, and {folder} is as it was."
                : string.Create(
                    CultureInfo.InvariantCulture,
                    $"Exported {pages} pages and {files} other files to {folder} in {clock.Elapsed.TotalSeconds:F1} s."
                )
        );
}
