namespace FileRouting.ServerTests;

/// <summary>Endpoints, guards and loaders.</summary>
public sealed class Backend() : SharedSite("Backend", [.. TestSite.Production, Database])
{
    public static (string, string) Database => ("Database", Path.Combine(AppContext.BaseDirectory, "backend.db"));
}

public sealed class BackendInDevelopment() : SharedSite("Backend", [.. TestSite.Development, Backend.Database]);

/// <summary>Content, head tags and cached pages.</summary>
public sealed class Magazine() : SharedSite("Magazine", TestSite.Production);

/// <summary>In Development, under <c>/app</c>, and with a public URL.</summary>
public sealed class MagazineUnderBasePath()
    : SharedSite("Magazine", [.. TestSite.Development, ("FileRouting:BasePath", "/app"), ("FileRouting:SiteUrl", "https://example.org")]);

/// <summary>Middleware in an unusual order, and conventions for the whole app.</summary>
public sealed class Wiring() : SharedSite("Wiring", TestSite.Production);

/// <summary>The app's own types in URLs, what a loader can say, and stale pages.</summary>
public sealed class Shop() : SharedSite("Shop", TestSite.Production);

/// <summary>Three locales, beside <c>UseRequestLocalization</c>.</summary>
public sealed class Atlas() : SharedSite("Atlas", TestSite.Production);

/// <summary>Every locale has a prefix, under <c>/app</c>.</summary>
public sealed class Prefixed() : SharedSite("Prefixed", [.. TestSite.Production, ("FileRouting:BasePath", "/app")]);

/// <summary>Actions, and guards that return a value.</summary>
public sealed class Tracker() : SharedSite("Tracker", TestSite.Production);

[CollectionDefinition(nameof(Tracker))]
public sealed class TrackerDefinition : ICollectionFixture<Tracker>;

[CollectionDefinition(nameof(Shop))]
public sealed class ShopDefinition : ICollectionFixture<Shop>;

[CollectionDefinition(nameof(Backend))]
public sealed class BackendDefinition : ICollectionFixture<Backend>;

[CollectionDefinition(nameof(BackendInDevelopment))]
public sealed class BackendInDevelopmentDefinition : ICollectionFixture<BackendInDevelopment>;

[CollectionDefinition(nameof(Magazine))]
public sealed class MagazineDefinition : ICollectionFixture<Magazine>;

[CollectionDefinition(nameof(MagazineUnderBasePath))]
public sealed class MagazineUnderBasePathDefinition : ICollectionFixture<MagazineUnderBasePath>;

[CollectionDefinition(nameof(Wiring))]
public sealed class WiringDefinition : ICollectionFixture<Wiring>;
