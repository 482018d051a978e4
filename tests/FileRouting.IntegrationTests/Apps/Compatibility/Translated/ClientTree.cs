namespace Translated;

/// <summary>What the build writes for a <c>.Client</c> project with no locales, in each release.</summary>
internal static class ClientTree
{
    public static FileRouting.Generated.LinkBuilder[] Links() =>
        [
            new FileRouting.Generated.LinkBuilder().InLocales("", prefixesFirst: false, isClient: true),
            new FileRouting.Generated.LinkBuilder().AsClient(),
        ];
}
