namespace FileRouting.IntegrationTests;

/// <summary>Runs a tree under <c>WebViewManager</c>, which the web views of MAUI, WPF, Windows Forms and Photino are built on.</summary>
public sealed class NativeHostTests
{
    [Fact]
    public async Task A_web_view_has_layouts_loaders_actions_guards_modals_and_Markdown()
    {
        var app = await new TestApp(Path.Combine(Workshop.NewFolder(), "Demo")).CopyIn("Native").AddPackageAsync("FileRouting");
        await app.DotnetAsync("build", "-warnaserror");
        (string Url, string Text)[] visits =
        [
            ("/", "Home in WebView"),
            ("/notes/7", "Loaded note 7"),
            ("/notes/0", "Loaded note 1"),
            ("/guide", "It has <a href=\"/\">"),
            ("/guide?modal=info", "A modal"),
            ("/count", "Counted 3"),
            ("/admin", "Failed with 403"),
            ("/nowhere", "There is no page"),
        ];

        var rendered = await app.DotnetAsync([app.Assembly, .. visits.SelectMany(visit => new[] { visit.Url, visit.Text })]);

        Assert.Contains("/guide?modal=info", rendered);
        Assert.DoesNotContain("SECRET", rendered);
    }
}
