using FileRouting.Patterns;
using FileRouting.Tasks.Diagnostics;
using FileRouting.Tasks.Scanning.Names;

namespace FileRouting.Tasks.Model;

/// <summary>A folder of the tree, however a style spells it.</summary>
internal sealed class Place
{
    public static readonly Place Root = new();

    public readonly string Key = "";
    public readonly UrlPattern Url = UrlPattern.Root;
    public readonly Place? Parent;
    public readonly int Depth;
    public readonly bool IsHidden;

    /// <summary>The faults of its own name and of those above it.</summary>
    public readonly Action<Problems, string, int>? Fault;

    private Place()
    {
    }

    private Place(Place parent, Step step)
    {
        Key = parent.Key + "/" + step.Key;
        Url = step.Segment is null ? parent.Url : parent.Url.Append(step.Segment);
        Parent = parent;
        Depth = parent.Depth + 1;
        IsHidden = parent.IsHidden || step.IsHidden;
        Fault = parent.Fault + step.Fault;
    }

    public Place Below(params Step[] steps)
    {
        var place = this;
        foreach (var step in steps)
        {
            place = new Place(place, step);
        }

        return place;
    }

    /// <summary>The root first.</summary>
    public List<Place> Chain()
    {
        var chain = Parent?.Chain() ?? [];
        chain.Add(this);
        return chain;
    }
}
