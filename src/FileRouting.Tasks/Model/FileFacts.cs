using FileRouting.Patterns;
using FileRouting.Tasks.Diagnostics;
using FileRouting.Tasks.Scanning;
using FileRouting.Tasks.Scanning.Code;
using FileRouting.Tasks.Scanning.Matter;

namespace FileRouting.Tasks.Model;

/// <summary>Reads what each file says for itself: its directives, its classes and its front matter.</summary>
internal static class FileFacts
{
    public static void Read(TreeModel tree)
    {
        // Any component may have @page, and so be a route whatever its name.
        var entries = tree.Entries.FindAll(entry => entry.Kind is not null || entry.File.Format == FileFormat.Razor);
        var found = new Problems?[entries.Count];
        var matter = 0L;
        Workers.Run(entries.Count, 100, i =>
        {
            found[i] = Read(tree, entries[i]) is { All.Count: > 0 } problems ? problems : null;
            Limits.TotalFrontMatter.Check(Interlocked.Add(ref matter, entries[i].Matter?.Size() ?? 0));
        });
        foreach (var problems in found)
        {
            if (problems is not null)
            {
                tree.Problems.All.AddRange(problems.All);
            }
        }
    }

    private static Problems Read(TreeModel tree, Entry entry)
    {
        var (file, problems) = (entry.File, new Problems());
        if (file.IsTooLarge)
        {
            problems.PastLimit(file.Path, 0, Limits.FileBytes);
        }
        else if (file.ReadError is not null)
        {
            problems.CannotUseFile(file.Path, "This file cannot be read: " + file.ReadError);
        }

        if (file.Format == FileFormat.Razor)
        {
            ReadComponent(tree, entry, problems);
        }
        else if (file.Format == FileFormat.CSharp)
        {
            entry.Types = DeclarationReader.ReadTypes(new CodeText(file), tree.Settings.Defines);
        }
        else
        {
            ReadContent(entry, problems);
        }

        return problems;
    }

    private static void ReadComponent(TreeModel tree, Entry entry, Problems problems)
    {
        var razor = entry.Razor = RazorReader.Read(new CodeText(entry.File), tree.Settings.Defines);
        if (tree.ByPath.TryGetValue(entry.Path + ".cs", out var behind))
        {
            behind.Reason = "it is a component's code-behind";
            entry.Types = DeclarationReader.ReadTypes(new CodeText(behind.File), tree.Settings.Defines).FindAll(type => type.Is("partial"));
        }

        entry.DeclaresUrls = razor.Pages.Count > 0 || entry.Attributes().Exists(attribute => attribute.Name == "Route");
        if (razor.FirstComment is { } comment && (entry.Kind is not null || entry.DeclaresUrls))
        {
            entry.Matter = FrontMatterBlock.Read(comment.Text, TextDecoder.LineAt(razor.Source.Text, comment.Offset), entry.Path, problems, out _);
        }

        razor.Source.Release();
    }

    private static void ReadContent(Entry entry, Problems problems)
    {
        var text = ContentMarks.Clean(entry.File.ReadText());
        entry.Matter = FrontMatterBlock.Read(text, 1, entry.Path, problems, out var start);
        (entry.Body, entry.BodyLine) = (text[start..], TextDecoder.LineAt(text, start));
    }
}
