using System.Text;

namespace FileRouting.Resolving;

/// <summary>One value of a path. <paramref name="Text"/> is decoded, and null for an optional value that is absent.</summary>
internal readonly record struct RouteValue(string Name, string? Text, ParameterConstraint? Constraint)
{
    public object? Typed => Text is null || Constraint?.ValueType is null ? Text : Constraint.Read(Text);

    /// <summary>The same for every spelling of one value, such as <c>007</c> and <c>7</c>.</summary>
    public string? CanonicalText => Typed is { } value ? ValueText.Format(value) : Text;
}

/// <summary>The values of a matched path.</summary>
internal sealed class RouteValues(RouteValue[] all)
{
    public static readonly RouteValues None = new([]);

    public RouteValue[] All => all;

    /// <summary>The values of a path that has matched an entry, from the texts of its dynamic segments.</summary>
    public static RouteValues From(UrlEntry<RouteFile> entry, List<string>? texts, string path)
    {
        var parts = entry.Pattern.Parameters;
        if (parts.Length > 0 && parts[^1] == TableBuilder.Anything.Parts[0])
        {
            // The catch-all that gives a not-found page every URL of its folder is no parameter of the user's.
            parts = parts[..^1];
        }

        if (parts.Length == 0)
        {
            return None;
        }

        var found = texts is null ? [] : entry.Values(texts);
        if (entry.Shape.Segments is [.., { IsFromTemplate: true, Kind: SegmentKind.CatchAll }] && path.EndsWith('/'))
        {
            // ASP.NET Core gives a catch-all the rest of the path as it is.
            found = [.. found[..^1], found[^1] + "/"];
        }

        var values = new RouteValue[parts.Length];
        for (var i = 0; i < parts.Length; i++)
        {
            var place = entry.Shape == entry.Pattern ? i : Array.IndexOf(entry.Shape.Parameters, parts[i]);
            values[i] = new RouteValue(parts[i].Text, place < 0 ? parts[i].Default : found[place], parts[i].Constraint);
        }

        return new RouteValues(values);
    }

    /// <summary>Values that have already been matched, such as those that ASP.NET Core found for a <c>@page</c> template.</summary>
    public static RouteValues From(RouteFile file, IEnumerable<KeyValuePair<string, string?>> texts) =>
        new([
            .. texts.Select(pair => new RouteValue(
                pair.Key,
                pair.Value,
                file.Patterns.Select(pattern => pattern.FindParameter(pair.Key)?.Constraint).FirstOrDefault(rule => rule is not null)
            )),
        ]);

    public RouteValue? Find(string name)
    {
        foreach (var value in all)
        {
            if (UrlPattern.SameName(value.Name, name))
            {
                return value;
            }
        }

        return null;
    }

    /// <summary>Replaces <c>{slug}</c> with that route value, in one pass. Other braces stay.</summary>
    public string? Fill(string? text, bool inUrl = false) =>
        Fill(text, inUrl ? static value => Uri.EscapeDataString(value.Text ?? "") : static value => value.Text);

    /// <inheritdoc cref="Fill(string?, bool)"/>
    public string? Fill(string? text, Func<RouteValue, string?> write)
    {
        if (text is null || !text.Contains('{'))
        {
            return text;
        }

        var filled = new StringBuilder();
        var pieces = text.Split('{');
        filled.Append(pieces[0]);
        foreach (var piece in pieces.Skip(1))
        {
            if (piece.IndexOf('}') is > 0 and var end && Find(piece[..end]) is { } value)
            {
                filled.Append(write(value)).Append(piece.AsSpan(end + 1));
            }
            else
            {
                filled.Append('{').Append(piece);
            }
        }

        return filled.ToString();
    }

    /// <summary>The texts that fill a pattern, in its order.</summary>
    public object?[] For(UrlPattern pattern) => Array.ConvertAll(pattern.Parameters, part => (object?)Find(part.Text)?.Text);
}
