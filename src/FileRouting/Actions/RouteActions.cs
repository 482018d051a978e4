using System.Diagnostics.CodeAnalysis;
using Microsoft.AspNetCore.Components;
using Microsoft.Extensions.DependencyInjection;

namespace FileRouting;

/// <summary>A scoped service that runs actions from the code of an interactive component.</summary>
public sealed class RouteActions
{
    private readonly IServiceProvider services;
    private readonly RouteScope scope;

    internal RouteActions(IServiceProvider services) => (this.services, scope) = (services, services.GetRequiredService<RouteScope>());

    private ActionRequest Request => field ??= new(services);

    private NavigationManager Manager => services.GetRequiredService<NavigationManager>();

    private RouteCatalog Catalog => services.GetRequiredService<RouteCatalog>();

    /// <summary>
    /// Runs the nearest action that takes this type of input: that of an open modal, then the page's, then a layout's. The task ends
    /// when the page has its new data. A refusal and a dropped connection are results that have not succeeded.
    /// </summary>
    /// <exception cref="InvalidOperationException">The component is not interactive, or a form could not fill the type.</exception>
    public Task<RouteActionResult> RunAsync<[DynamicallyAccessedMembers(RecordShape.Members)] TInput>(TInput input)
        where TInput : notnull
    {
        ArgumentNullException.ThrowIfNull(input);
        if (scope.Request is not null)
        {
            throw new InvalidOperationException(
                "RouteActions runs an action only from an interactive component. In a static one, use <RouteForm> or <RouteButton>."
            );
        }

        var fields = InputWriter.Write(input);
        var outlets = scope
            .InteractiveOutlets.Where(outlet => outlet.Shown is not null)
            .OrderBy(outlet =>
                outlet.Shown!.Match.IsModal ? 0
                : outlet.ShowsPage ? 1
                : 2
            )
            .ToList();
        return RunAsync(
            outlets.Find(outlet => ActionFinder.Find(outlet.Shown!.Run.Route, fields.Action) is not null) ?? outlets.FirstOrDefault(),
            fields
        );
    }

    /// <summary>For a form, whose action is that of the route around it.</summary>
    internal Task<RouteActionResult> SubmitAsync(RouteMatch? around, FormFields fields)
    {
        var outlet = scope.InteractiveOutlets.Find(outlet => around is not null && outlet.Shown?.Run.Route == around.Resolved);
        if (outlet is null && around?.Reload is not null)
        {
            // The user has left the page while its form was being read.
            return Task.FromResult(RouteActionResult.Refused(409, ActionRefusals.PageHasChanged.Message));
        }

        fields.Texts.AddRange(outlet is null ? [] : [(FormFields.OwnerField, around!.Resolved.File is ModalFile ? "modal" : "page")]);
        return RunAsync(outlet, fields);
    }

    private async Task<RouteActionResult> RunAsync(OutletNavigator? outlet, FormFields fields)
    {
        if (fields.Files.Sum(upload => upload.File.Size) > FormFields.MaxBytes)
        {
            return RouteActionResult.Refused(413, ActionRefusals.TooLarge.Message);
        }

        CurrentApp.FollowRenderer();
        var shown = outlet?.Shown;
        var address = shown?.Run.Address ?? AppAddress.Current(Manager);
        var route = shown?.Run.Route ?? RouteAt(address, fields.Action);
        var staysOnServer = OperatingSystem.IsBrowser() && Catalog.Host.HasServer && ActionFinder.Find(route, fields.Action) is null;
        var (result, answer) = staysOnServer
            ? await PostAsync(route.File is ModalFile ? address : (route.Path, route.QueryString), shown, fields)
            : ((await InteractiveAction.RunAsync(services, outlet, route, address, fields)).Result, null);

        var isStillThere = outlet is null ? AppAddress.Current(Manager) == address : outlet.Run == shown!.Run && !shown.Run.IsDisposed;
        var isOtherRelease = answer is not null && !services.GetRequiredService<ServerDataClient>().IsOwnRelease(answer.Release);
        if (result.RedirectUrl is { } url && isStillThere)
        {
            if (outlet?.Options.Kind.HasOwnLocation != true && IsAnchorOnThisPage(url))
            {
                // Blazor would only scroll there.
                await ReloadAsync(outlet, null);
                await AnnounceAsync(result.Message, onNextPage: false);
                Manager.NavigateTo(url);
                return result;
            }

            await RedirectAsync(outlet, url, result.Message);
        }
        else if (result.Succeeded && isOtherRelease)
        {
            await AnnounceAsync(result.Message, onNextPage: true);
            Manager.Refresh(forceReload: true);
        }
        else if (result.Succeeded)
        {
            await ReloadAsync(
                isStillThere ? outlet : scope.InteractiveOutlets.Find(other => other.ShowsPage),
                isStillThere ? answer : null
            );
            await AnnounceAsync(result.Message, onNextPage: false);
        }

        return result;
    }

    private bool IsAnchorOnThisPage(string url) =>
        !CurrentApp.UsesHash && url.Contains('#') && Manager.ToAbsoluteUri(url).AbsoluteUri.Split('#')[0] == Manager.Uri.Split('#')[0];

    /// <summary>An interactive component inside a static page knows only the address.</summary>
    private ResolvedRoute RouteAt((string Path, string Query) address, string action)
    {
        var table = Catalog.Table;
        var page = table.Resolve(address.Path, address.Query) is { File: PageFile } found
            ? found
            : table.ResolveUnmatched(address.Path, address.Query);
        return table.ResolveModal(page) is { } modal && ActionFinder.Find(modal, action) is not null ? modal : page;
    }

    private Task<(RouteActionResult, ServerAnswer?)> PostAsync((string Path, string Query) page, Outcome? shown, FormFields fields)
    {
        var wanted = (shown?.Frames ?? []).Where(frame => frame.File.Loader is { IsOnServer: true }).Select(frame => frame.File.Id);
        return Request.SendAsync(AppAddress.Link(page.Path, page.Query), fields, wanted);
    }

    private async Task ReloadAsync(OutletNavigator? outlet, ServerAnswer? answer)
    {
        if (outlet is not null)
        {
            await outlet.ReloadAsync(afterAction: true, answer);
        }
        else if (services.GetRequiredService<RendererScope>().HasBrowser)
        {
            // The page is static, so only the server can load it again.
            await new BrowserScript(services).CallAsync("_refresh");
        }
    }

    private async Task RedirectAsync(OutletNavigator? outlet, string url, string? message)
    {
        // The layouts that the next page shares must not keep their old data.
        scope.InteractiveOutlets.ForEach(other => other.Run?.Loaders.Forget());
        url = CurrentApp.UsesHash ? AppAddress.AsHashLink(Manager, url) : url;
        var staysInPanel = (outlet?.Outlet as RouteOutlet)?.OnRedirect?.Invoke(url) == true;
        await AnnounceAsync(message, onNextPage: !staysInPanel);
        if (!staysInPanel)
        {
            Manager.NavigateTo(url, replace: Manager.ToAbsoluteUri(url).AbsoluteUri == Manager.Uri);
        }
    }

    /// <summary>The browser script holds the message, since a <see cref="RouteMessage"/> may be static, or on the next page.</summary>
    private Task AnnounceAsync(string? message, bool onNextPage)
    {
        services.GetRequiredService<FormScope>().Announce(message);
        return new BrowserScript(services).CallAsync("_acted", message, onNextPage);
    }
}
