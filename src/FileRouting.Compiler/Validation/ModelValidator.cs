namespace FileRouting.Compiler.Validation;

/// <summary>The fifth stage: reports what is wrong with the finished model. It changes nothing.</summary>
internal static class ModelValidator
{
    /// <exception cref="PastLimitException">The generated code would compile, and then fail to load.</exception>
    public static void Validate(RouteModel model, DiagnosticBag diagnostics)
    {
        var delegates = 0;
        foreach (var file in model.Files)
        {
            Limits.Delegates.Check(delegates += CountDelegates(file));
            ComponentRules.Check(file, model, diagnostics);
            GuardRules.Check(file, model, diagnostics);
            OpenRoutes.Check(file, model, diagnostics);
            HandlerRules.Check(file, diagnostics);
            QueryRules.Check(file, diagnostics);
            LayoutDataRules.Check(file, model, diagnostics);
            GuardValueRules.Check(file, model, diagnostics);
            ActionRules.Check(file, model, diagnostics);
            AttributeRules.Check(file, diagnostics);
            ForeignSyntax.Check(file, diagnostics);
        }

        CheckSubdomain(model, diagnostics);
        RequiredKeys.Check(model, diagnostics);
        LayoutRules.Check(model, diagnostics);
        QueryRules.CheckMatchers(model, diagnostics);
        LocaleRules.Check(model, diagnostics);
        PagesBesideGuards.Check(model, new OrphanedTranslations(model, diagnostics).Check, diagnostics);
        var shapes = new UrlShapes(model.Files, model.Settings.Subdomain);
        Conflicts.Check(model, shapes, diagnostics);
        var components = new ProjectComponents(model);
        ActionRules.CheckOutsideTree(components, diagnostics);
        CacheViewRules.Check(components, hasCultures: model.Settings.Locales.Count > 1, diagnostics);
        var urls = new AppUrls(model, shapes, new OtherRoutes(model, components));
        new LinkChecker(urls, diagnostics).Check(model.Files, components, model.Settings.Defines);
        new AnchorChecker(model, components, diagnostics).Check();
        new PagesUsedAsTags(model, components).Check(diagnostics);
    }

    /// <summary>A name that no top folder has is most likely a typo, which would leave each tenant's pages on the bare domain.</summary>
    private static void CheckSubdomain(RouteModel model, DiagnosticBag diagnostics)
    {
        var name = model.Settings.Subdomain;
        var tops =
            name.Length == 0
                ? []
                : model
                    .Files.SelectMany(file => file.Urls)
                    .Select(url => url.Pattern)
                    .Where(url => url.Segments is [{ Kind: not SegmentKind.Literal }, ..])
                    .ToList();
        if (tops.Count > 0 && model.Settings.Kind != ProjectKind.HostedClient && !tops.Exists(url => url.WithSubdomain(name).IsOnSubdomain))
        {
            diagnostics.BadSetting(
                "FileRoutingSubdomain",
                name,
                $"names no top folder. Write the name between the brackets of a folder such as {model.Settings.PagesDir}/[org]."
            );
        }
    }

    private static int CountDelegates(TreeFile file)
    {
        if (file.Code.Endpoint is { } endpoint)
        {
            return 1 + endpoint.Handlers.Count;
        }

        return file.IsContentPage ? 1 : 0;
    }
}
