using System.Text;

namespace FileRouting.Compiler.Locking;

/// <summary>Finds the guards and the authorization attributes that stand before a file.</summary>
internal sealed class ProtectionReader(RouteModel model)
{
    public const string AllowAnonymous = "[AllowAnonymous]";

    private readonly BaseClasses baseClasses = new(model.Options);
    private readonly Dictionary<string, Protection> byFolder = new(StringComparer.Ordinal);

    /// <summary>A Mac may spell an accent of a file's name in two characters, where other systems have one.</summary>
    public static string TextOf(string name) => LockFormat.Escape(name.All(c => c < 128) ? name : name.Normalize(NormalizationForm.FormC));

    /// <param name="file">A route, a layout, a <c>.load.cs</c> file or a guard.</param>
    /// <param name="method">One of its handlers or actions, or null.</param>
    public Protection Of(TreeFile file, Declaration? method = null)
    {
        var ofFolder = file.Folder is { } folder ? byFolder.GetOrAdd(folder.Key, _ => OfFolder(file)) : OfFolder(file);
        var own = TextsOf(OwnAttributes(file).Concat(method?.Attributes ?? [])).ToList();
        return own.Count == 0 ? ofFolder : new Protection(ofFolder.Guards, InOrder(ofFolder.Attributes.Concat(own)), ofFolder.Groups);
    }

    private static IEnumerable<string> TextsOf(IEnumerable<CodeAttribute> attributes) =>
        attributes.Where(MayAuthorize).Select(attribute => $"[{attribute.Name}{LockFormat.Escape(attribute.Arguments)}]");

    private static List<string> InOrder(IEnumerable<string> texts) => [.. texts.Distinct().OrderBy(text => text, StringComparer.Ordinal)];

    /// <summary>The build knows an attribute only by its name. One that it does not know may derive from <c>AuthorizeAttribute</c>, so it counts.</summary>
    private static bool MayAuthorize(CodeAttribute attribute) =>
        attribute.Name is "Authorize" or "AllowAnonymous"
        || !(
            GuardReader.EnforcesNothing(attribute)
            || AttributeRules.IsEndpointMetadata(attribute)
            || attribute.Name
                is "Route"
                    or "RouteAction"
                    or "Layout"
                    or "StreamRendering"
                    or "Tags"
                    or "Description"
                    or "ExcludeFromDescription"
                    or "Consumes"
            || attribute.Name.StartsWith("Produces", StringComparison.Ordinal)
            || attribute.Name is "EndpointName" or "EndpointSummary" or "EndpointDescription" or "EndpointGroupName"
        );

    private static string[] GroupsOf(TreeFile file) =>
        [.. (file.Folder?.Key ?? "").Split('/').Where(name => name is ['(', .., ')']).Select(TextOf)];

    /// <summary>What stands before every file in the folder of this one.</summary>
    private Protection OfFolder(TreeFile file)
    {
        var guardFiles = model.Guards.Covering(file);
        var guards =
            from guard in guardFiles
            from type in guard.Code.GuardClasses
            select new LockedGuard(type.Name, type.Methods("Check").Count > 0, TextOf(guard.Path));
        var attributes = guardFiles
            .SelectMany(guard => guard.Code.GuardClasses)
            .SelectMany(type => type.Methods("Check").SelectMany(check => check.Attributes).Concat(type.Attributes))
            .Where(attribute => attribute.Name != "AllowAnonymous");
        return new Protection(
            [.. guards.Distinct()],
            InOrder(TextsOf(attributes)),
            model.Settings.Kind is ProjectKind.Library or ProjectKind.HostedClient ? GroupsOf(file) : []
        );
    }

    /// <summary>Nothing reads the attributes of a layout or of a <c>.load.cs</c> file.</summary>
    private IEnumerable<CodeAttribute> OwnAttributes(TreeFile file) =>
        file switch
        {
            { Code.Endpoint.Type: { } handlers } => handlers.Attributes,
            { Code.Class: { } type } when file.IsRoute => file
                .Parsed.Attributes.Concat(type.ImportedAttributes)
                .Concat(baseClasses.AttributesOf(type.Inherits)),
            _ => [],
        };
}
