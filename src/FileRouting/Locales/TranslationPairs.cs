namespace FileRouting.Locales;

/// <summary>Joins the translations of the merged trees to their originals.</summary>
internal static class TranslationPairs
{
    /// <summary>Gives each original its translations. One whose original is missing, as it is while that has an error, is never shown.</summary>
    /// <exception cref="InvalidOperationException">A translation asks for authorization that would not be enforced.</exception>
    public static void Pair(List<RouteFile> originals, List<ComponentFile> translations, bool withDrafts)
    {
        if (translations.Count == 0)
        {
            return;
        }

        var byPath = originals.OfType<ComponentFile>().ToLookup(file => (file.Source, file.Kind, file.Path));
        foreach (var translation in translations.Where(file => withDrafts || !file.IsDraft))
        {
            if (byPath[(translation.Source, translation.Kind, translation.Translation!.OriginalPath!)].FirstOrDefault() is { } original)
            {
                RequireSameAuthorization(translation, original);
                translation.Translation.Original = original;
                translation.ServerLoader = original.ServerLoader;
                (original.Translation ??= new()).Versions[translation.Translation.Locale!] = translation;
            }
        }
    }

    private static void RequireSameAuthorization(ComponentFile translation, ComponentFile original)
    {
        if (!translation.Facts.Authorization.All(original.Facts.Authorization.Contains))
        {
            throw new InvalidOperationException(
                $"{translation.Path} has an [Authorize] that {original.Path} lacks. A translation is protected as its original is, so put it there, or in a guard."
            );
        }
    }
}
