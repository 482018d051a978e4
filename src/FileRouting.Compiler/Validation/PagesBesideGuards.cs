namespace FileRouting.Compiler.Validation;

/// <summary>Finds the routes that are public, and look as if a rename had left them outside their guard.</summary>
internal static class PagesBesideGuards
{
    /// <summary><paramref name="checkFurther"/> gets each route that some guard does not cover, and that is not reported here.</summary>
    public static void Check(RouteModel model, Action<TreeFile> checkFurther, DiagnosticBag diagnostics)
    {
        var guards = model.Files.Where(file => file is { Kind: FileKind.Guard, Folder: not null }).ToList();
        if (guards.Count == 0)
        {
            return;
        }

        // A guard directly in a group is there to cover some of the pages at a URL, and not the others.
        var byUrl = guards
            .Where(guard => FolderKey.EndsInSegment(guard.Folder!.Key))
            .ToLookup(guard => guard.Folder!.Url.Key(), StringComparer.OrdinalIgnoreCase);
        var routes = model.Files.Where(file => file is { IsRoute: true, IsTranslation: false, Folder: not null, Kind: not FileKind.Asset });
        foreach (var route in routes)
        {
            var own = model.Guards.Covering(route);
            if (own.Count == guards.Count || DeclaresAccess(route))
            {
                continue;
            }

            var atSameUrl = route.Folder!.FromRoot().SelectMany(folder => byUrl[folder.Url.Key()]);
            if (atSameUrl.FirstOrDefault(guard => IsMissed(guard, own, model)) is { } missed)
            {
                diagnostics.BesideGuard(route.Path, missed.Path, missed.Folder!.Url.ToString(), route.Source.HasContentFormat);
            }
            else
            {
                checkFurther(route);
            }
        }
    }

    /// <summary>False when the route has a guard that the other folder lacks, since its different access is then on purpose.</summary>
    private static bool IsMissed(TreeFile guard, IReadOnlyList<TreeFile> own, RouteModel model) =>
        own.All(covering => covering.Index != guard.Index && model.Guards.Covering(guard).Any(shared => shared.Index == covering.Index));

    private static bool DeclaresAccess(TreeFile route)
    {
        var ofHandlers = route.Code.Endpoint?.Handlers.SelectMany(handler => handler.Attributes) ?? [];
        var attributes = route.Parsed.Attributes.Concat(route.Code.Endpoint?.Type?.Attributes ?? []).Concat(ofHandlers);
        return attributes.Any(attribute => attribute.Name is "AllowAnonymous" or "Authorize")
            || (route.FrontMatter?.Find(FrontMatterKeys.Public) is { } value && FrontMatterValues.FlagOf(value) == true);
    }
}
