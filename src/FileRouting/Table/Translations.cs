namespace FileRouting.Table;

/// <summary>Joins the translations of the merged trees to their originals.</summary>
internal static class Translations
{
    /// <summary>The app's own. Null when it has none.</summary>
    /// <exception cref="InvalidOperationException">The browser would route by others.</exception>
    public static LocaleSettings? SettingsOf(List<Mount> mounts)
    {
        var own = SettingsOf(mounts.FirstOrDefault());
        var expected = own?.ToString() ?? "none";
        if (mounts.Find(mount => SettingsOf(mount) is { IsClient: true } ofClient && ofClient.ToString() != expected) is { } client)
        {
            throw new InvalidOperationException(
                $"The locales of {mounts[0].Name} are {expected}, and those of {client.Name} are {SettingsOf(client)}. Give both projects the same FileRoutingLocales and FileRoutingLocalePrefix."
            );
        }

        return own is { Names.Length: > 0 } ? own : null;
    }

    /// <summary>Gives each original its translations. One whose original is missing, as it is while that has an error, is never shown.</summary>
    /// <exception cref="InvalidOperationException">A translation asks for authorization that would not be enforced.</exception>
    public static void Pair(List<RouteFile> originals, List<RouteFile> translations, bool withDrafts)
    {
        if (translations.Count == 0)
        {
            return;
        }

        var byPath = originals.ToLookup(file => (file.Source, file.Kind, file.Path));
        foreach (var translation in translations.Where(file => withDrafts || !file.IsDraft))
        {
            if (byPath[(translation.Source, translation.Kind, translation.OriginalPath!)].FirstOrDefault() is { } original)
            {
                RequireSameAuthorization(translation, original);
                translation.Original = original;
                translation.ServerLoader = original.ServerLoader;
                (original.Translations ??= new(StringComparer.OrdinalIgnoreCase))[translation.Locale!] = translation;
            }
        }
    }

    private static LocaleSettings? SettingsOf(Mount? mount) =>
        mount?.Assembly is { } assembly ? IRouteSource.Of(assembly)?.Patterns.Locales : null;

    private static void RequireSameAuthorization(RouteFile translation, RouteFile original)
    {
        if (translation.Content is null && !translation.Facts.Authorization.All(original.Facts.Authorization.Contains))
        {
            throw new InvalidOperationException(
                $"{translation.Path} has an [Authorize] that {original.Path} lacks. A translation is protected as its original is, so put it there, or in a guard."
            );
        }
    }
}
