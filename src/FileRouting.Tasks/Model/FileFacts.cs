using FileRouting.Patterns;
using FileRouting.Tasks.Scanning;
using FileRouting.Tasks.Scanning.Code;
using FileRouting.Tasks.Scanning.Matter;

namespace FileRouting.Tasks.Model;

/// <summary>Reads what each file says for itself: its directives, its classes and its front matter.</summary>
internal static class FileFacts
{
    public static void Read(TreeModel tree)
    {
        foreach (var entry in tree.Entries)
        {
            var file = entry.File;

            // Any component may have @page, and so be a route whatever its name.
            if (entry.Kind is null && file.Format != FileFormat.Razor)
            {
                continue;
            }

            if (file.IsTooLarge)
            {
                tree.Problems.PastLimit(file.Path, 0, "5 MB a file", "Split it, or move its data to wwwroot.");
            }
            else if (file.ReadError is not null)
            {
                tree.Problems.CannotUseFile(file.Path, "This file cannot be read: " + file.ReadError);
            }

            var text = file.ReadText();
            if (file.Format == FileFormat.Razor)
            {
                ReadComponent(tree, entry, text);
            }
            else if (file.Format == FileFormat.CSharp)
            {
                entry.Types = DeclarationReader.ReadTypes(new CodeText(file.Path, text), tree.Settings.Defines);
            }
            else
            {
                ReadContent(tree, entry, text);
            }
        }
    }

    private static void ReadComponent(TreeModel tree, Entry entry, string text)
    {
        var razor = entry.Razor = RazorReader.Read(new CodeText(entry.Path, text), tree.Settings.Defines);
        if (tree.ByPath.TryGetValue(entry.Path + ".cs", out var behind))
        {
            behind.Reason = "it is a component's code-behind";
            entry.Types = DeclarationReader.ReadTypes(new CodeText(behind.Path, behind.File.ReadText()), tree.Settings.Defines).FindAll(type => type.Is("partial"));
        }

        entry.DeclaresUrls = razor.Pages.Count > 0 || entry.Attributes().Exists(attribute => attribute.Name == "Route");
        if (razor.FirstComment is { } comment && (entry.Kind is not null || entry.DeclaresUrls))
        {
            entry.Matter = FrontMatterBlock.Read(comment.Text, razor.Source.LineAt(comment.Offset), entry.Path, tree.Problems, out _);
        }
    }

    private static void ReadContent(TreeModel tree, Entry entry, string text)
    {
        // These two characters mark links in compiled content.
        text = text.Replace(ContentMarks.Start, '\uFFFD').Replace(ContentMarks.End, '\uFFFD');
        entry.Matter = FrontMatterBlock.Read(text, 1, entry.Path, tree.Problems, out var start);
        (entry.Body, entry.BodyLine) = (text[start..], TextDecoder.LineAt(text, start));
    }
}
