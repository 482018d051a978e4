namespace FileRouting.Compiler.Discovery;

/// <summary>A folder of the route tree, however a style spells it. Each route has a folder of its own, named after it.</summary>
internal sealed class TreeFolder
{
    public static readonly TreeFolder Root = new();

    private TreeFolder() { }

    private TreeFolder(TreeFolder parent, NameStep step, NamePrefix? prefix)
    {
        (Step, Prefix) = (step, prefix);
        Key = parent.Key + "/" + step.Key;
        Url = step.Segment is null ? parent.Url : parent.Url.Append(step.Segment);
        Parent = parent;
        Depth = parent.Depth + 1;
        IsHidden = parent.IsHidden || step.IsHidden;
        Faults = step.Fault is null ? parent.Faults : [.. parent.Faults, step.Fault];
    }

    /// <summary>Its <see cref="FolderKey"/>.</summary>
    public string Key { get; } = "";

    /// <summary>A group has the very same instance as its parent.</summary>
    public UrlPattern Url { get; private set; } = UrlPattern.Root;

    public TreeFolder? Parent { get; }

    public int Depth { get; }

    public bool IsHidden { get; }

    /// <summary>What is wrong with its own name and with those above it.</summary>
    public IReadOnlyList<NameFault> Faults { get; } = [];

    /// <summary>The number or the date that its name starts with, in the Docs style.</summary>
    public NamePrefix? Prefix { get; }

    /// <summary>What its own name adds to its parent. Null for the root.</summary>
    public NameStep? Step { get; }

    public TreeFolder Below(NameStep[] steps, NamePrefix? prefix = null)
    {
        var folder = this;
        foreach (var step in steps)
        {
            folder = new TreeFolder(folder, step, prefix);
        }

        return folder;
    }

    /// <summary>The same folder, with its layouts and its guards, for files that answer under another URL.</summary>
    public TreeFolder At(UrlPattern url)
    {
        var moved = (TreeFolder)MemberwiseClone();
        moved.Url = url;
        return moved;
    }

    /// <summary>The root first, and this folder last.</summary>
    public List<TreeFolder> FromRoot()
    {
        var folders = Parent?.FromRoot() ?? [];
        folders.Add(this);
        return folders;
    }
}
