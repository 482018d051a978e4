using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Web;

namespace FileRouting.Rendering;

/// <summary>Where a static view turns interactive.</summary>
/// <param name="Index">The frame that is the root of the part. All frames inside it are in the part too.</param>
/// <param name="Mode">Its render mode.</param>
internal sealed record InteractiveRoot(int Index, IComponentRenderMode Mode);

/// <summary>Decides which frames of a static view are interactive.</summary>
internal static class InteractiveParts
{
    /// <summary>The outermost layout with a render mode that the rest can run in, or else a page with its own. Null when all is static.</summary>
    /// <param name="frames">The frames of the view.</param>
    /// <param name="subject">The last frame's file, or the page that a <c>_Loading</c> there stands for.</param>
    /// <param name="table">The app's routes.</param>
    public static InteractiveRoot? Find(Frame[] frames, ComponentFile subject, RouteTable table)
    {
        for (var i = 0; i < frames.Length - 1; i++)
        {
            if (
                !frames[i].IsHidden
                && ModeOf(frames[i].File) is { } mode
                && CanRun(subject, mode)
                && frames[i..^1].All(frame => IsLoaded(frame.File, mode))
            )
            {
                return new InteractiveRoot(i, mode);
            }
        }

        var leaf = frames[^1].File;
        return ModeAlone(leaf, table) is { } own ? new InteractiveRoot(frames.Length - 1, own) : null;
    }

    /// <summary>The mode of a page or a modal that no interactive layout is around. Null for a static one.</summary>
    public static IComponentRenderMode? ModeAlone(ComponentFile leaf, RouteTable table) => ModeOf(leaf) ?? ModeOfFolder(leaf, table);

    /// <summary>Refuses a file that asks for a mode that it cannot have. The build reports all of this that it can see, as FR1006.</summary>
    /// <exception cref="InvalidOperationException">The message names the files.</exception>
    public static void Check(RouteTable table)
    {
        var layouts = table.Files.OfType<LayoutFile>().Where(file => ModeOf(file) is not null).ToList();
        if (layouts.Find(layout => !IsLoaded(layout, ModeOf(layout)!)) is { } onServer)
        {
            throw new InvalidOperationException(
                $"{onServer.Path} asks to run in the browser, and is in the server's project. Move it, with its pages, to the .Client project."
            );
        }

        foreach (
            var file in layouts.Count == 0
                ? []
                : table.Files.OfType<ComponentFile>().Where(file => file is PageFile or LayoutFile or NotFoundFile)
        )
        {
            if (
                ModeOf(file) is { } own
                && !file.IsStaticOnly
                && FirstInteractiveLayout(file, table) is { } outer
                && !IsSameMode(own, ModeOf(outer)!)
            )
            {
                throw new InvalidOperationException(
                    $"{file.Path} asks for another render mode than {outer.Path}, which is around it. Remove its @rendermode, or move it out."
                );
            }
        }
    }

    private static bool IsSameMode(IComponentRenderMode left, IComponentRenderMode right) => left.GetType() == right.GetType();

    private static IComponentRenderMode? ModeOf(ComponentFile file) => file.Source is null ? null : file.Facts.RenderMode;

    private static ComponentFile? FirstInteractiveLayout(ComponentFile file, RouteTable table) =>
        Array.Find(table.Layouts.Of(file, table.DefaultLayout), layout => ModeOf(layout) is not null);

    /// <summary>A modal shows without layouts, and still has the mode of the interactive folder that it lies in.</summary>
    private static IComponentRenderMode? ModeOfFolder(ComponentFile file, RouteTable table) =>
        file is ModalFile && FirstInteractiveLayout(file, table) is { } layout && ModeOf(layout) is { } mode && CanRun(file, mode)
            ? mode
            : null;

    /// <summary>The built-in page, and the router's own <c>NotFoundPage</c>, are known only to the static router.</summary>
    private static bool CanRun(ComponentFile file, IComponentRenderMode mode) =>
        (file.Source is not null || file.Patterns.Count > 0) && !file.IsStaticOnly && IsLoaded(file, mode);

    private static bool IsLoaded(ComponentFile file, IComponentRenderMode mode) =>
        mode is InteractiveServerRenderMode || !file.IsServerOnly;
}
