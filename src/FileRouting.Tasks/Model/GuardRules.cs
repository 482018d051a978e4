using FileRouting.Patterns;
using FileRouting.Tasks.Scanning.Code;

namespace FileRouting.Tasks.Model;

/// <summary>Finds the classes of each guard, and stops the build for one that could not be enforced on every route below it.</summary>
internal static class GuardRules
{
    private const string Inert = " AllowAnonymous Obsolete Serializable SuppressMessage ExcludeFromCodeCoverage UsedImplicitly PublicAPI AttributeUsage Flags JsonSerializable DebuggerDisplay ";

    public static void Check(TreeModel tree)
    {
        var any = false;
        foreach (var entry in tree.Entries)
        {
            if (entry is { Kind: FileKind.Guard, Types: { } types })
            {
                entry.Types = Read(tree, entry, types);
            }

            any |= entry.Kind == FileKind.Guard;
        }

        foreach (var route in any ? tree.Entries : [])
        {
            if (route.IsRoute)
            {
                tree.Above(route.Place, FileKind.Guard).ForEach(guard => CheckCover(tree, guard, route));
            }
        }
    }

    private static bool Enforces(Declaration declaration) => declaration.Attributes.Exists(attribute => !Inert.Contains(" " + attribute.Name + " "));

    private static List<Declaration> Read(TreeModel tree, Entry entry, List<Declaration> types)
    {
        var guards = types.FindAll(type => type.Children.Exists(member => member.IsMethod("Check")) || Enforces(type));
        var stray = types.SelectMany(type => type.Children.Concat(type.Children.SelectMany(inner => inner.Kind == DeclarationKind.Type ? inner.Children : [])))
            .FirstOrDefault(member => member.Kind == DeclarationKind.Method && (member.Type.Contains("GuardResult") || member.IsMethod("Check") || member.Name == "check"));
        if (guards.Count == 0 || (stray is not null && !guards.Exists(type => type.Children.Exists(member => member.IsMethod("Check")))))
        {
            if (stray is null)
            {
                tree.Problems.EmptyGuard(entry.Path, types.FirstOrDefault()?.Line ?? 0);
            }
            else
            {
                tree.Problems.CannotEnforce(entry.Path, stray.Line, $"Nothing would call {stray.Name}. Name it Check, and put it in a top-level class.");
            }
        }

        foreach (var type in guards)
        {
            var checks = type.Children.FindAll(member => member.IsMethod("Check"));
            _ = type.IsGeneric || type.Is("file") ? Signatures.Wrong(tree, type, "Generated code must be able to name this class. Make it a plain 'static class'.")
                : checks.Count == 0 || (Signatures.CheckCallable(tree, checks, "Check") && CheckShape(tree, checks[0]) && Signatures.CheckValues(tree, entry, checks[0]));
        }

        return guards;
    }

    private static bool CheckShape(TreeModel tree, Declaration check) =>
        !check.Is("static") ? Signatures.Wrong(tree, check, "Check must be static. Take services as its parameters.")
        : check.Type.Replace("global::", "").Replace("FileRouting.", "").Replace("System.Threading.Tasks.", "").Replace("?", "") is "GuardResult" or "Task<GuardResult>" or "ValueTask<GuardResult>"
            || Signatures.Wrong(tree, check, $"Check returns {check.Type}. It must return a GuardResult, or a Task or ValueTask of one.");

    private static void CheckCover(TreeModel tree, Entry guard, Entry route)
    {
        foreach (var type in guard.Types ?? [])
        {
            foreach (var parameter in type.Children.Find(member => member.IsMethod("Check"))?.Children ?? [])
            {
                if (route.Kind != FileKind.Endpoint && parameter.Type.TrimEnd('?').EndsWith("HttpContext", StringComparison.Ordinal))
                {
                    tree.Problems.CannotEnforce(guard.Path, parameter.Line, $"Check takes an HttpContext, and covers {route.Path}, which can be reached with no request. Take a ClaimsPrincipal, a RouteMatch or a service.");
                }

                if (guard.Place!.Url.FindParameter(parameter.Name) is { } value && !guard.Place.Url.IsOptional(value)
                    && route.Urls.Find(url => url.FindParameter(value.Text) is not { } same || url.IsOptional(same)) is { } lacking)
                {
                    tree.Problems.CannotEnforce(route.Path, 0, $"{guard.Path} checks the value '{value.Text}', and this file's URL {lacking} does not have it. Add it to the URL, or move the file.");
                }
            }
        }
    }
}
