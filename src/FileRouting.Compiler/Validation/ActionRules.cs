namespace FileRouting.Compiler.Validation;

/// <summary>Stops the build for a <c>[RouteAction]</c> that could never run. What it cannot see, the app checks when it starts.</summary>
internal static class ActionRules
{
    private const string Where =
        "An action must be a static method of a page, a modal or a layout, or of the one class of a .load.cs file.";

    public static void Check(TreeFile file, RouteModel model, DiagnosticBag diagnostics)
    {
        if (
            file.Kind is null
            || (file.Parsed.Members.Count == 0 && file.Parsed.Types.Count == 0)
            || (file.Kind == FileKind.Loader && file.Code.ServerLoader is null)
        )
        {
            return;
        }

        foreach (
            var stray in ActionsAmong(file.Parsed.Members.Concat(file.Parsed.Types)).Where(action => !file.Code.Actions.Contains(action))
        )
        {
            diagnostics.WrongCode(stray.Location, $"Nothing could call {stray.Name}. {Where}");
        }

        foreach (var action in file.Code.Actions.Where(action => Signatures.CheckCallable([action], action.Name, diagnostics)))
        {
            if (WhyUnusable(file, action, model) is { } cause)
            {
                diagnostics.WrongCode(action.Location, cause);
            }
            else
            {
                Signatures.CheckParameters(file, action with { Children = [.. action.Children.Skip(1)] }, diagnostics);
            }
        }
    }

    /// <summary>A component that is no file of the tree has no URL and no guards.</summary>
    public static void CheckOutsideTree(ProjectComponents components, DiagnosticBag diagnostics)
    {
        foreach (var component in components.All.Where(component => component.File?.Kind is null && !components.IsExcluded(component.Path)))
        {
            foreach (var stray in ActionsAmong(component.Razor.Members))
            {
                diagnostics.WrongCode(
                    stray.Location,
                    $"Nothing could call {stray.Name}. {Where} A form in this component will find it there."
                );
            }
        }
    }

    private static IEnumerable<Declaration> ActionsAmong(IEnumerable<Declaration> declarations) =>
        declarations.SelectMany(each =>
            each.Kind == DeclarationKind.Type ? ActionsAmong(each.Children)
            : ActionReader.IsAction(each) ? [each]
            : []
        );

    private static string? WhyUnusable(TreeFile file, Declaration action, RouteModel model)
    {
        if (!action.Is("static"))
        {
            return $"{action.Name} runs with no component, so it must be static. Take services as its parameters.";
        }

        if (GuardValueRules.ResultOf(action) is not ("void" or "Task" or "ValueTask" or "RouteActionResult"))
        {
            return $"{action.Name} returns {action.Type}. An action returns nothing or a RouteActionResult, or a Task or ValueTask of those.";
        }

        if (action.Children is not [var input, ..] || !MayBeInput(input, model))
        {
            return $"The first parameter of {action.Name} must be its input: a class or a record of its own, by which a form finds it.";
        }

        if (action.Children.Any(parameter => parameter.Has("FromLayout")))
        {
            return "An action runs before any layout has data, so it cannot take [FromLayout]. Take [FromGuard] or a service.";
        }

        var first = file.Code.Actions.First(other =>
            other.Children is [var its, ..] && TypeNames.Plain(its.Type) == TypeNames.Plain(input.Type)
        );
        return ReferenceEquals(first, action)
            ? WhyInputShadowsPath(file, input, model)
            : $"{first.Name} takes a {input.Type} too, and a form finds its action by that type. Give each an input type of its own.";
    }

    private static bool MayBeInput(Declaration input, RouteModel model) =>
        SimpleTypes.Of(input.Type) is null
        && TypeNames.ItemOf(input.Type) is null
        && !model.Types.IsInterface(input.Type)
        && !input.Attributes.Any(attribute =>
            attribute.Name.StartsWith("From", StringComparison.Ordinal) || attribute.Name == "RouteQuery"
        );

    private static string? WhyInputShadowsPath(TreeFile file, Declaration input, RouteModel model)
    {
        var urls = file.ServedPatternsOrFolder();
        if (urls.TrueForAll(url => url.Parameters.Length == 0))
        {
            return null;
        }

        var type = model.Types.Find(
            TypeNames.Plain(input.Type),
            file.Code.Class?.FullName ?? file.Code.ServerLoader!.Type.FullName,
            QueryReader.TypesIn(file)
        );
        var members = type is null ? [] : RecordReader.MembersOf(type.Declaration);
        return members.FirstOrDefault(member => urls.Exists(url => url.FindParameter(member.Name) is not null)) is { } shadow
            ? $"{input.Type}.{shadow.Name} has the name of a value of the path, which guards check, and the user could send another. Remove it, and take that value as a parameter."
            : null;
    }
}
