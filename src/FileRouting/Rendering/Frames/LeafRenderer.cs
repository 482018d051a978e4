using Microsoft.AspNetCore.Components.Rendering;
using Microsoft.Extensions.DependencyInjection;

namespace FileRouting.Rendering;

/// <summary>Renders the innermost frame of a view: the page or its stand-in, with its title and the marks that go beside it.</summary>
internal static class LeafRenderer
{
    public static void Render(RenderTreeBuilder builder, View view)
    {
        RenderTitle(builder, view);
        builder.AddContent(2, inner => ViewRenderer.UserComponent(inner, view, view.Leaf));
        if (view.InteractiveRoot is null)
        {
            RenderMarks(builder, view);
        }
    }

    /// <summary>It comes after the layouts' titles and before the page's own, since the last title wins.</summary>
    public static void RenderTitle(RenderTreeBuilder builder, View view)
    {
        var isPageOfPart = view.Outlet.Options.FirstRendered is not null && view.Leaf.File is not ModalFile;
        if ((view.Outlet.Kind.OwnsDocument || isPageOfPart) && HeadValues.FrontMatterTitle(view.Match) is { } title)
        {
            builder.Wrap<RouteTitle>(0, inner => inner.AddContent(0, title));
        }
    }

    public static void RenderMarks(RenderTreeBuilder builder, View view)
    {
        NameScripts(builder, view);
        SuggestFile(builder, view);
        AddPlaceholderForm(builder, view);
    }

    private static void NameScripts(RenderTreeBuilder builder, View view)
    {
        if (!view.Outlet.Kind.LoadsScripts || view.Outcome.IsLoading)
        {
            return;
        }

        foreach (var frame in view.Frames)
        {
            if (frame is { IsHidden: false, File.Script: { } script })
            {
                builder.Element(3, "template", null, "data-route-script", $"{AppAddress.BasePath}/{script}");
            }
        }
    }

    private static void SuggestFile(RenderTreeBuilder builder, View view)
    {
        var isUnmatchedUrl = view.Match.StatusCode == 404 && view.Outcome.Run.Route.IsNotFound;
        if (
            isUnmatchedUrl
            && view.Outlet.Kind.OwnsDocument
            && view.Outlet.Services.GetService<IServerRoutes>()?.SuggestFile(view.Match.Path, FileKind.Page) is { } file
        )
        {
            builder.Element(4, "p", $"To make this page, create {file}. This hint shows in Development only.", "data-route-hint", "");
        }
    }

    /// <summary>Blazor answers a POST whose form it cannot find with an empty 400, so an error page has an empty form of that name.</summary>
    private static void AddPlaceholderForm(RenderTreeBuilder builder, View view)
    {
        if (!view.Outcome.IsPage && view.Outlet.Request is { FormName: { Length: > 0 } name })
        {
            builder.OpenElement(5, "form");
            builder.AddAttribute(6, "hidden", true);
            builder.AddAttribute(7, "onsubmit", () => { });
            builder.AddNamedEvent("onsubmit", name);
            builder.CloseElement();
        }
    }
}
