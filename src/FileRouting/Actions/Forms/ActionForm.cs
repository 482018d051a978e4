using System.Globalization;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Forms;
using Microsoft.AspNetCore.Components.Rendering;
using Microsoft.AspNetCore.Components.Routing;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.JSInterop;

namespace FileRouting.Actions;

/// <summary>What a <c>RouteForm</c> or a <c>RouteButton</c> has been given.</summary>
internal sealed record FormContent(object? Model, Func<object, RenderFragment?> Render)
{
    public string? Key { get; init; }

    public bool IsButton { get; init; }

    public IReadOnlyDictionary<string, object>? Attributes { get; init; }
}

/// <summary>The form of an action. When it is static the browser posts it, and when it is interactive it runs the action itself.</summary>
internal sealed class ActionForm : ComponentBase, IDisposable
{
    private Draft? draft;
    private FormFields given = null!;
    private string? key;
    private int number;
    private ElementReference element;
    private bool isPending;
    private bool mustMoveFocus;

    [Parameter]
    public FormContent Content { get; set; } = null!;

    [CascadingParameter]
    private RouteMatch? Match { get; set; }

    [Inject]
    private IServiceProvider Services { get; set; } = null!;

    [Inject]
    private NavigationManager Manager { get; set; } = null!;

    private bool IsInteractive => RendererInfo.IsInteractive;

    private bool HasBrowser => Services.GetRequiredService<RendererScope>().HasBrowser;

    /// <summary>An interactive component inside a static page has no match, and an enhanced navigation may keep it on the next page.</summary>
    private (string Path, string Query) Place =>
        (Match is null ? AppAddress.Current(Manager) : (Match.Path, Match.Resolved.QueryString)) is var (path, query)
            ? (path, ModalLinks.Without(query))
            : default;

    public void Dispose() => Manager.LocationChanged -= OnLocationChanged;

    protected override void OnInitialized()
    {
        if (IsInteractive && Match is null)
        {
            Manager.LocationChanged += OnLocationChanged;
        }
    }

    protected override void OnParametersSet()
    {
        given = InputWriter.Write(
            Content.Model
                ?? throw new InvalidOperationException("A <RouteForm> or a <RouteButton> needs a Model, as in Model=\"new Rename()\".")
        );
        var forms = Services.GetRequiredService<FormScope>();
        number = number > 0 || Content is { IsButton: true } or { Key: not null } ? number : forms.CountUnkeyed(given.Action);
        var newKey =
            Content.IsButton ? given.Model
            : Content.Key is { } own ? Uri.EscapeDataString(own)
            : "#" + number.ToString(CultureInfo.InvariantCulture);
        if (draft is null || newKey != key || IsOutdated(draft))
        {
            key = newKey;
            draft = forms.Invalid is { } post && post.Fields.Action == given.Action && post.Key == key ? DraftOf(post) : NewDraft();
        }
    }

    protected override void BuildRenderTree(RenderTreeBuilder builder)
    {
        builder.OpenElement(0, "form");
        builder.AddMultipleAttributes(1, Content.Attributes);
        builder.AddAttribute(2, "method", "post");
        builder.AddAttribute(3, "data-route-form", IsInteractive ? "live" : "static");
        builder.AddAttribute(4, "data-route-button", Content.IsButton);
        if (IsInteractive)
        {
            // An event may come for what was on screen a render ago, when this component has been given the next row of a list.
            var (shown, content, around) = (draft!, Content, Match);
            builder.AddAttribute(5, "onsubmit", EventCallback.Factory.Create(this, () => SubmitAsync(shown, content, around)));
            builder.AddAttribute(
                6,
                "onfocusin",
                shown.WasVisited || content.IsButton ? default : EventCallback.Factory.Create(this, () => shown.WasVisited = true)
            );
            builder.AddAttribute(7, "data-pending", isPending);
            builder.AddAttribute(8, "aria-busy", isPending ? "true" : null);
            builder.AddElementReferenceCapture(9, captured => element = captured);
        }
        else
        {
            // In a panel the address is that of another page.
            builder.AddAttribute(
                10,
                "action",
                Match?.Resolved is { File: PageFile } page ? AppAddress.Link(page.Path, page.QueryString) : null
            );
            builder.AddAttribute(
                11,
                "enctype",
                InputShape.TypesIn(Content.Model!.GetType()).Contains(typeof(IBrowserFile)) ? "multipart/form-data" : null
            );

            // With no script, this is as near to the first error as the focus can be put.
            builder.AddAttribute(12, "autofocus", draft!.HasErrors);
            builder.AddAttribute(13, "tabindex", draft.HasErrors ? "-1" : null);
            builder.AddContent(14, RenderHiddenFields);
        }

        // Blazor's inputs cannot move to another EditContext, so a new draft has new ones.
        builder.OpenComponent<CascadingValue<EditContext>>(15);
        builder.SetKey(Content.IsButton ? null : draft);
        builder.AddComponentParameter(16, "Value", draft!.Context);
        builder.AddComponentParameter(17, "ChildContent", Content.Render(draft.Context.Model));
        builder.CloseComponent();
        builder.Element(18, "div", draft.Alert, "role", "alert", "data-route-error", "");
        builder.CloseElement();
    }

    protected override Task OnAfterRenderAsync(bool firstRender)
    {
        if (!mustMoveFocus)
        {
            return Task.CompletedTask;
        }

        mustMoveFocus = false;
        return new BrowserScript(Services).CallAsync(
            "_submitted",
            element,
            draft!.HasErrors || draft.Context.GetValidationMessages().Any()
        );
    }

    private void OnLocationChanged(object? sender, LocationChangedEventArgs args)
    {
        OnParametersSet();
        StateHasChanged();
    }

    private Draft NewDraft() => new(Content.Model!, given.Model, namesFields: !IsInteractive) { Place = Place };

    /// <summary>It keeps the model that was first sent, so that a version in it is not renewed behind the user's back.</summary>
    private Draft DraftOf(InvalidPost post)
    {
        var again = new Draft(post.Outcome.Input ?? Content.Model!, post.Fields.Model, namesFields: true) { Place = Place };
        again.Show(post.Outcome.Result.Errors, hasFields: !Content.IsButton);
        return again;
    }

    /// <summary>
    /// Blazor keeps a page's components from /notes/1 to /notes/2, and the first note's draft must not be saved to the second.
    /// A draft that nobody has touched follows the model, which arrives a render later than the match.
    /// </summary>
    private bool IsOutdated(Draft current)
    {
        var isUntouched = !isPending && !current.HasErrors && !current.WasVisited && !current.Context.IsModified();
        return Place.Path != current.Place.Path || (given.Model != current.Start && (isUntouched || Place.Query != current.Place.Query));
    }

    private void RenderHiddenFields(RenderTreeBuilder builder)
    {
        builder.OpenComponent<AntiforgeryToken>(0);
        builder.CloseComponent();
        List<(string Name, string Text)> hidden =
        [
            (FormFields.ActionField, given.Action),
            (FormFields.KeyField, key!),
            (FormFields.ModelField, draft!.Start),
            (FormFields.OwnerField, Match?.Resolved.File is ModalFile ? "modal" : "page"),
            .. Content.IsButton ? [(FormFields.WholeField, "1")] : Array.Empty<(string, string)>(),
        ];
        builder.Elements(1, hidden.ConvertAll(field => new[] { "input", "type", "hidden", "name", field.Name, "value", field.Text }));
    }

    private async Task SubmitAsync(Draft submitted, FormContent content, RouteMatch? around)
    {
        // The fields of a draft that has been replaced are gone from the page.
        if (isPending || (submitted != draft && !content.IsButton))
        {
            return;
        }

        submitted.Show(new Dictionary<string, string[]>(), hasFields: true);

        // What is left are the inputs whose text Blazor could not read, and any validator of the app's own.
        if (!submitted.Context.Validate())
        {
            mustMoveFocus = true;
            return;
        }

        isPending = true;
        try
        {
            var result = await SendAsync(content.IsButton ? content.Model! : submitted.Context.Model, around);
            submitted.Show(result.Errors, hasFields: !Content.IsButton);
            draft = result.Succeeded && draft == submitted ? NewDraft() : draft;
        }
        finally
        {
            (isPending, mustMoveFocus) = (false, true);
        }
    }

    private async Task<RouteActionResult> SendAsync(object model, RouteMatch? around)
    {
        var fields = InputWriter.Write(model);

        // The render batch of the event must end first, or the page's new data would arrive after the form had started afresh.
        await Task.Yield();
        try
        {
            await (
                HasBrowser && !Content.IsButton
                    ? BrowserForm.AddFieldsAsync(Services.GetRequiredService<IJSRuntime>(), element, fields)
                    : Task.CompletedTask
            );
        }
        catch (RouteStatusException refusal)
        {
            return RouteActionResult.Refused(refusal.StatusCode, refusal.Message);
        }
        catch (Exception error)
            when (error is JSException or JSDisconnectedException or OperationCanceledException or TimeoutException or IOException)
        {
            return ActionRequest.Unanswered(0);
        }

        return await Services.GetRequiredService<RouteActions>().SubmitAsync(around, fields);
    }
}
