using System.Globalization;
using Microsoft.AspNetCore.Components.Forms;

namespace FileRouting.Actions;

/// <summary>What a form has sent for one place in its input.</summary>
internal sealed class FieldNode
{
    public List<string> Texts { get; } = [];

    public List<IBrowserFile> Files { get; } = [];

    /// <summary>The members of an object by name, or the items of a list by number.</summary>
    public Dictionary<object, FieldNode> Children { get; } = [];

    public bool IsNull { get; set; }

    /// <summary>Whether its text is from a field that the user could see, and so may be in the page's culture.</summary>
    public bool IsFromField { get; set; }
}

/// <summary>Sorts the fields of a form by the members that they name. A field that names none is left out.</summary>
internal sealed class FieldTree
{
    /// <summary>As ASP.NET Core's own limit for a form.</summary>
    public const int MaxFields = 1_024;

    public const int MaxValuesOfModel = 10_000;

    private readonly FieldNode root = new();
    private readonly Type input;
    private (string Prefix, string Field)? firstWithPrefix;

    private FieldTree(Type input) => this.input = input;

    /// <exception cref="RouteStatusException">The form is past a limit, or its fields are of two objects.</exception>
    public static FieldNode Read(Type input, FormFields fields)
    {
        if (fields.Texts.Count + fields.Files.Count > MaxFields || fields.Model.AsSpan().Count('&') >= MaxValuesOfModel)
        {
            throw ActionRefusals.TooManyFields;
        }

        var tree = new FieldTree(input);
        foreach (var pair in fields.Model.Split('&', StringSplitOptions.RemoveEmptyEntries).Select(pair => pair.Split('=', 2)))
        {
            if (tree.Resolve(Split(pair[0]), StringComparison.Ordinal) is var (steps, _))
            {
                var node = tree.NodeAt(steps);
                node.IsNull = pair.Length == 1;
                node.Texts.AddRange(pair.Skip(1).Select(Uri.UnescapeDataString));
            }
        }

        // A browser sends each line break as CRLF, and a circuit would not.
        fields.Texts.ForEach(field => tree.NodeOfField(field.Name)?.Texts.Add(field.Text.Replace("\r\n", "\n")));
        fields.Files.ForEach(field => tree.NodeOfField(field.Name)?.Files.Add(ReceivedFile.Of(field.File)));
        return tree.root;
    }

    /// <summary>The members and the numbers of a path such as <c>Lines[0].Price</c>.</summary>
    public static string[] Split(string path) =>
        path.AsSpan().CountAny('.', '[') <= InputShape.MaxDepth
            ? path.Split(['.', '[', ']'], StringSplitOptions.RemoveEmptyEntries)
            : throw ActionRefusals.TooDeep;

    /// <summary>Null when the path leads to no member.</summary>
    private (List<object> Steps, Type Type)? Resolve(ReadOnlySpan<string> path, StringComparison comparison)
    {
        var (steps, type) = (new List<object>(), input);
        foreach (var name in path)
        {
            if (Lists.ItemTypeOf(type) is { } itemType)
            {
                if (!int.TryParse(name, NumberStyles.None, CultureInfo.InvariantCulture, out var index))
                {
                    return null;
                }

                steps.Add(index);
                type = itemType;
            }
            else if (!InputShape.IsLeaf(type) && InputShape.Of(type).Find(name, comparison) is { } member)
            {
                steps.Add(member.Name);
                type = member.Type;
            }
            else
            {
                return null;
            }
        }

        return steps.Count > InputShape.MaxDepth ? throw ActionRefusals.TooDeep : (steps, type);
    }

    private FieldNode NodeAt(List<object> steps)
    {
        var node = root;
        foreach (var step in steps)
        {
            node.IsNull = false;
            node = node.Children.TryGetValue(step, out var child) ? child : node.Children[step] = new();
        }

        return node;
    }

    /// <summary>The first field for a place removes what the model had there.</summary>
    private FieldNode? NodeOfField(string name)
    {
        if (StepsOfField(name) is not { } steps)
        {
            return null;
        }

        var node = NodeAt(steps);
        if (!node.IsFromField)
        {
            (node.IsFromField, node.IsNull) = (true, false);
            node.Texts.Clear();
            node.Children.Clear();
        }

        return node;
    }

    /// <summary>Blazor names a field for its whole expression, as in <c>input.Title</c>, so the name of a variable may come first.</summary>
    private List<object>? StepsOfField(string name)
    {
        var path = Split(name);
        if (StepsToValue(path, StringComparison.Ordinal) is { } asWritten)
        {
            return asWritten;
        }

        for (var skipped = 1; skipped < path.Length; skipped++)
        {
            if (StepsToValue(path.AsSpan(skipped), StringComparison.Ordinal) is { } steps)
            {
                RequireOneVariable(string.Join('.', path[..skipped]), name);
                return steps;
            }
        }

        return StepsToValue(path, StringComparison.OrdinalIgnoreCase);
    }

    private List<object>? StepsToValue(ReadOnlySpan<string> path, StringComparison comparison) =>
        Resolve(path, comparison) is var (steps, type) && InputShape.IsLeaf(Lists.ItemTypeOf(type) ?? type) ? steps : null;

    /// <summary>In <c>@foreach (var line in input.Lines)</c>, the field <c>line.Name</c> would otherwise be taken for the input's own name.</summary>
    private void RequireOneVariable(string prefix, string field)
    {
        firstWithPrefix ??= (prefix, field);
        if (firstWithPrefix.Value.Prefix != prefix)
        {
            throw new RouteStatusException(
                400,
                $"The fields '{firstWithPrefix.Value.Field}' and '{field}' are of two objects. Bind each through the form's model, as in input.Lines[index].Name."
            );
        }
    }
}
