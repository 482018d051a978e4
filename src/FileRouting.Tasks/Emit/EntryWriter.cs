using System.Text;
using FileRouting.Patterns;
using FileRouting.Tasks.Model;
using static FileRouting.Tasks.Emit.CSharpText;

namespace FileRouting.Tasks.Emit;

/// <summary>Writes the calls that describe one file to the runtime's <c>TreeBuilder</c>.</summary>
internal static class EntryWriter
{
    /// <summary>From the file's path alone, so that hot reload sees the same method after other files come and go.</summary>
    public static string MemberName(string verb, Entry entry) => verb + ParameterNames.Pascal(entry.Stem.Length > 60 ? entry.Stem[..60] : entry.Stem) + "_" + Fingerprint.Of(entry.Path)[..12];

    public static void Write(StringBuilder code, Entry entry, bool utf8, PackedText? packed)
    {
        if (entry.Kind == FileKind.Guard)
        {
            foreach (var type in entry.IsBroken ? ["BrokenGuard"] : entry.Types!.Select(type => Global(type.FullName)).Distinct())
            {
                Start(code, "Guard", entry).Append(", typeof(").Append(type).Append("));\n");
            }

            return;
        }

        WriteFile(code, entry, entry.Kind!.Value, utf8, packed);
        if (entry.IsAlsoPage)
        {
            WriteFile(code, entry, FileKind.Page, utf8, packed);
        }
    }

    private static StringBuilder Start(StringBuilder code, string method, Entry entry)
    {
        AppendLiteral(code.Append("            tree.").Append(method).Append('('), entry.Path);
        return entry.IsDefaultLayout ? code : entry.Place is null ? code.Append(", null") : AppendLiteral(code.Append(", "), entry.Place.Key);
    }

    private static void WriteFile(StringBuilder code, Entry entry, FileKind kind, bool utf8, PackedText? packed)
    {
        _ = kind == FileKind.Endpoint ? Start(code, "Endpoint", entry).Append(entry.AnswersGet ? ", answersGet: true, " : ", answersGet: false, ").Append(MemberName("Map", entry))
            : kind == FileKind.Asset ? Start(code, "Asset", entry)
            : !entry.HasClass ? Start(code, "Content", entry).Append(", ").Append(MemberName("Read", entry))
            : Start(code, entry.IsDefaultLayout ? "DefaultLayout" : FileKinds.Name(kind), entry).Append(", typeof(").Append(Global(entry.FullName)).Append(')');
        code.Append(')');
        foreach (var url in kind == FileKind.Layout || entry.IsBroken ? [] : entry.Urls)
        {
            AppendLiteral(code.Append(".At("), url.ToString()).Append(')');
        }

        foreach (var url in kind == FileKind.Layout || entry.IsBroken ? [] : entry.OldUrls ?? [])
        {
            AppendLiteral(code.Append(".RedirectFrom("), url.ToString()).Append(')');
        }

        code.Append(entry.IsDraft && kind != FileKind.Layout ? ".Draft()" : "");
        if (entry.ChoosesLayout && entry.ChosenLayout?.IsBroken != true)
        {
            code.Append(entry.ChosenLayout is null ? ".Inside(null)" : $".Inside(typeof({Global(entry.ChosenLayout.FullName)}))");
        }

        if (entry.Script is not null)
        {
            AppendLiteral(code.Append(".Script("), entry.Script).Append(')');
        }

        if (entry.Matter is { Items.Count: > 0 } || (entry.HasClass && entry.Content is not null))
        {
            // JSON escapes the quotes in its text, so it never has three in a row.
            _ = packed is not null ? code.Append(".With(").Append(packed.Add(Matter(entry))).Append(')') : code.Append(".With(\"\"\"").Append(Matter(entry)).Append(utf8 ? "\"\"\"u8)" : "\"\"\")");
        }

        code.Append(";\n");
    }

    private static string Matter(Entry entry)
    {
        var json = new JsonText().Open('{');
        foreach (var item in entry.Matter?.Items ?? [])
        {
            _ = entry.MarkedImage is not null && item.Key.Equals("image", StringComparison.OrdinalIgnoreCase) ? json.Key(item.Key).Text(entry.MarkedImage) : json.Key(item.Key).Yaml(item, markDates: true);
        }

        return (entry.HasClass && entry.Content is { } content ? json.Key("$headings").Raw(content.Headings) : json).Close('}').ToString();
    }
}
