using System.Text.RegularExpressions;
using FileRouting.Compiler.Sources;
using FileRouting.Tool.Files;
using FileRouting.Tool.Projects;

namespace FileRouting.Tool.Migration;

/// <summary>Deals with the places that name a page's files by their paths.</summary>
internal static partial class PathMentions
{
    private static readonly string[] ScriptUsers = [".razor", ".cs", ".cshtml", ".html", ".js", ".mjs", ".ts"];

    /// <summary>Rewrites the URL of a page's script wherever the app loads it. Takes the app before the move.</summary>
    /// <exception cref="UnsafeChangeException">A path is written in a way that cannot be followed.</exception>
    public static Snapshot Mend(App app, Project project, string from, string to)
    {
        var (oldPath, newPath) = (project.File.Relative(from), project.File.Relative(to));
        var settings = app.Files.Text(project.File.Path).Text.Replace('\\', '/');
        if (from != to && settings.Contains(oldPath, StringComparison.OrdinalIgnoreCase))
        {
            throw new UnsafeChangeException($"{project.File.Path} names it");
        }

        if (from == to || app.Files.Read(from + ".js") is null)
        {
            return app.Files;
        }

        if (RelativePaths.DirectoryOf(from) != RelativePaths.DirectoryOf(to) && RelativeImport.IsMatch(app.Files.Text(from + ".js").Text))
        {
            throw new UnsafeChangeException("its script finds another file by a relative path");
        }

        var url = string.Join('/', newPath.Split('/').Select(Uri.EscapeDataString)) + ".js";
        var name = new Regex(
            $@"(?<![\w-]){Regex.Escape(RelativePaths.NameOf(from))}\.js\b",
            RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
        );
        var scripts = app.Projects.SelectMany(owner => owner.Paths.Select(owner.File.Relative)).Where(path => name.IsMatch(path)).ToList();
        var (files, isNamed) = (app.Files, false);
        foreach (var path in app.Projects.SelectMany(owner => owner.Paths).Where(MayLoadScript))
        {
            var text = files.Text(path).Text;
            var edits = new List<TextEdit>();
            foreach (var end in name.Matches(text).Select(found => found.Index + found.Length))
            {
                // Pages of one name lie in many folders, so the longest path that fits is the one that is meant.
                var meant = scripts
                    .Where(script => text.AsSpan(0, end).EndsWith(script, StringComparison.OrdinalIgnoreCase))
                    .MaxBy(script => script.Length);
                if (meant == oldPath + ".js")
                {
                    edits.Add(new TextEdit(end - meant.Length, end, url));
                }
                else if (meant is null && path != from + ".js")
                {
                    throw new UnsafeChangeException($"{path} names its script by a path that cannot be followed");
                }
            }

            isNamed |= edits.Count > 0;
            files = files.Edit(path, edits);
        }

        return isNamed || ReadyExport.IsMatch(app.Files.Text(from + ".js").Text)
            ? files
            : throw new UnsafeChangeException("no file has the path of its script, so code may compute it");
    }

    [GeneratedRegex("""\b(from|import)\s*\(?\s*["'`]\.\.?/|import\.meta\.url""")]
    private static partial Regex RelativeImport { get; }

    [GeneratedRegex(@"\bexport\b[^(=\n]*\bready\b")]
    private static partial Regex ReadyExport { get; }

    private static bool MayLoadScript(string path) => ScriptUsers.Any(ending => path.EndsWith(ending, StringComparison.OrdinalIgnoreCase));
}
