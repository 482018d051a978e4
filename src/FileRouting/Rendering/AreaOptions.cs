using System.Diagnostics.CodeAnalysis;
using FileRouting.Table;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Authorization;

namespace FileRouting.Rendering;

/// <summary>The places that show a route.</summary>
internal enum AreaKind
{
    /// <summary>The whole page.</summary>
    Page,

    /// <summary>A page with its own render mode, inside layouts that stay static.</summary>
    Island,
    Modal,
    Local,
}

/// <summary>How the component that owns a <see cref="Presenter"/> wants its routes shown.</summary>
internal sealed class AreaOptions(AreaKind kind)
{
    public AreaKind Kind => kind;

    public bool IsInteractive { get; set; }

    /// <summary>Whether an <c>&lt;ErrorBoundary&gt;</c> may be around the router.</summary>
    public bool IsInsideErrorBoundary { get; set; }

    /// <summary>The mode that the area is prerendered for, or runs in.</summary>
    public IComponentRenderMode? RenderMode { get; set; }

    [DynamicallyAccessedMembers(Reflected.Component)]
    public Type? DefaultLayout { get; set; }

    [DynamicallyAccessedMembers(Reflected.Component)]
    public Type? NotFoundPage { get; set; }

    public RenderFragment<AuthenticationState>? NotAuthorized { get; set; }

    /// <summary>A local router leaves out the layouts above this many URL segments.</summary>
    public int RootDepth { get; set; }

    /// <summary>Takes over a redirect, and returns whether it did.</summary>
    public Func<string, bool>? Redirect { get; set; }

    /// <summary>Takes over when <c>[Authorize]</c> refuses.</summary>
    public Action? Challenge { get; set; }

    /// <summary>Matches the current location afresh, after the table has changed.</summary>
    public Func<Task>? Rematch { get; set; }
}
