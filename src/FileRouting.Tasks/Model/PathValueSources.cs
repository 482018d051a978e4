using FileRouting.Patterns;
using FileRouting.Tasks.Scanning.Code;

namespace FileRouting.Tasks.Model;

/// <summary>
/// Refuses a file that takes a value of its path from the query, a form or a header. Its guards would check one value, and it
/// would act on another. What the build cannot see, such as a base class in another assembly, stops the start-up instead.
/// </summary>
internal static class PathValueSources
{
    public static void CheckComponent(TreeModel tree, Entry entry, List<Declaration> members, BaseClasses bases)
    {
        // A @page file has the values of its templates only. Any other has those of its folder too.
        List<UrlPattern> urls = entry.DeclaresUrls || entry.Place is null ? entry.Urls : [.. entry.Urls, entry.Place.Url];
        if (!urls.Exists(url => url.Parameters.Length > 0))
        {
            return;
        }

        foreach (var member in members.Concat(bases.MembersOf(entry.Inherits) ?? []))
        {
            if ((member.Attribute("SupplyParameterFromQuery") ?? member.Attribute("SupplyParameterFromForm")) is { } source
                && (FindValue(urls, member.Name) ?? FindValue(urls, source.GivenName)) is { } value)
            {
                var isOwn = member.Source.Path == entry.Path;
                tree.Problems.WrongCode(
                    entry.Path,
                    isOwn ? member.Line : 0,
                    $"{Cause(value)} Replace [{source.Name}] on {member.Name}{(isOwn ? "" : ", in " + member.Source.Path + ",")} with [Parameter], or rename the property.");
            }
        }
    }

    /// <summary>Checks a handler's parameter, and with <c>[AsParameters]</c> the members of its type. Returns whether all is well.</summary>
    public static bool CheckParameter(TreeModel tree, Entry entry, Declaration parameter)
    {
        var fine = true;
        foreach (var bound in parameter.Attribute("AsParameters") is null ? [parameter] : MembersOf(entry, parameter.Type))
        {
            // A form or a body may hold a whole object, whose parameter has a name of no consequence.
            var isSimple = SimpleTypes.Of(bound.Type) is not null;
            var source = bound.Attributes.Find(attribute => attribute.Name is "FromQuery" or "FromHeader" || (isSimple && attribute.Name is "FromForm" or "FromBody"));
            if (source is not null && FindValue(entry.Urls, source.GivenName ?? (source.HasArguments ? null : bound.Name)) is { } value)
            {
                fine = Signatures.Wrong(tree, bound, $"{Cause(value)} Remove [{source.Name}], or rename it.");
            }
        }

        return fine;
    }

    private static string Cause(SegmentPart value) => $"'{value.Text}' is a value of the path, which guards check, so it cannot come from elsewhere.";

    private static SegmentPart? FindValue(List<UrlPattern> urls, string? name) =>
        name is null ? null : urls.Select(url => url.FindParameter(name)).FirstOrDefault(value => value is not null);

    /// <summary>Of a type in the endpoint's own file.</summary>
    private static IEnumerable<Declaration> MembersOf(Entry entry, string type)
    {
        var name = type.TrimEnd('?').Split('.').Last();
        return entry.Types!.Concat(entry.Types!.SelectMany(outer => outer.Children))
            .Where(declared => declared.Kind == DeclarationKind.Type && declared.Name == name)
            .SelectMany(declared => declared.Children.Concat(declared.ConstructorParameters ?? []));
    }
}
