namespace FileRouting.RuntimeTests.Support;

/// <summary>Stands where a renderer would, and notes each thing that its navigator asks of it.</summary>
internal sealed class RecordingOutlet : IOutlet, IDisposable
{
    private readonly TestScope scope;
    private readonly TaskCompletionSource firstEvent = new(TaskCreationOptions.RunContinuationsAsynchronously);

    public RecordingOutlet(TestScope scope, OutletKind kind = null)
    {
        this.scope = scope;
        Options = new OutletOptions(kind ?? OutletKind.Page, FallbackPage.File) { IsInteractive = true };
        Navigator = new OutletNavigator(scope.Services, Options, this);
    }

    public OutletOptions Options { get; }

    public OutletNavigator Navigator { get; }

    /// <summary>An outcome is its status and its files, with those that are not rendered in brackets.</summary>
    public List<string> Events { get; } = [];

    public Task FirstEvent => firstEvent.Task;

    public bool AppHandlesErrors { get; set; }

    public bool Challenges { get; set; }

    public Task GoAsync(string url, string addressQuery = null)
    {
        var route = scope.Resolve(url, asModal: Options.Kind == OutletKind.Modal);
        return Navigator.NavigateAsync(route, (route.Path, addressQuery ?? route.QueryString));
    }

    public void Show(Outcome outcome) =>
        Note(
            outcome is null
                ? "nothing"
                : $"{outcome.Match.StatusCode} {string.Join(" > ", outcome.Frames.Select(frame => frame.IsHidden ? $"({frame.File.Path})" : frame.File.Path))}"
        );

    public void Redirect(RouteResult.Redirect redirect) => Note("redirect " + redirect.Url);

    public void ReloadDocument() => Note("reload");

    public bool SendsToBrowser(Frame[] frames) => false;

    public void GiveWay(ResolvedRoute next) => Note("gave way");

    public int InteractiveLayoutIn(Frame[] frames) => -1;

    public bool TryChallenge()
    {
        if (Challenges)
        {
            Note("challenge");
        }

        return Challenges;
    }

    public Task RematchAsync() => throw new NotSupportedException("The test site has no lazy library.");

    public void Dispose() => Navigator.Dispose();

    private void Note(string text)
    {
        Events.Add(text);
        firstEvent.TrySetResult();
    }
}
