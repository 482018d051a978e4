namespace FileRouting;

/// <summary>A scoped service that follows navigation. It changes only where the router itself is interactive.</summary>
public sealed class RouteState
{
    internal RouteState() { }

    /// <summary>Raised when <see cref="Current"/> or <see cref="IsNavigating"/> has changed.</summary>
    public event EventHandler? Changed;

    /// <summary>The route that is shown. Null before the first one.</summary>
    public RouteMatch? Current { get; private set; }

    /// <summary>Whether the guards or loaders of another route are running.</summary>
    public bool IsNavigating { get; private set; }

    internal void Set(RouteMatch? current, bool navigating)
    {
        if (Current != current || IsNavigating != navigating)
        {
            (Current, IsNavigating) = (current, navigating);
            Changed?.Invoke(this, EventArgs.Empty);
        }
    }
}
