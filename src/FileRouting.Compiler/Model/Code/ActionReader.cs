namespace FileRouting.Compiler.Model;

/// <summary>Finds the actions of a component or a <c>.load.cs</c> file. <c>ActionRules</c> checks them.</summary>
internal static class ActionReader
{
    public static bool IsAction(Declaration member) => member.Attributes.Count > 0 && member.Has("RouteAction");

    public static IReadOnlyList<Declaration> Read(TreeFile file, LoaderClass? loader)
    {
        var members = file.Kind switch
        {
            FileKind.Page or FileKind.Modal or FileKind.Layout => file.Parsed.Members,
            FileKind.Loader when loader is not null =>
            [
                .. file.Parsed.Types.Where(type => type.FullName == loader.Type.FullName).SelectMany(type => type.Children),
            ],
            _ => [],
        };
        return members.Count == 0 ? [] : [.. members.Where(member => member.Kind == DeclarationKind.Method && IsAction(member))];
    }
}
