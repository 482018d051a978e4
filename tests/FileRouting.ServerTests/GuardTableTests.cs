namespace FileRouting.ServerTests;

/// <summary>Every way in over HTTP, crossed with every kind of denial. Those that need Kestrel are in the integration tests.</summary>
[Collection(nameof(Backend))]
public sealed class GuardTableTests(Backend backend)
{
    private TestSite Site => backend.Site;

    [Theory]
    [InlineData("GET", "/vault", "page")]
    [InlineData("GET", "/VAULT/", "page")]
    [InlineData("HEAD", "/vault", "page")]
    [InlineData("form", "/vault", "form")]
    [InlineData("enhanced", "/vault", "page")]
    [InlineData("prefetch", "/vault", "page")]
    [InlineData("GET", "/vault/live", "live")]
    [InlineData("enhanced", "/vault/live", "live")]
    [InlineData("GET", "/side-door", "page")]
    [InlineData("form", "/side-door", "form")]
    [InlineData("GET", "/back-door", "declared")]
    [InlineData("GET", "/vault/relaid", "relaid")]
    [InlineData("modal", "/open?modal=vault/peek", "modal")]
    [InlineData("modal", "/legacy/1?modal=vault/peek", "modal")]
    [InlineData("GET", "/vault/nothing/here", "not-found")]
    [InlineData("GET", "/vault?_not-found", "not-found")]
    [InlineData("GET", "/vault/data", "endpoint")]
    [InlineData("HEAD", "/vault/data", "endpoint")]
    [InlineData("POST", "/vault/data", "endpoint")]
    [InlineData("GET", "/vault/plan", "layout")]
    [InlineData("GET", "/vault/map.svg", "")]
    public Task Nothing_behind_a_guard_runs_unless_it_allows(string way, string target, string step) =>
        Vault.ExpectGuardedAsync(Site, way, step, headers => way switch
            {
                "form" => Site.PostFormAsync(target, "save", "", headers),
                "enhanced" => Site.GetAsync(target, [("Accept", "text/html; blazor-enhanced-nav=on"), .. headers]),
                "prefetch" => Site.GetAsync(target, [("FileRouting-Prefetch", "1"), .. headers]),
                "modal" => Site.GetAsync(target, headers),
                _ => Site.SendAsync(way, target, null, headers),
            });
}
