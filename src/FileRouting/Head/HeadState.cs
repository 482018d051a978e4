namespace FileRouting.Head;

/// <summary>What belongs in the head of the page that is on screen, for whichever component writes it.</summary>
internal sealed class HeadState
{
    private readonly List<RouteHead> fromCode = [];
    private readonly List<RouteTitle> titles = [];

    /// <summary>The view or a <see cref="RouteHead"/> has changed, or the outlet has come.</summary>
    public event Action? Changed;

    public event Action? TitleChanged;

    public View? View { get; private set; }

    /// <summary>Whether an interactive router has started, and so a view is sure to come.</summary>
    public bool AwaitsView { get; set; }

    /// <summary>Whether an interactive part of a static document is running, whose titles only a script can show.</summary>
    public bool SetsDocumentTitle { get; set; }

    /// <summary>Null in an app that has Blazor's own <c>HeadOutlet</c>, or whose outlet is in another render mode.</summary>
    public RouteHeadOutlet? Outlet { get; private set; }

    /// <summary>Outermost first.</summary>
    public IReadOnlyList<RouteHead> FromCode => fromCode;

    /// <summary>Set over HTTP, and with <see cref="SetsDocumentTitle"/>. The last one wins, as among Blazor's own titles.</summary>
    public RouteTitle? Title => titles is [.., var last] ? last : null;

    public void Attach(RouteHeadOutlet outlet)
    {
        Outlet = outlet;
        Changed?.Invoke();
    }

    public void Show(View? view)
    {
        if (view != View)
        {
            View = view;
            Changed?.Invoke();
        }
    }

    public void Set(RouteHead head) => Set(fromCode, head, Changed);

    public void Set(RouteTitle title) => Set(titles, title, TitleChanged);

    public void Remove(RouteHead head) => Remove(fromCode, head, Changed);

    public void Remove(RouteTitle title) => Remove(titles, title, TitleChanged);

    private static void Set<T>(List<T> list, T item, Action? changed)
    {
        if (!list.Contains(item))
        {
            list.Add(item);
        }

        changed?.Invoke();
    }

    private static void Remove<T>(List<T> list, T item, Action? changed)
    {
        list.Remove(item);
        changed?.Invoke();
    }
}
