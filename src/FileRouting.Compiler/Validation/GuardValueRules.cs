namespace FileRouting.Compiler.Validation;

/// <summary>Makes sure that some guard returns the value of each <c>[FromGuard]</c> parameter, so that a file cannot move out from under it.</summary>
internal static class GuardValueRules
{
    public static void Check(TreeFile file, RouteModel model, DiagnosticBag diagnostics)
    {
        if (file.Parsed.Members.Count == 0 && file.Parsed.Types.Count == 0)
        {
            return;
        }

        foreach (
            var member in file
                .Parsed.Types.Concat(file.Parsed.Types.SelectMany(type => type.Children))
                .SelectMany(type => type.ConstructorParameters)
                .Where(each => each.Has("FromGuard"))
        )
        {
            diagnostics.CannotEnforce(
                member.Location,
                $"Nothing reads [FromGuard] on a constructor, so '{member.Name}' could come from the request. Make it a parameter of the method."
            );
        }

        foreach (var parameter in file.Code.CalledMethods.SelectMany(method => method.Children).Where(each => each.Has("FromGuard")))
        {
            if (
                !MayHaveUnseenGuards(file, model)
                && !model
                    .Guards.Covering(file)
                    .Any(guard => Returns(guard, parameter.Type, before: file.Index == guard.Index ? parameter : null))
            )
            {
                var type = TypeNames.Plain(parameter.Type);
                var inClient =
                    model.Settings.Kind == ProjectKind.HostedClient
                        ? " The value of a guard on the server stays there, so take it in a .load.cs file."
                        : "";
                diagnostics.CannotEnforce(
                    parameter.Location,
                    $"No guard above this file returns a {type}. Move the file back under its guard, or have a Check return GuardResult<{type}>.{inClient}"
                );
            }
        }
    }

    /// <summary>What a method returns, outside any task and without the namespaces of FileRouting and of tasks.</summary>
    public static string ResultOf(Declaration method)
    {
        var type = TypeNames.Plain(method.Type.Replace("System.Threading.Tasks.", ""));
        type = TypeNames.Plain(TypeNames.ArgumentOf(type, "Task") ?? TypeNames.ArgumentOf(type, "ValueTask") ?? type);
        return type.StartsWith("FileRouting.", StringComparison.Ordinal) ? type["FileRouting.".Length..] : type;
    }

    /// <summary>A library gets guards from the app that mounts it, and a client's guards are above the .load.cs files of its pages. The start-up checks those.</summary>
    private static bool MayHaveUnseenGuards(TreeFile file, RouteModel model) =>
        model.Settings.Kind == ProjectKind.Library
        || (file.Kind == FileKind.Loader && model.Files.Find(file.Path[..^"load.cs".Length] + "razor") is null);

    /// <summary>Of the classes of a guard's own file, only those that come before the parameter count.</summary>
    private static bool Returns(TreeFile guard, string type, Declaration? before) =>
        guard
            .Code.GuardClasses.SelectMany(guardClass => guardClass.Methods("Check"))
            .TakeWhile(check => !check.Children.Contains(before))
            .Any(check =>
                TypeNames.ArgumentOf(ResultOf(check), "GuardResult") is { } value
                && TypeNames.Comparable(value) == TypeNames.Comparable(type)
            );
}
