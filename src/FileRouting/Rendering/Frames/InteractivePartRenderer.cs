using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;

namespace FileRouting.Rendering;

/// <summary>The static side of an <see cref="InteractivePart"/>: its parameters, its prerendering, and the marks that stay beside it.</summary>
internal static class InteractivePartRenderer
{
    public static void Render(RenderTreeBuilder builder, View view, InteractiveRoot root)
    {
        // A part that is not prerendered still has its title.
        builder.AddContent(0, inner => LeafRenderer.RenderTitle(inner, view));
        builder.Wrap<CascadingValue<View>>(1, inner => RenderRoot(inner, view, root), "Value", view);
        builder.AddContent(2, inner => PersistedData.Write(inner, view, root.Mode));
        if (LayoutKey(view, root) is { } key)
        {
            builder.Element(3, "template", null, "data-route-part", key);
        }

        builder.AddContent(4, inner => LeafRenderer.RenderMarks(inner, view));
    }

    public static void Prerender(RenderTreeBuilder builder, View view)
    {
        if (view.InteractiveRoot is { } root)
        {
            ViewRenderer.UserFrame(builder, view, root.Index);
        }
    }

    /// <summary>Blazor starts a stock page afresh when its route values change, and keeps it when only the query does.</summary>
    private static string KeyOf(View view, InteractiveRoot root)
    {
        var (file, values) = (view.Frames[root.Index].File, view.Match.Resolved.Values);
        var texts =
            file is LayoutFile ? values.For(file.Folder?.Url ?? UrlPattern.Root).Cast<string?>() : values.All.Select(value => value.Text);
        return string.Join('/', texts.Select(text => Uri.EscapeDataString(text ?? "")).Prepend(file.Id));
    }

    private static string? LayoutKey(View view, InteractiveRoot root) => root.Index < view.Frames.Length - 1 ? KeyOf(view, root) : null;

    private static void RenderRoot(RenderTreeBuilder builder, View view, InteractiveRoot root)
    {
        var (match, outcome) = (view.Match, view.Outcome);
        var (before, after) = HeadValues.TitleTemplate(match);
        var hasData = Array.Exists(view.Frames, frame => frame.Load is not null);
        builder.OpenComponent<InteractivePart>(0);
        builder.SetKey(KeyOf(view, root));
        builder.AddComponentParameter(1, nameof(InteractivePart.Root), view.Frames[root.Index].File.Id);
        builder.AddComponentParameter(2, nameof(InteractivePart.LayoutKey), LayoutKey(view, root));
        builder.AddComponentParameter(3, nameof(InteractivePart.File), outcome.Subject.Id);
        builder.AddComponentParameter(4, nameof(InteractivePart.Path), match.Path);
        builder.AddComponentParameter(5, nameof(InteractivePart.Query), match.Resolved.QueryString);
        builder.AddComponentParameter(
            6,
            nameof(InteractivePart.Values),
            match.Resolved.Values.All.SelectMany(value => new[] { value.Name, value.Text }).ToArray()
        );
        builder.AddComponentParameter(
            7,
            nameof(InteractivePart.Ticket),
            PersistedData.IssueTicket(view, root.Mode) ?? (hasData ? Guid.NewGuid().ToString("N") : "")
        );
        builder.AddComponentParameter(8, nameof(InteractivePart.Status), match.StatusCode);
        builder.AddComponentParameter(9, nameof(InteractivePart.Message), outcome.Denied?.ErrorForUser(view.Outlet.Host)?.Message);
        builder.AddComponentParameter(10, nameof(InteractivePart.IsLoading), outcome.IsLoading);
        builder.AddComponentParameter(
            11,
            nameof(InteractivePart.TitleTemplate),
            view.Outlet.Kind.OwnsDocument ? new[] { before, after } : null
        );
        builder.AddComponentParameter(12, nameof(InteractivePart.Edition), match.Resolved.Edition.Name);
        builder.AddComponentParameter(13, nameof(InteractivePart.User), PersistedData.StampOfRequest(view));
        builder.AddComponentParameter(14, nameof(InteractivePart.IsEnhanced), view.Outlet.Navigator.Scope.Request?.IsEnhanced == true);
        builder.AddComponentRenderMode(root.Mode);
        builder.CloseComponent();
    }
}
