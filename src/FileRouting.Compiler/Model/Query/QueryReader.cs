namespace FileRouting.Compiler.Model;

/// <summary>Finds what one file takes from the query: in its properties, and in its <c>Load</c>, <c>Check</c> or <c>Get</c>.</summary>
internal sealed class QueryReader(TreeFile file, ProjectTypes types)
{
    /// <summary>The framework's types that such a method often takes, and that are not worth a search.</summary>
    private static readonly HashSet<string> NeverValues =
    [
        .. "RouteMatch RouteOperation ClaimsPrincipal CancellationToken HttpContext HttpRequest HttpResponse HttpClient TimeProvider NavigationManager".Split(
            ' '
        ),
    ];

    private readonly List<ProjectType> near = [.. TypesIn(file)];
    private readonly List<QueryParameter> query = [];
    private readonly List<ProjectType> taken = [];

    private string User => file.Code.Class?.FullName ?? (file.Parsed.Types is [var first, ..] ? first.FullName : "");

    public static TreeFile Read(TreeFile file, ProjectTypes types)
    {
        if (file.Kind is null || file.Code.Component is { HasTooManyParameters: true } || !MayReadUrl(file))
        {
            return file;
        }

        var reader = new QueryReader(file, types);
        foreach (var member in file.Parsed.Members)
        {
            reader.ReadProperty(member);
        }

        foreach (var parameter in file.Code.UrlBoundMethods.Append(file.Code.Endpoint?.Get).SelectMany(method => method?.Children ?? []))
        {
            reader.ReadParameter(parameter);
        }

        var visible = reader.taken.Where(type => type.IsVisibleInAssembly).Select(type => type.FullName);
        return file with { Code = file.Code with { Query = reader.query, UrlTypes = [.. visible.Distinct()] } };
    }

    public static IEnumerable<ProjectType> TypesIn(TreeFile file) =>
        file.Code.Class is { } component
            ? ProjectTypes.Among(
                file.Parsed.Members,
                new ProjectType(new Declaration(new CodeText("", "")), component.FullName, IsPublic: true)
            )
            : ProjectTypes.Among(file.Parsed.Types);

    private static bool MayReadUrl(TreeFile file) =>
        file.Parsed.Members.Any(member => member.Has("SupplyParameterFromQuery") || member.Has("RouteQuery"))
        || file.Code.UrlBoundMethods.Any()
        || file.Code.Endpoint?.Get is { Children.Count: > 0 };

    private static string LinkTypeOf(ProjectType? type, bool isArray) =>
        type is { IsPublic: true } ? CSharpText.Global(type.FullName) + (isArray ? "[]" : "") : "object";

    /// <summary>A parameter with the type that links gave it in the first release: a built-in type as it is, and <c>object</c> for any other.</summary>
    private static QueryParameter CompatibilityParameter(string key, Declaration declaration) =>
        new(key, declaration, SimpleTypes.Of(declaration.Type) ?? "object") { IsInCompatibilityOverload = true };

    private ProjectType? Find(string written, string? user = null) => types.Find(written, user ?? User, near);

    private void ReadProperty(Declaration member)
    {
        if (member.Attribute("SupplyParameterFromQuery") is { HasUnreadArguments: false } source)
        {
            query.Add(CompatibilityParameter(source.Text ?? char.ToLowerInvariant(member.Name[0]) + member.Name[1..], member));
        }
        else if (member.Has("RouteQuery"))
        {
            ReadRecord(member);
        }
    }

    private void ReadParameter(Declaration parameter)
    {
        if (parameter.Has("RouteQuery"))
        {
            ReadRecord(parameter);
        }
        else if (parameter.Attribute("FromQuery") is { } source)
        {
            query.AddRange(source.HasUnreadArguments ? [] : [CompatibilityParameter(source.Text ?? parameter.Name, parameter)]);
            TakeTypeOf(parameter);
        }
        else if (parameter.Has("FromRoute"))
        {
            TakeTypeOf(parameter);
        }
        else if (
            parameter.Has("AsParameters")
            || parameter.Attributes.Any(attribute => attribute.Name.StartsWith("From", StringComparison.Ordinal))
        )
        {
            return;
        }
        else if (SimpleTypes.Of(parameter.Type) is not null)
        {
            query.Add(CompatibilityParameter(parameter.Name, parameter) with { PrefersRouteValue = true });
        }
        else
        {
            ReadValueOrService(parameter);
        }
    }

    /// <summary>Native AOT must keep the <c>TryParse</c> of a guard's value, or the value would be taken for a service.</summary>
    private void TakeTypeOf(Declaration parameter)
    {
        var type = TypeNames.Plain(TypeNames.ItemOf(parameter.Type) ?? parameter.Type);
        if (file.Kind == FileKind.Guard && SimpleTypes.Of(type) is null && Find(type) is { MayBeValue: true } declared)
        {
            taken.Add(declared);
        }
    }

    private void ReadValueOrService(Declaration parameter)
    {
        var written = TypeNames.Plain(parameter.Type);
        var isArray = written.EndsWith("[]", StringComparison.Ordinal);
        var single = isArray ? TypeNames.Plain(written[..^2]) : written;

        // A route value is in the link already, so its type is not looked up. A guard's is, since Native AOT must keep its TryParse.
        var isOnPath =
            file.Kind != FileKind.Guard && file.ServedPatternsOrFolder().TrueForAll(url => url.FindParameter(parameter.Name) is not null);
        if (isOnPath || single.IndexOfAny(['<', '(', '[']) >= 0 || NeverValues.Contains(TypeNames.LastName(single)))
        {
            return;
        }

        if (!near.Exists(type => type.Declaration.Name == single) && types.IsPlainClass(single))
        {
            return;
        }

        // A type of a package is taken for a value when the parameter may be left out, which is rare for a service.
        var declared = Find(single);
        var looksLikeValue =
            (!Signatures.IsRequired(parameter) && !TypeNames.IsInterface(single)) || TypeNames.LastName(single) == nameof(DayOfWeek);
        if (declared?.MayBeValue ?? looksLikeValue)
        {
            query.Add(new(parameter.Name, parameter, LinkTypeOf(declared, isArray)) { PrefersRouteValue = true });
            taken.AddRange(declared is null ? [] : [declared]);
        }
    }

    private void ReadRecord(Declaration declaration)
    {
        var record = new RecordReader(Find);
        var fault = record.Read(declaration.Type);
        query.Add(
            new(null, declaration, LinkTypeOf(record.Types.FirstOrDefault(), isArray: false)) { Members = record.Keys, Fault = fault }
        );
        taken.AddRange(record.Types);
    }
}
