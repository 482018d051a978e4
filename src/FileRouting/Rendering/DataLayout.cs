using System.ComponentModel;
using FileRouting.Generated;
using Microsoft.AspNetCore.Components;

namespace FileRouting;

/// <summary>A layout whose static <c>Load</c> method runs before it renders. Its data cascades to the pages below.</summary>
/// <typeparam name="T">What <c>Load</c> returns. Null from <c>Load</c> is not-found.</typeparam>
public abstract class DataLayout<T> : LayoutComponentBase, IHasData
{
    /// <summary>What <c>Load</c> returned. It is there before any markup or lifecycle method runs.</summary>
    [Parameter]
    public T Data { get; set; } = default!;

    /// <summary>Lets generated code have the compiler check what <c>Load</c> returns.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected LoaderCheck<T>? LoaderCheck => null;

    // Not "Match": Blazor refuses two parameters of one name, and users choose that one.
    [CascadingParameter]
    private RouteMatch? FileRoutingMatch { get; set; }

    /// <summary>Runs the loaders of the page and its layouts again, as after a form has changed their data.</summary>
    protected Task ReloadAsync() => FileRoutingMatch?.Reload?.Invoke() ?? Task.CompletedTask;
}
