using FileRouting.Links;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Routing;
using Microsoft.Extensions.DependencyInjection;

namespace FileRouting.Rendering;

/// <summary>Connects a presenter to Blazor's <see cref="NavigationManager"/>.</summary>
internal static class Navigation
{
    /// <summary>Asks the server for a page's not-found view without rendering the page.</summary>
    public const string NotFoundQuery = "_not-found";

    public static void Redirect(Presenter presenter, string url)
    {
        if (presenter.Area.Redirect?.Invoke(url) == true)
        {
            return;
        }

        // On a POST Blazor goes on to look for the form, and would turn the redirect into a 400.
        presenter.Session.Request?.Status = 302;
        presenter.Services.GetRequiredService<NavigationManager>().NavigateTo(url, replace: true);
    }

    public static void NotFound(Presenter presenter, NotFoundEventArgs args)
    {
        if (presenter.View is not { } view)
        {
            return;
        }

        // Without a path Blazor sends no body. Once it is streaming, it has the browser fetch this one.
        var query = new QueryValues(view.Match.QueryString).Where(name => name != NotFoundQuery);
        args.Path = $"{view.Match.Path}{query}{(query.Length == 0 ? '?' : '&')}{NotFoundQuery}";
        if (view.Match.StatusCode != 404)
        {
            presenter.Fail(view, view.Leaf.File, null);
        }
    }
}
