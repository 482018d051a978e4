using FileRouting.Patterns;
using FileRouting.Tasks.Scanning.Code;

namespace FileRouting.Tasks.Model;

/// <summary>Works out the <c>[Parameter]</c> properties that a component gets and does not declare itself.</summary>
internal static class GeneratedParameters
{
    private const string Components = "global::Microsoft.AspNetCore.Components.";

    public static void Assign(TreeModel tree, Entry entry, List<Declaration> members, BaseClasses bases)
    {
        var values = Values(entry);
        var wraps = entry.Kind == FileKind.Layout || (entry.Reading?.MayBeLayout == true && entry.Razor?.UsesBody == true);
        if (values.Count == 0 && !wraps && entry.Kind != FileKind.Error)
        {
            return;
        }

        var inherited = bases.MembersOf(entry.Inherits);
        var wanted = new List<NamedValue>();
        if (wraps && (inherited is not null || !entry.Inherits!.Contains("Layout")))
        {
            wanted.Add(new NamedValue("Body", Components + "RenderFragment?"));
        }

        if (entry.Kind == FileKind.Error)
        {
            wanted.Add(new NamedValue("Error", "global::System.Exception"));
            wanted.Add(new NamedValue("Retry", Components + "EventCallback"));
        }

        foreach (var value in values)
        {
            if (wanted.Exists(own => UrlPattern.SameName(own.Name, value.Name)) || (entry.Inherits is { } type && BaseClasses.HasData(type) && UrlPattern.SameName(value.Name, "Data")))
            {
                tree.Problems.NameReserved(entry.Path, ParameterNames.Camel(value.Name), value.Name);
            }
            else if (inherited is not null || !entry.DeclaresUrls)
            {
                // A @page file worked before it had us, so a base class that we cannot see declares its values.
                wanted.Add(value);
            }
        }

        entry.Parameters = wanted.FindAll(parameter => !IsDeclared(tree, parameter.Name, members) && inherited?.Exists(member => UrlPattern.SameName(member.Name, parameter.Name)) != true);
    }

    private static bool IsDeclared(TreeModel tree, string name, List<Declaration> members)
    {
        foreach (var member in members)
        {
            if (member.Name == name || (member.Attribute("Parameter") is not null && UrlPattern.SameName(member.Name, name)))
            {
                if (member is { Kind: DeclarationKind.Value, Attributes.Count: 0 } && SimpleTypes.Of(member.Type) is not null)
                {
                    tree.Problems.WrongCode(member.Source.Path, member.Line, $"{name} is a value of this path, and would never be set. Give it [Parameter], or remove it and it is declared for you.");
                }

                return true;
            }
        }

        return false;
    }

    /// <summary>A value is nullable when some URL of the file can do without it, and text when its URLs disagree about its type.</summary>
    private static List<NamedValue> Values(Entry entry)
    {
        var found = new List<NamedValue>();
        var folder = entry.Place?.Url ?? UrlPattern.Root;
        var urls = entry.Urls.Count > 0 ? entry.Urls : [folder];
        foreach (var url in entry.DeclaresUrls || urls.Contains(folder) ? urls : [.. urls, folder])
        {
            foreach (var value in url.Parameters)
            {
                var name = ParameterNames.Pascal(value.Text);
                if (name.Length > 0 && !found.Exists(known => UrlPattern.SameName(known.Name, name)))
                {
                    found.Add(new NamedValue(name, TypeOf(value, urls)));
                }
            }
        }

        return found;
    }

    private static string TypeOf(SegmentPart value, List<UrlPattern> urls)
    {
        var (type, optional) = (SimpleTypes.Of(value), false);
        foreach (var url in urls)
        {
            var same = url.FindParameter(value.Text);
            type = same is null || SimpleTypes.Of(same) == type ? type : "string";
            optional |= same is null || url.IsOptional(same);
        }

        return optional ? type + "?" : type;
    }
}
