namespace FileRouting.Compiler.Locking;

/// <summary>The lines that a tree's lock has today. A draft has none, since it is no route of the published app.</summary>
internal sealed class TreeEntries
{
    private readonly RouteModel model;
    private readonly ProtectionReader protection;

    public TreeEntries(RouteModel model)
    {
        (this.model, protection) = (model, new ProtectionReader(model));
        var usedGuards = new HashSet<string>(StringComparer.Ordinal);
        foreach (var file in model.Files.Where(file => file is { Kind: not null, IsDraft: false }))
        {
            if (file is { IsRoute: true, IsTranslation: false })
            {
                AddRoute(file);
                usedGuards.UnionWith(model.Guards.Covering(file).Select(guard => guard.Path));
            }

            foreach (var action in file.Code.Actions)
            {
                var use = $"{LockEntry.ActionPrefix}{action.Name}({TypeNames.LastName(action.Children[0].Type)})";
                Listed.Add(Entry(file, file.MainPattern ?? file.Folder?.Url ?? UrlPattern.Root, use, protection.Of(file, action)));
            }
        }

        foreach (
            var guard in model.Files.Where(file => file is { Kind: FileKind.Guard, Folder: not null } && !usedGuards.Contains(file.Path))
        )
        {
            Listed.Add(Entry(guard, guard.Folder!.Url, LockEntry.Folder, protection.Of(guard)));
        }
    }

    public List<LockEntry> Listed { get; } = [];

    /// <summary>What is not listed, and may still be what a line of an older lock has become.</summary>
    public IEnumerable<LockEntry> Unlisted =>
        (
            from file in model.Files
            where file is { IsPage: true, IsTranslation: false, IsDraft: false }
            from url in file.Urls
            from spelling in PublicUrls.OtherSpellings(file, url.Pattern, model)
            select Entry(file, spelling, LockEntry.Redirect, protection.Of(file))
        ).Concat(
            from guard in model.Files
            where guard is { Kind: FileKind.Guard, Folder: not null }
            select Entry(guard, guard.Folder!.Url, LockEntry.Folder, protection.Of(guard))
        );

    private static LockEntry Entry(TreeFile file, UrlPattern url, string use, Protection protection) =>
        new(
            ProtectionReader.TextOf(file.Kind == FileKind.Modal ? "?modal=" + url.ToString()[1..] : url.ToString()),
            use,
            protection,
            file.Path
        );

    private void AddRoute(TreeFile file)
    {
        foreach (var (use, before) in UsesOf(file))
        {
            foreach (var url in file.Urls)
            {
                foreach (var pattern in PublicUrls.Of(file, url.Pattern, model))
                {
                    Listed.Add(Entry(file, pattern, url.Role == UrlRole.Redirect ? LockEntry.Redirect : use, before));
                }
            }
        }
    }

    /// <summary>Handlers with the same attributes share a line.</summary>
    private IEnumerable<ProtectedUse> UsesOf(TreeFile file) =>
        file.Code.Endpoint is not { } endpoint
            ? [new ProtectedUse(file.Kind == FileKind.Asset ? LockEntry.LinkedFile : "GET", protection.Of(file))]
            : endpoint
                .Handlers.Zip(endpoint.HttpMethods, (handler, method) => new ProtectedUse(method, protection.Of(file, handler)))
                .GroupBy(handler => string.Concat(handler.Protection.Attributes))
                .Select(same => same.First() with { Use = string.Join(" ", same.Select(handler => handler.Use)) });

    private sealed record ProtectedUse(string Use, Protection Protection);
}
