namespace FileRouting.Compiler.Model;

/// <summary>Finds the class of an endpoint and its handlers.</summary>
internal static class EndpointReader
{
    private static readonly string[] Verbs = ["Get", "Post", "Put", "Patch", "Delete", "Head", "Options"];
    private static readonly EndpointClass Missing = new(null, []);

    /// <summary>Null for a file that is no endpoint.</summary>
    public static EndpointClass? Read(TreeFile file, Settings settings, DiagnosticBag diagnostics)
    {
        if (file.Kind != FileKind.Endpoint)
        {
            return null;
        }

        if (!settings.HasServer)
        {
            diagnostics.NeedsProject(
                file.Path,
                "An endpoint needs a server. Move it to the server's project, or reference FileRouting.Server here."
            );
            return Missing;
        }

        if (FindClass(file, diagnostics) is not { } type)
        {
            return Missing;
        }

        var handlers = Verbs.Select(verb => FindCallable(type.Methods(verb), verb, diagnostics)).OfType<Declaration>().ToList();
        if (FindCallable([.. type.Children.Where(IsConfigure)], "Configure", diagnostics) is { } configure && !ConfiguresGroup(configure))
        {
            diagnostics.WrongCode(configure.Location, "Configure must take one RouteGroupBuilder.");
        }

        return new EndpointClass(type, handlers);
    }

    private static bool IsHandler(Declaration member) => Array.Exists(Verbs, member.IsMethod);

    private static bool IsConfigure(Declaration member) => member is { Kind: DeclarationKind.Method, Name: "Configure" };

    private static bool ConfiguresGroup(Declaration member) =>
        IsConfigure(member)
        && member.Children is [var group]
        && group.Type.Split('.').Last() is "RouteGroupBuilder" or "IEndpointConventionBuilder";

    private static bool IsReachable(Declaration member) => member.Is("static") && (member.Is("public") || member.Is("internal"));

    /// <summary>One class holds the handlers, so that a helper's own <c>Get</c> is never published by accident.</summary>
    private static Declaration? FindClass(TreeFile file, DiagnosticBag diagnostics)
    {
        var holders = file
            .Parsed.Types.Where(type => !type.Is("file") && type.Children.Any(member => IsHandler(member) && IsReachable(member)))
            .ToList();
        if (holders.Count == 0)
        {
            ReportNoHandler(file, diagnostics);
            return null;
        }

        var first = holders[0];
        if (holders.Exists(type => type.FullName != first.FullName))
        {
            diagnostics.WrongCode(
                holders[1].Location,
                $"Both {first.Name} and {holders[1].Name} have handlers. Keep them in one class, and declare a helper as a 'file' class or in another file."
            );
            return null;
        }

        if (file.Parsed.Types.FirstOrDefault(type => type.FullName != first.FullName && type.Children.Any(ConfiguresGroup)) is { } stray)
        {
            diagnostics.WrongCode(stray.Location, $"Nothing would call {stray.Name}.Configure. Move it to {first.Name}, or rename it.");
            return null;
        }

        if (first.IsGeneric)
        {
            diagnostics.WrongCode(first.Location, "The class of an endpoint cannot be generic. Remove its type parameters.");
            return null;
        }

        List<Declaration> parts =
        [
            first,
            .. file.Parsed.Types.Where(part => !ReferenceEquals(part, first) && part.FullName == first.FullName),
        ];
        return first with
        {
            Children = [.. parts.SelectMany(part => part.Children)],
            Attributes = [.. parts.SelectMany(part => part.Attributes)],
        };
    }

    private static void ReportNoHandler(TreeFile file, DiagnosticBag diagnostics)
    {
        if (file.Parsed.Types.SelectMany(type => type.Children).FirstOrDefault(IsHandler) is { } unreachable)
        {
            diagnostics.CannotEnforce(
                unreachable.Location,
                $"This endpoint has no handler. Make {unreachable.Name} public and static, in a class that is not a 'file' class."
            );
        }
        else
        {
            diagnostics.NoHandler(file.Path);
        }
    }

    private static Declaration? FindCallable(List<Declaration> methods, string name, DiagnosticBag diagnostics)
    {
        if (methods.Count == 0 || !Signatures.CheckCallable(methods, name, diagnostics))
        {
            return null;
        }

        var method = methods[0];
        if (!IsReachable(method))
        {
            diagnostics.WrongCode(
                method.Location,
                $"{method.Name} must be public and static, or it would never run. Rename it if it is a helper."
            );
            return null;
        }

        return method;
    }
}
