using System.Globalization;
using System.Text;
using static FileRouting.Compiler.Syntax.CSharpText;

namespace FileRouting.Compiler.Emit;

/// <summary>Writes the calls that describe files to the runtime's <c>TreeBuilder</c>. With <paramref name="packed"/>, front matter goes there.</summary>
internal sealed class FileWriter(StringBuilder code, CompiledTree tree, PackedText? packed)
{
    /// <summary>The generated class that denies everyone, in the place of a guard that has an error.</summary>
    public const string BrokenGuard = "BrokenGuard";

    private const int MaxStemLength = 60;

    private readonly bool utf8 = tree.UsesUtf8Literals;
    private readonly HashSet<TreeFolder> orderedFolders = [];

    /// <summary>From the file's path alone, so that hot reload sees the same method after other files come and go.</summary>
    public static string MemberName(string verb, TreeFile file) =>
        verb
        + ParameterNames.Pascal(file.Source.Stem[..Math.Min(file.Source.Stem.Length, MaxStemLength)])
        + "_"
        + Fingerprint.Of(file.Path)[..12];

    public void Write(TreeFile file)
    {
        if (file.Kind == FileKind.Guard)
        {
            WriteGuard(file);
            return;
        }

        if (file.Code.ServerLoader is { } loader)
        {
            // In the Flat style, only the component's own project knows whether it is a page or a layout.
            var role = file.Discovered.Reading?.MayBeLayout == true ? "LayoutOrPage" : FileKinds.Name(file.Discovered.KindLoaded!.Value);
            AppendLiteral(OpenCall("Loader", file).Append(", typeof(").Append(Global(loader.Type.FullName)).Append("), "), role)
                .Append(");\n");
            return;
        }

        if (file is { IsPage: true, Discovered.Conventions.OrdersFoldersByNumber: true })
        {
            WriteFolderOrders(file.DirectoryFolder);
        }

        foreach (var (url, order, title) in file.FolderPlaces)
        {
            AppendLiteral(code.Append("            tree.Order("), url.ToString())
                .Append(", ")
                .Append(order.ToString(CultureInfo.InvariantCulture));
            code.Append(", ").Append(title is null ? "null" : Literal(title)).Append(");\n");
        }

        WriteStatement(file, file.Kind.GetValueOrDefault());
        if (file.IsAlsoPage)
        {
            WriteStatement(file, FileKind.Page);
        }
    }

    private static StringBuilder AppendFrontMatter(StringBuilder text, TreeFile file)
    {
        var json = new JsonText(text).Open('{');
        foreach (var item in file.FrontMatter?.Items ?? [])
        {
            json.Key(item.Key);
            if (file.Content?.MarkedImage is { } image && item.Key.Equals(FrontMatterKeys.Image, StringComparison.OrdinalIgnoreCase))
            {
                json.Text(image);
            }
            else
            {
                json.Yaml(item, markDates: true);
            }
        }

        json.Close('}');
        return text;
    }

    /// <summary>A numbered folder has its place among its siblings even when it has no page of its own.</summary>
    private void WriteFolderOrders(TreeFolder? folder)
    {
        for (; folder is not null && orderedFolders.Add(folder); folder = folder.Parent)
        {
            if (folder.Prefix?.Order is { } order)
            {
                AppendLiteral(code.Append("            tree.Order("), folder.Url.ToString());
                code.Append(", ").Append(order.ToString(CultureInfo.InvariantCulture)).Append(");\n");
            }
        }
    }

    private void WriteGuard(TreeFile guard)
    {
        if (tree.IsBroken(guard))
        {
            WriteGuardCall(guard, BrokenGuard);
            return;
        }

        foreach (var type in guard.Code.GuardClasses.Select(type => Global(type.FullName)).Distinct())
        {
            WriteGuardCall(guard, type);
        }

        foreach (var type in guard.Code.UrlTypes)
        {
            code.Append("            tree.Takes(typeof(").Append(Global(type)).Append("));\n");
        }
    }

    private void WriteGuardCall(TreeFile guard, string type) => OpenCall("Guard", guard).Append(", typeof(").Append(type).Append("));\n");

    /// <summary>Writes a call as far as the file's path and its folder.</summary>
    private StringBuilder OpenCall(string method, TreeFile file)
    {
        AppendLiteral(code.Append("            tree.").Append(method).Append('('), file.Path);
        if (file.IsDefaultLayout)
        {
            return code;
        }

        return file.Folder is null ? code.Append(", null") : AppendLiteral(code.Append(", "), file.Folder.Key);
    }

    private StringBuilder OpenComponentCall(string method, TreeFile file) =>
        OpenCall(method, file).Append(", typeof(").Append(Global(file.Code.Class!.FullName)).Append(')');

    private void WriteStatement(TreeFile file, FileKind kind)
    {
        WriteAddCall(file, kind);
        if (kind != FileKind.Layout)
        {
            WriteRouteCalls(file);
        }

        LocaleWriter.WriteFileCalls(code, tree, file);
        WriteLayoutChoice(file);
        code.Append(file.Code.Actions.Count > 0 ? ".Actions()" : "");
        if (file.Code.Component?.Script is { } script)
        {
            AppendLiteral(code.Append(".Script("), script).Append(')');
        }

        if (file is { IsContentPage: true, HasClass: true, Content: not null })
        {
            code.Append(".Body(").Append(MemberName("Read", file)).Append(')');
        }

        if (file.FrontMatter is { Items.Count: > 0 })
        {
            WriteFrontMatter(file);
        }

        code.Append(";\n");
    }

    private void WriteAddCall(TreeFile file, FileKind kind)
    {
        switch (kind)
        {
            case FileKind.Endpoint:
                OpenCall("Endpoint", file)
                    .Append(file.Code.AnswersGet ? ", answersGet: true, " : ", answersGet: false, ")
                    .Append(MemberName("Map", file));
                break;
            case FileKind.Asset:
                OpenCall("Asset", file);
                break;
            case FileKind.Page when !file.HasClass:
                OpenCall("Content", file).Append(", ").Append(MemberName("Read", file));
                break;
            case FileKind.Page or FileKind.Modal:
                OpenComponentCall(FileKinds.Name(kind), file);
                break;
            case FileKind.Layout when file.IsDefaultLayout:
                OpenComponentCall("DefaultLayout", file);
                break;
            case var _ when file.Special!.BuilderMethod is { } method:
                OpenComponentCall(method, file);
                break;
            default:
                AppendLiteral(OpenComponentCall("Special", file).Append(", "), FileKinds.Name(kind));
                break;
        }

        code.Append(')');
    }

    private void WriteRouteCalls(TreeFile file)
    {
        foreach (var url in tree.IsBroken(file) ? [] : file.Urls)
        {
            AppendLiteral(code.Append(url.Role == UrlRole.Redirect ? ".RedirectFrom(" : ".At("), url.Pattern.ToString()).Append(')');
        }

        if (file.IsDraft)
        {
            code.Append(".Draft()");
        }
    }

    private void WriteLayoutChoice(TreeFile file)
    {
        if (file.LayoutChoice is { LayoutIndex: null })
        {
            code.Append(".Inside(null)");
        }
        else if (file.LayoutChoice?.LayoutIndex is { } index && !tree.IsBroken(tree.Files[index]))
        {
            code.Append(".Inside(typeof(").Append(Global(tree.Files[index].Code.Class!.FullName)).Append("))");
        }
    }

    private void WriteFrontMatter(TreeFile file)
    {
        if (packed is not null)
        {
            code.Append(".With(").Append(packed.Add(AppendFrontMatter(new StringBuilder(), file).ToString())).Append(')');
            return;
        }

        // JSON escapes the quotes in its text, so it never has three in a row.
        AppendFrontMatter(code.Append(".With(\"\"\""), file).Append(utf8 ? "\"\"\"u8)" : "\"\"\")");
    }
}
