using FileRouting.Patterns;
using FileRouting.Tasks.Scanning.Code;

namespace FileRouting.Tasks.Model;

/// <summary>Finds the handlers of each endpoint, and makes sure that they see the same values as its guards.</summary>
internal static class EndpointRules
{
    public static readonly string[] Verbs = ["Get", "Post", "Put", "Patch", "Delete", "Head", "Options"];

    public static void Check(TreeModel tree)
    {
        foreach (var entry in tree.Entries)
        {
            if (entry.Kind != FileKind.Endpoint)
            {
                continue;
            }

            entry.Handlers = [];
            if (!tree.Settings.HasServer)
            {
                tree.Problems.NeedsProject(entry.Path, "An endpoint needs a server. Move it to the server's project, or reference FileRouting.Server here.");
            }
            else if (FindClass(tree, entry) is { } type)
            {
                ReadHandlers(tree, entry, type);
                entry.Types = [type];
            }
        }
    }

    /// <summary>A handler's name without <c>Async</c>.</summary>
    public static string VerbOf(Declaration handler) => handler.Name.Replace("Async", "");

    /// <summary>Whether a parameter is bound from the query, and under which name.</summary>
    public static string? QueryName(Declaration parameter, UrlPattern url) =>
        parameter.Attribute("FromQuery") is { } query ? (query.IsLiteral ? query.Text : query.HasArguments ? null : parameter.Name)
        : !parameter.Attributes.Exists(attribute => attribute.Name.StartsWith("From", StringComparison.Ordinal)) && url.FindParameter(parameter.Name) is null ? parameter.Name
        : null;

    private static bool IsHandler(Declaration member) => Array.Exists(Verbs, member.IsMethod);

    private static bool ConfiguresGroup(Declaration member) =>
        member is { Kind: DeclarationKind.Method, Name: "Configure", Children: [var group] } && group.Type.Split('.').Last() is "RouteGroupBuilder" or "IEndpointConventionBuilder";

    private static bool IsVisible(Declaration member) => member.Is("public") || member.Is("internal");

    /// <summary>One class holds the handlers, so that a helper's own <c>Get</c> is never published by accident.</summary>
    private static Declaration? FindClass(TreeModel tree, Entry entry)
    {
        var types = entry.Types!;
        var able = types.FindAll(type => !type.Is("file") && type.Children.Exists(member => IsHandler(member) && member.Is("static") && IsVisible(member)));
        if (able is [var first, var second, ..] && able.Exists(type => type.FullName != first.FullName))
        {
            Signatures.Wrong(tree, second, $"Both {first.Name} and {second.Name} have handlers. Keep them in one class, and declare a helper as a 'file' class or in another file.");
            return null;
        }

        if (able.Count == 0)
        {
            if (types.SelectMany(type => type.Children).FirstOrDefault(IsHandler) is { } unreachable)
            {
                tree.Problems.CannotEnforce(entry.Path, unreachable.Line, $"This endpoint has no handler. Make {unreachable.Name} public and static, in a class that is not a 'file' class.");
            }
            else
            {
                tree.Problems.NoHandler(entry.Path);
            }

            return null;
        }

        if (types.Find(type => type.FullName != able[0].FullName && type.Children.Exists(ConfiguresGroup)) is { } stray)
        {
            Signatures.Wrong(tree, stray, $"Nothing would call {stray.Name}.Configure. Move it to {able[0].Name}, or rename it.");
            return null;
        }

        foreach (var part in types.FindAll(part => part != able[0] && part.FullName == able[0].FullName))
        {
            able[0].Children.AddRange(part.Children);
            able[0].Attributes.AddRange(part.Attributes);
        }

        return !able[0].IsGeneric || Signatures.Wrong(tree, able[0], "The class of an endpoint cannot be generic. Remove its type parameters.") ? able[0] : null;
    }

    private static void ReadHandlers(TreeModel tree, Entry entry, Declaration type)
    {
        foreach (var verb in Verbs)
        {
            var methods = type.Children.FindAll(member => member.IsMethod(verb));
            if (methods.Count > 0 && Signatures.CheckCallable(tree, methods, verb) && CheckAccess(tree, methods[0]))
            {
                entry.Handlers!.Add(methods[0]);
                var allowed = methods[0].Children.FindAll(parameter => PathValueSources.CheckParameter(tree, entry, parameter));
                entry.Urls.ForEach(url => CheckValues(tree, methods[0], allowed, url));
            }
        }

        var configures = type.Children.FindAll(member => member is { Kind: DeclarationKind.Method, Name: "Configure" });
        if (configures.Count > 0 && Signatures.CheckCallable(tree, configures, "Configure") && CheckAccess(tree, configures[0]) && !ConfiguresGroup(configures[0]))
        {
            Signatures.Wrong(tree, configures[0], "Configure must take one RouteGroupBuilder.");
        }
    }

    private static bool CheckAccess(TreeModel tree, Declaration method) =>
        (method.Is("static") && IsVisible(method)) || Signatures.Wrong(tree, method, $"{method.Name} must be public and static, or it would never run. Rename it if it is a helper.");

    private static void CheckValues(TreeModel tree, Declaration handler, List<Declaration> parameters, UrlPattern url)
    {
        var untaken = url.Parameters.Any(value => !handler.Children.Exists(parameter => UrlPattern.SameName(NameOf(parameter), value.Text) || parameter.Attribute("AsParameters") is not null));
        foreach (var parameter in parameters)
        {
            var name = NameOf(parameter);
            var source = parameter.Attributes.Find(attribute => attribute.Name is "FromRoute" or "FromQuery" or "FromForm" or "FromHeader" or "FromBody");
            if (source is { HasArguments: true, IsLiteral: false } || (source is null && SimpleTypes.Of(parameter.Type) is null))
            {
                continue;
            }

            if (url.FindParameter(name) is { } value)
            {
                var proper = ParameterNames.Camel(value.Text);
                _ = !name.Equals(proper, StringComparison.OrdinalIgnoreCase) ? Signatures.Wrong(tree, parameter, $"The value [{value.Text}] reaches a handler as '{proper}'. Rename '{name}' to that.")
                    : Signatures.CheckType(tree, parameter, url, value);
            }
            else if (source?.Name == "FromRoute" || (source is null && untaken && Signatures.IsRequired(parameter)))
            {
                // With no value of the path left over, it is a required query value, as in any minimal API.
                Signatures.Wrong(tree, parameter, $"{handler.Name} takes '{name}', and the path {url} has no such value. {Signatures.Suggest(url)} For a query value, mark it [FromQuery].");
            }
        }
    }

    private static string NameOf(Declaration parameter) =>
        parameter.Attributes.Find(attribute => attribute.IsLiteral && attribute.Name is "FromRoute" or "FromQuery" or "FromForm" or "FromHeader")?.Text ?? parameter.Name;
}
