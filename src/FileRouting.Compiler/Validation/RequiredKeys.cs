namespace FileRouting.Compiler.Validation;

/// <summary>Reports each page that lacks a key which <c>FileRoutingFrontMatter</c> requires of it.</summary>
internal static class RequiredKeys
{
    public static void Check(RouteModel model, DiagnosticBag diagnostics)
    {
        var items = model.Settings.RequiredKeys;
        if (items.FirstOrDefault(item => Settings.ListOf(item.Value).Length == 0) is { } empty)
        {
            diagnostics.BadSetting(
                "FileRoutingFrontMatter",
                empty.Name,
                "requires nothing. Give it the keys, as in Required=\"date;title\"."
            );
        }

        var byPath = items.ToLookup(item => item.Name, item => Settings.ListOf(item.Value), StringComparer.OrdinalIgnoreCase);
        foreach (var page in items.Count == 0 ? [] : model.Files.Where(file => file.IsPage))
        {
            // A translation has the keys of its original too.
            var original = page.Original is { } index ? model.Files[index] : page;
            foreach (var key in PathAndFolders(page.Path).SelectMany(path => byPath[path]).SelectMany(keys => keys).Distinct())
            {
                if (!IsGiven(key, page.FrontMatter?.Find(key) ?? original.FrontMatter?.Find(key)))
                {
                    diagnostics.LacksKey(page.Path, key);
                }
            }
        }
    }

    private static IEnumerable<string> PathAndFolders(string path) =>
        path.Length == 0 ? [] : PathAndFolders(RelativePaths.DirectoryOf(path)).Append(path);

    private static bool IsGiven(string key, YamlNode? value) =>
        FrontMatterKeys.Find(key)?.Shape == FrontMatterShape.Date
            ? value is not null && WrittenDate.Read(value.Text) is { IsAmbiguous: false }
            : value is { IsCollection: true } or { IsScalar: true, Text.Length: > 0 };
}
