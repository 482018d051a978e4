namespace FileRouting.IntegrationTests.Server;

/// <summary>Kestrel keeps a target as it was sent, and values are decoded from that. TestServer has only the decoded path.</summary>
[Collection(nameof(Magazine))]
public sealed class RawTargetTests(Magazine magazine)
{
    [Fact]
    public async Task A_value_under_a_base_path_keeps_its_encoding_in_a_redirect_and_is_decoded_once_in_a_page()
    {
        using var site = await magazine.App.ServeAsync(("FileRouting__BasePath", "/app"));
        Assert.Equal("/app/tag/a%2Fb%0D%0A?x=%0A", (await site.ExpectAsync("/app/label/a%2Fb%0D%0A?x=%0A", 308)).Header("Location"));
        Assert.Equal("Tag </title>%s{name} · Mag", (await site.ExpectAsync("/app/tag/%3C%2Ftitle%3E%25s%7Bname%7D", 200)).Html.Title);
    }
}
