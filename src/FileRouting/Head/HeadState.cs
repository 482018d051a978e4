namespace FileRouting.Head;

/// <summary>The <see cref="RouteHead"/> components that are on screen, outermost first.</summary>
internal sealed class HeadState
{
    public static readonly object Section = new();

    public event Action? Changed;

    public bool HasOutlet { get; private set; }

    public List<RouteHead> FromCode { get; } = [];

    /// <summary>The last one wins, as among Blazor's own titles.</summary>
    public List<HeldTitle> Titles { get; } = [];

    /// <summary>Set by the outlet.</summary>
    public Action? OnTitleChanged { get; set; }

    public void Retitle() => OnTitleChanged?.Invoke();

    /// <summary>Takes Blazor's own outlet away, and brings it back. Its streaming fails when two titles change in one batch.</summary>
    public Action<bool>? PauseOutlet { get; private set; }

    public void AttachOutlet(Action<bool> pause)
    {
        PauseOutlet = pause;
        HasOutlet = true;
        Changed?.Invoke();
    }

    public void Set(RouteHead head)
    {
        if (!FromCode.Contains(head))
        {
            FromCode.Add(head);
        }

        Changed?.Invoke();
    }

    public void Remove(RouteHead head)
    {
        FromCode.Remove(head);
        Changed?.Invoke();
    }
}
