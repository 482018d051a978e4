namespace FileRouting.Patterns;

/// <summary>
/// Works out the layouts around a file. A file has the layouts of its folders, up to the first file that chooses its own
/// with <c>@layout</c> or <c>layout:</c>. From there outward only choices count.
/// </summary>
/// <typeparam name="TFile">A file, as the compiler or the runtime knows it.</typeparam>
internal abstract class LayoutInheritance<TFile>
    where TFile : class
{
    /// <summary>The layouts around a file, outermost first.</summary>
    /// <param name="file">Null for a built-in page, which has no file.</param>
    /// <param name="folderLayouts">The layouts of its folder and those above, innermost first, and then the default layout.</param>
    public List<TFile> Around(TFile? file, IEnumerable<TFile> folderLayouts)
    {
        var chain = new List<TFile>();
        if (file is not null && ChoosesLayout(file))
        {
            FollowChoices(file, chain);
        }
        else
        {
            FollowFolders(file, folderLayouts, chain);
        }

        chain.Reverse();
        return chain;
    }

    /// <summary>Whether a file names its layout, or says that it has none.</summary>
    public abstract bool ChoosesLayout(TFile file);

    /// <summary>The layout that a file names. Null when it has none, or when that layout is not known.</summary>
    public abstract TFile? ChosenLayout(TFile file);

    protected abstract bool IsSame(TFile left, TFile right);

    /// <summary>Called when a file chooses a layout that is already in the chain. The chain ends there.</summary>
    protected virtual void OnCycle(TFile file, TFile layout) { }

    private void FollowFolders(TFile? file, IEnumerable<TFile> folderLayouts, List<TFile> chain)
    {
        foreach (var layout in folderLayouts)
        {
            // In the Flat style, a layout with no index is also its folder's page, and is not wrapped in itself.
            if (file is not null && IsSame(layout, file))
            {
                continue;
            }

            chain.Add(layout);
            if (ChoosesLayout(layout))
            {
                FollowChoices(layout, chain);
                return;
            }
        }
    }

    private void FollowChoices(TFile file, List<TFile> chain)
    {
        while (ChoosesLayout(file) && ChosenLayout(file) is { } layout)
        {
            if (chain.Exists(known => IsSame(known, layout)))
            {
                OnCycle(file, layout);
                return;
            }

            chain.Add(layout);
            file = layout;
        }
    }
}
