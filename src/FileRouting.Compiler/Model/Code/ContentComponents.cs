namespace FileRouting.Compiler.Model;

/// <summary>Writes the Razor component of a content file that needs a class: an <c>.mdx</c> page, a modal or a special file.</summary>
internal sealed class ContentComponents(
    FileList<TreeFile> files,
    CompilerOptions options,
    NamespaceFolders namespaces,
    DiagnosticBag diagnostics
)
{
    private readonly KnownComponents known = new(files, options);

    /// <summary>The names of the file's tags that Razor is to render. Only an <c>.mdx</c> file has any.</summary>
    public IReadOnlyCollection<string> TagsForRazor(TreeFile file)
    {
        if (file is not { Source.Format: FileFormat.Mdx, Converted.Mdx: { } mdx, Content: { } content })
        {
            return [];
        }

        var (names, openComponents) = (new HashSet<string>(StringComparer.Ordinal), new Stack<string>());
        bool? knowsEveryComponent = null;
        foreach (var tag in HtmlTags.Find(content.Html).Where(tag => MayBeComponent(tag.Name) && !mdx.Imported.Contains(tag.Name)))
        {
            if (tag.IsEnd)
            {
                if (openComponents.Count > 0 && openComponents.Peek() == tag.Name)
                {
                    openComponents.Pop();
                }

                continue;
            }

            // Inside a component, a tag may name one of its fragments. A @using of the page's own says that its tags are Razor's.
            knowsEveryComponent ??= mdx.Usings.Count == 0 && known.CanListComponentsOf(namespaces.Of(file).Usings);
            if (knowsEveryComponent == false || openComponents.Count > 0 || names.Contains(tag.Name) || known.Exists(tag.Name))
            {
                names.Add(tag.Name);
                if (!tag.ClosesItself)
                {
                    openComponents.Push(tag.Name);
                }
            }
        }

        return names;
    }

    /// <summary>Null for a file that needs no class, and for one that is past a limit.</summary>
    public string? Write(TreeFile file, IReadOnlyCollection<string> tagsForRazor, bool utf8)
    {
        if (file is not { Content: { } content, HasClass: true })
        {
            return null;
        }

        var settings = options.Settings;
        var isLayout = file.Kind == FileKind.Layout;
        var fullPath = Path.IsPathRooted(file.Path) ? file.Path : settings.ProjectDir + file.Path;
        var markup = RazorFromHtml.Write(
            content.Html,
            CSharpText.Global(settings.RootNamespace + ".RouteSource"),
            file.Converted.Mdx is null ? null : new MdxComponents(file.Converted.Mdx, tagsForRazor, fullPath),
            hasBody: isLayout,
            utf8
        );
        if (markup is null)
        {
            diagnostics.PastLimit(file.Path, Limits.MarkupLevels);
        }
        else if (isLayout && !markup.Contains(RazorFromHtml.Slot))
        {
            diagnostics.WrongCode(
                file.Path,
                "This layout has no {body} among its text, so its pages would not show. Write {body} where they go."
            );
        }

        return markup;
    }

    private static bool MayBeComponent(string name) => char.IsUpper(name[0]) && name.All(char.IsLetterOrDigit);
}
