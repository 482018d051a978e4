using FileRouting.Patterns;
using FileRouting.Tasks.Diagnostics;
using FileRouting.Tasks.Scanning.Code;

namespace FileRouting.Tasks.Model;

/// <summary>The rules that a <c>Load</c>, a <c>Check</c> and a handler share. Each method reports at the user's line, and returns whether all is well.</summary>
internal static class Signatures
{
    public static bool CheckCallable(TreeModel tree, List<Declaration> methods, string name)
    {
        var method = methods[methods.Count - 1];
        return !TreeLimits.Hold(tree.Problems, method.Source.Path, Limits.Parameters, method.Children.Count) ? false
            : methods.Count > 1 ? Wrong(tree, method, $"There is more than one {name}, counting {name}Async. Keep one.")
            : method.IsGeneric ? Wrong(tree, method, $"{method.Name} cannot be generic. Remove its type parameters.")
            : method.Is("async") && method.Type == "void" ? Wrong(tree, method, $"Nothing can wait for an 'async void' {method.Name}. Return a Task.")
            : method.Children.Find(parameter => parameter.Modifiers.Exists(modifier => modifier is "ref" or "out" or "in")) is { } byReference
                ? Wrong(tree, byReference, $"'{byReference.Name}' cannot be passed by reference. Remove ref, out or in.")
            : true;
    }

    /// <summary>For <c>Load</c> and <c>Check</c>. A required value must be on the path, or a slip in its name would read it from the query.</summary>
    public static bool CheckValues(TreeModel tree, Entry entry, Declaration method)
    {
        var urls = entry.Urls.Count > 0 ? entry.Urls : [entry.Place?.Url ?? UrlPattern.Root];
        var fine = true;
        foreach (var parameter in method.Children)
        {
            if (SimpleTypes.Of(parameter.Type) is not { } type)
            {
                if (entry.Kind != FileKind.Guard && parameter.Type.TrimEnd('?').Split('.').Last() is "HttpContext" or "HttpRequest")
                {
                    fine = Wrong(tree, parameter, "Load also runs where there is no request, so it cannot take one. Take a ClaimsPrincipal, a RouteMatch or a service.");
                }

                continue;
            }

            foreach (var url in urls)
            {
                if (url.FindParameter(parameter.Name) is { } value)
                {
                    fine &= CheckType(tree, parameter, url, value);
                }
                else if (IsRequired(parameter) && !entry.Members().Exists(member => member.Attribute("SupplyParameterFromQuery") is not null && UrlPattern.SameName(member.Name, parameter.Name)))
                {
                    fine = Wrong(tree, parameter, $"{method.Name} takes '{parameter.Name}', and the path {url} has no such value. {Suggest(url)} For a query value, make it optional: {type.Replace("global::System.", "")}? {parameter.Name}.");
                    break;
                }
            }
        }

        return fine;
    }

    public static bool CheckType(TreeModel tree, Declaration parameter, UrlPattern url, SegmentPart value) =>
        SimpleTypes.Of(parameter.Type) is not { } type
        || (!SimpleTypes.CanTake(type, SimpleTypes.Of(value))
            ? Wrong(tree, parameter, $"'{parameter.Name}' is a {parameter.Type}, and the path gives it as {SimpleTypes.Of(value).Replace("global::System.", "")}. Change one of the two.")
            : !url.IsOptional(value) || type == "string" || !IsRequired(parameter) || Wrong(tree, parameter, $"'{parameter.Name}' is optional on the path. Make it nullable: {parameter.Type}?."));

    public static bool IsRequired(Declaration parameter) =>
        !parameter.HasDefault && !SimpleTypes.IsNullable(parameter.Type) && !parameter.Type.EndsWith("]", StringComparison.Ordinal) && parameter.Attribute("Required") is null;

    public static string Suggest(UrlPattern url) =>
        url.Parameters.Length == 0 ? "Add it to a name, in brackets." : $"It has {string.Join(", ", url.Parameters.Select(value => ParameterNames.Camel(value.Text)))}.";

    /// <summary>Reports, and returns false.</summary>
    public static bool Wrong(TreeModel tree, Declaration where, string cause)
    {
        tree.Problems.WrongCode(where.Source.Path, where.Line, cause);
        return false;
    }
}
