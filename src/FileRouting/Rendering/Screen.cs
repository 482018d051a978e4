using FileRouting.Guards;
using FileRouting.Table;

namespace FileRouting.Rendering;

/// <summary>The view that an area shows, and whether its HTTP response has started. It changes one view for the next in a way that Blazor can stream.</summary>
internal sealed class Screen(Presenter presenter, Action render)
{
    private int streamsFrom = -1;
    private Task? requestWork;
    private TaskCompletionSource? startedStreaming;

    public View? View { get; private set; }

    /// <summary>Work that began outside the owner's lifecycle, which the renderer must still wait for.</summary>
    public Task? Unfinished { get; private set; }

    public bool IsStreaming => streamsFrom >= 0;

    /// <summary>Takes all the work of an HTTP request. The task ends when the response can start.</summary>
    public Task WaitToStartAsync(Task work)
    {
        requestWork = work;
        return work.IsCompleted ? work : Task.WhenAny(work, (startedStreaming = new TaskCompletionSource()).Task).Unwrap();
    }

    /// <summary>Has the renderer wait for work, and report its failure.</summary>
    public void Continue(Task work)
    {
        if (!work.IsCompletedSuccessfully)
        {
            Unfinished = work;
            render();
        }
    }

    /// <summary>Shows frames that end in a <c>_Loading</c>, which starts the response.</summary>
    public void ShowLoading(Visit visit, Plan plan, Frame[] frames)
    {
        visit.Start(frames[^1..]);
        if (presenter.Request is not null && !IsStreaming)
        {
            (streamsFrom, Unfinished) = (frames.Length - 1, requestWork);
        }

        Show(new View(presenter, visit, frames) { Layouts = plan.Layouts, StreamsFrom = streamsFrom }, plan.Leaf, 200);
        startedStreaming?.TrySetResult();
    }

    /// <summary>Shows the page, or with a denial what stands in for it.</summary>
    public void ShowOutcome(Visit visit, Plan plan, Frame[] frames, Denial? denial)
    {
        if (denial is not null)
        {
            Failures.Describe(presenter, frames[^1], denial);
        }

        var status = denial is null ? 200 : denial.Status == 401 ? 403 : denial.Status;
        presenter.Request?.Status = status;
        presenter.Request?.Denied = denial;
        Show(new View(presenter, visit, frames) { IsPage = denial is null, Layouts = plan.Layouts, StreamsFrom = Math.Min(streamsFrom, frames.Length - 1) }, plan.Leaf, status);
    }

    public void ShowNothing()
    {
        View = null;
        render();
    }

    private void Show(View view, RouteFile shown, int status)
    {
        view.Match = view.Visit.Match.For(view, shown == Planner.Fallback ? null : shown, view.IsPage ? view.Leaf.Run?.Data : null, status);
        var replaced = presenter.Request is null ? null : View?.FirstReplacedBy(view);
        if (replaced is not null && presenter.Session.Head.Outlet is { } outlet)
        {
            outlet.Pause(Change);
        }
        else
        {
            Change();
        }

        void Change()
        {
            replaced?.Clear();
            View = view;
            presenter.Request?.Shown = view;
            render();
        }
    }
}
