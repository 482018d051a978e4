using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Forms;
using Microsoft.AspNetCore.Components.Rendering;

namespace FileRouting.Rendering;

/// <summary>Shows in a <c>&lt;dialog&gt;</c> a page over another, or the modal that the query names. A modal that is unknown or denied is not there.</summary>
internal sealed class ModalDialog : ComponentBase, IDisposable
{
    /// <summary>It keeps the names of the modal's forms apart from those of the page.</summary>
    private const string FormScopeName = "modal";

    private RouteOutlet? outlet;
    private ResolvedRoute? shownFor;

    /// <summary>The page underneath.</summary>
    [Parameter]
    public ResolvedRoute Page { get; set; } = null!;

    /// <summary>A page with <c>modal: true</c> to show over it.</summary>
    [Parameter]
    public ResolvedRoute? Over { get; set; }

    /// <summary>Runs the loaders of that page again.</summary>
    [Parameter]
    public Func<Task>? ReloadPage { get; set; }

    [Inject]
    private IServiceProvider Services { get; set; } = null!;

    /// <summary>A hand-written post names a modal's form without its scope, which serves unless the page has one of that name too.</summary>
    private bool IsPostedByPlainName => outlet!.Navigator.Scope.Request is { FormName: [not '[', ..], IsFormNameShared: false };

    public override Task SetParametersAsync(ParameterView parameters)
    {
        parameters.SetParameterProperties(this);
        if (shownFor == (Over ?? Page))
        {
            return Task.CompletedTask;
        }

        shownFor = Over ?? Page;
        outlet ??= new RouteOutlet(
            Over is null ? OutletKind.Modal : OutletKind.PageAsModal,
            Services,
            RendererInfo.IsInteractive,
            AssignedRenderMode,
            StateHasChanged
        );
        if ((Over ?? outlet.Table.ResolveModal(Page)) is { } modal)
        {
            outlet.Options.ReloadPageBehind = ReloadPage;
            outlet.WatchGuardInputs(InvokeAsync, outlet.RematchAsync);
            return outlet.ShowAsync(modal);
        }

        outlet.Dispose();
        outlet = null;
        StateHasChanged();
        return Task.CompletedTask;
    }

    public void Dispose() => outlet?.Dispose();

    protected override void BuildRenderTree(RenderTreeBuilder builder)
    {
        if (outlet is null)
        {
            return;
        }

        if (outlet.View is not { } view)
        {
            ViewRenderer.Render(builder, outlet);
            return;
        }

        // It is open in the markup, so that it shows with JavaScript off. The script then makes it modal.
        builder.OpenElement(10, "dialog");
        builder.SetKey(view.Match.Path);
        builder.AddAttribute(11, "open", true);
        builder.AddAttribute(12, "data-route-modal", view.Match.Path);
        builder.AddAttribute(13, "aria-label", view.Match.Head.Title ?? HeadValues.FrontMatterTitle(view.Match) ?? "Dialog");
        builder.AddAttribute(13, "data-route-page", Over is not null);
        builder.Element(
            14,
            "a",
            "×",
            "href",
            ModalLinks.Close(Page),
            "data-route-close",
            "",
            "data-prefetch",
            "off",
            "aria-label",
            "Close"
        );
        view.Match.Head.Changed = StateHasChanged;
        if (outlet.IsStatic && Over is null && !IsPostedByPlainName)
        {
            builder.OpenComponent<FormMappingScope>(15);
            builder.AddComponentParameter(16, nameof(FormMappingScope.Name), FormScopeName);
            builder.AddComponentParameter(
                17,
                nameof(FormMappingScope.ChildContent),
                (RenderFragment<FormMappingContext>)(_ => inner => ViewRenderer.Render(inner, outlet))
            );
            builder.CloseComponent();
        }
        else
        {
            builder.AddContent(18, inner => ViewRenderer.Render(inner, outlet));
        }

        builder.CloseElement();
    }
}
