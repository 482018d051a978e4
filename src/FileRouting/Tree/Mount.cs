using System.Reflection;

namespace FileRouting.Tree;

/// <summary>An assembly's tree, and where it goes.</summary>
internal sealed class Mount
{
    public Mount(string name, string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        var names = path.Split('/', StringSplitOptions.RemoveEmptyEntries);
        if (path.Any("[]{}?#\\".Contains) || names.Any(part => part is "." or ".."))
        {
            throw new ArgumentException($"{name} cannot be mounted at '{path}'. Use a fixed path, such as /reports.", nameof(path));
        }

        Name = name;
        Key = string.Concat(names.Select(part => "/" + (part is ['(', .. var group, ')'] ? FolderKey.Group(group) : Segment.Escape(part))));
    }

    public string Name { get; }

    /// <summary>The path as a <see cref="FolderKey"/>.</summary>
    public string Key { get; }

    /// <summary>Null until a lazy library has loaded.</summary>
    public Assembly? Assembly { get; set; }
}
