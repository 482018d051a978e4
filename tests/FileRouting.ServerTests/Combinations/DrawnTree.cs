using System.Reflection;
using FileRouting.Generated;

namespace FileRouting.ServerTests.Combinations;

public enum Protection
{
    None,
    Plain,

    /// <summary>A guard on <c>[team]</c> writes the tenant to a scoped service.</summary>
    Team,

    /// <summary>The same, under another name.</summary>
    Org,
}

/// <summary>A top folder with a tenant's folder in it.</summary>
public sealed record Section(string Name, Protection Protection, bool HasArchiveGuard, bool IsTranslated)
{
    public bool WritesTenant => Protection is Protection.Team or Protection.Org;
}

/// <summary>A random tree, described as the build would describe it.</summary>
public sealed class DrawnTree
{
    public static readonly string[] Locales = ["en", "fr", "de"];

    private static readonly Type[] FolderMarks = [typeof(byte), typeof(short), typeof(int), typeof(long)];

    public DrawnTree(Random random, bool hasSubdomains)
    {
        HasSubdomains = hasSubdomains;
        Sections =
        [
            .. FolderMarks.Select(
                (_, i) =>
                    new Section($"s{i}", i == 0 ? Protection.Team : (Protection)random.Next(4), random.Next(2) == 0, random.Next(2) == 0)
            ),
        ];
        Assembly = DescribedTree.Create(Describe, hasSubdomains ? NewLinks().OnSubdomain("site") : Links, serverOnly: false);
    }

    public static LinkBuilder Links { get; } = NewLinks();

    /// <summary>Whether its sections are in <c>[site]</c>, whose value is in the host.</summary>
    public bool HasSubdomains { get; }

    public Assembly Assembly { get; }

    public Section[] Sections { get; }

    private static LinkBuilder NewLinks() => new LinkBuilder().InLocales(string.Join(';', Locales), prefixesFirst: false, isClient: false);

    private void Describe(TreeBuilder tree)
    {
        const string Cached = """{"cache": "60s", "stale": "1h"}""";
        tree.Layout("_Layout.razor", "", typeof(RootLayout));
        tree.Page("Index.razor", "", typeof(Page)).At("/").With(Cached);
        foreach (var (section, mark) in Sections.Zip(FolderMarks))
        {
            var folder = $"{(HasSubdomains ? "/[site]" : "")}/{section.Name}/[{(section.Protection == Protection.Org ? "org" : "team")}]";
            Type[] guards = [null, typeof(PlainGuard<>), typeof(TeamGuard<>), typeof(OrgGuard<>)];
            if (guards[(int)section.Protection] is { } guard)
            {
                tree.Guard($"{folder}/_Guard.cs", folder, guard.MakeGenericType(mark));
            }

            if (section is { WritesTenant: true, HasArchiveGuard: true })
            {
                tree.Guard($"{folder}/archive/_Guard.cs", folder + "/archive", typeof(ArchiveGuard<>).MakeGenericType(mark));
            }

            tree.Page($"{folder}/Index.razor", folder, typeof(Page)).At(folder).With(section.Protection == Protection.None ? Cached : "{}");
            tree.Page($"{folder}/archive.razor", folder + "/archive", typeof(Page)).At(folder + "/archive").With("""{"modal": true}""");
            tree.Modal($"{folder}/+peek.razor", folder + "/peek", typeof(Page)).At(folder + "/peek");
            tree.Page($"{section.Name}/remote.razor", folder + "/remote", typeof(ClientPage<>).MakeGenericType(mark))
                .At(folder + "/remote");
            tree.Loader($"{section.Name}/remote.load.cs", folder + "/remote", typeof(ServerData), "Page");
            if (section.IsTranslated)
            {
                tree.Page($"{folder}/Index.fr.razor", folder, typeof(Page)).Locale("fr", $"{folder}/Index.razor");
            }
        }
    }
}
