using FileRouting.Patterns;
using FileRouting.Tool.Code;
using FileRouting.Tool.Projects;

namespace FileRouting.Tool.Migration;

/// <summary>Reads the URL of a <c>@page</c> file, if a file name can match the same requests and give the same values.</summary>
internal static class PageUrl
{
    /// <exception cref="UnsafeChangeException">No file name can.</exception>
    public static UrlPattern Of(Project project, string path)
    {
        var code = project.Code(path);
        var parts = project.Files.Read(path + ".cs") is null ? [code] : (SourceCode[])[code, project.Code(path + ".cs")];
        if (code.Razor!.Named("page").ToList() is not [var page] || parts.Any(part => part.Attributes.Contains("Route")))
        {
            throw new UnsafeChangeException("it has more than one URL, and a file name gives one");
        }

        if (page.Value is not ['"', .. var template, '"'] || template.Contains('\\') || PageTemplate.Parse(template) is not { } url)
        {
            throw new UnsafeChangeException($"{page.Value} is no plain route template");
        }

        return url.Segments.Select(WhyNameDiffers).FirstOrDefault(reason => reason is not null) is { } difference
            ? throw new UnsafeChangeException(difference)
            : url;
    }

    private static string? WhyNameDiffers(Segment segment) =>
        segment switch
        {
            { Kind: SegmentKind.Literal } => null,
            { Kind: SegmentKind.Complex } => "a file name splits a segment of text and values from the left, and a template from the right",
            { Kind: SegmentKind.CatchAll } =>
                "the catch-all of a file name drops a slash at the end and refuses a//b, and a template's does neither",
            { Parts: [{ Default: not null } value] } => $"a file name cannot give {value.Text} a default",
            { Parts: [{ Constraint.Name: not ("int" or "long" or "guid" or "bool" or "alpha") and { } constraint } value] } =>
                $"no file name takes the same values as {{{value.Text}:{constraint}}}",
            _ => null,
        };
}
