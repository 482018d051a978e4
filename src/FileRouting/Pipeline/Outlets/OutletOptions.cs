using System.Diagnostics.CodeAnalysis;

namespace FileRouting.Pipeline;

/// <summary>The settings of one outlet that decide what it shows. The component that hosts it may change them as its parameters change.</summary>
internal sealed class OutletOptions(OutletKind kind, ComponentFile builtInPage)
{
    public OutletKind Kind => kind;

    /// <summary>Shown when the app has no <c>_Error</c> or <c>_NotFound</c> that can serve.</summary>
    public ComponentFile BuiltInPage => builtInPage;

    public bool IsInteractive { get; init; }

    [DynamicallyAccessedMembers(Reflected.Component)]
    public Type? DefaultLayout { get; set; }

    [DynamicallyAccessedMembers(Reflected.Component)]
    public Type? NotFoundPage { get; set; }

    /// <summary>For <see cref="LayoutUse.RenderBelowRoot"/>: how many URL segments the root has.</summary>
    public int RootDepth { get; set; }

    /// <summary>Set where the outlet shows a modal.</summary>
    public Func<Task>? ReloadPageBehind { get; set; }

    /// <summary>For <see cref="LayoutUse.RenderFromFile"/>: the id of the file that has the render mode.</summary>
    public string? FirstRendered { get; set; }
}
