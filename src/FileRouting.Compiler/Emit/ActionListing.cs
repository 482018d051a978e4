namespace FileRouting.Compiler.Emit;

internal sealed record ListedAction(TreeFile File, Declaration Action);

/// <summary>Lists the actions of a tree, for <c>routes.json</c> and <c>-t:ListRoutes</c>. They go by file, since a layout's serve many routes.</summary>
internal static class ActionListing
{
    /// <summary>Adds the key <c>actions</c> after <c>routes</c>, for a tree that has any.</summary>
    public static void WriteManifestKey(System.Text.StringBuilder text, CompiledTree tree)
    {
        var separator = ",\n  \"actions\": [\n    ";
        var actions = All(tree);
        foreach (var (file, action) in actions)
        {
            var json = new JsonText(text.Append(separator)).Open('{').Key("file").Text(file.Path).Key("method").Text(action.Name);
            json.Key("input").Text(action.Children[0].Type).Key("guards").Open('[');
            foreach (var guard in tree.Model.Guards.Covering(file))
            {
                json.Text(guard.Path);
            }

            json.Close(']').Close('}');
            separator = ",\n    ";
        }

        text.Append(actions.Count > 0 ? "\n  ]" : "");
    }

    public static List<ListedAction> All(CompiledTree tree) =>
        [
            .. tree
                .Files.Where(file => file.Code.Actions.Count > 0 && !tree.IsBroken(file))
                .SelectMany(file => file.Code.Actions.Select(action => new ListedAction(file, action))),
        ];
}
