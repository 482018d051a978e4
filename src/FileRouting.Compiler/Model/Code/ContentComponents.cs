using FileRouting.Compiler.Content;
using FileRouting.Compiler.Diagnostics;
using FileRouting.Compiler.Discovery;
using FileRouting.Compiler.Syntax;
using FileRouting.Patterns;

namespace FileRouting.Compiler.Model;

/// <summary>Writes the Razor component of a content file that needs a class: an <c>.mdx</c> page, a modal or a special file.</summary>
internal static class ContentComponents
{
    /// <summary>Null for any other file, and for one that is past a limit.</summary>
    public static string? Write(LinkedFile file, Settings settings, bool utf8, DiagnosticBag diagnostics)
    {
        if (file is not { Content: { } content, HasClass: true })
        {
            return null;
        }

        var isLayout = file.Kind == FileKind.Layout;
        var preamble = file.Preamble;
        var source = CSharpText.Global(settings.RootNamespace + ".RouteSource");
        var markup = RazorFromHtml.Write(
            content.Html,
            source,
            isComponent: name => preamble is not null && !preamble.Imported.Contains(name),
            hasBody: isLayout,
            utf8
        );
        if (markup is null)
        {
            diagnostics.PastLimit(file.Path, Limits.MarkupLevels);
            return null;
        }

        if (isLayout && !markup.Contains(RazorFromHtml.Slot))
        {
            diagnostics.WrongCode(
                file.Path,
                "This layout has no {body} among its text, so its pages would not show. Write {body} where they go."
            );
        }

        return string.Concat(preamble?.Usings.Select(name => $"@using {name}\n") ?? []) + markup;
    }
}
