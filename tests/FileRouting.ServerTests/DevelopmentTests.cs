namespace FileRouting.ServerTests;

[Collection(nameof(BackendInDevelopment))]
public sealed class DevelopmentTests(BackendInDevelopment backend)
{
    [Fact]
    public async Task The_failure_of_a_guard_is_shown() =>
        Assert.Contains("private detail", (await backend.Site.GetAsync("/vault", ("X-User", "throw"))).Text);

    [Fact]
    public Task The_failure_of_a_loader_is_shown() => backend.Site.ExpectAsync("/load/now/broken", 500, "private detail");
}
