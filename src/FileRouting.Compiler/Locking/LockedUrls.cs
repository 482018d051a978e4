using System.Text;

namespace FileRouting.Compiler.Locking;

/// <summary>Finds what answers a URL of an older lock today. It works on the text of patterns, since their matchers may be gone.</summary>
internal sealed class LockedUrls
{
    private const int MaxOptionalSegments = 8;

    private readonly Dictionary<string, LockEntry> byRequest = new(StringComparer.OrdinalIgnoreCase);

    public LockedUrls(IEnumerable<LockEntry> entries)
    {
        // As in matching, the route that leaves out the fewest optional segments answers.
        var shapes = entries
            .Where(entry => !entry.IsAction)
            .SelectMany(entry => ShapesOf(entry.Url).Select(shape => (Entry: entry, Shape: shape)));
        foreach (var (entry, shape) in shapes.OrderBy(each => each.Entry.Url.Count(c => c == '/') - each.Shape.Count(c => c == '/')))
        {
            foreach (var method in entry.Methods)
            {
                byRequest.GetOrAdd($"{method} {WithoutNames(shape, keepTypes: true)}", _ => entry);
            }
        }
    }

    /// <summary>Each way to leave out the optional segments of a pattern.</summary>
    public static List<string> ShapesOf(string url)
    {
        List<string> shapes = [""];
        var isModal = url[0] == '?';
        foreach (var segment in url.Split(['/'], StringSplitOptions.RemoveEmptyEntries))
        {
            var required =
                segment is ['[', '[', .., ']'] ? segment[1..^1]
                : segment is ['-', ..] ? segment[1..]
                : segment;
            var isOptional = required != segment && shapes.Count < 1 << MaxOptionalSegments;
            shapes =
            [
                .. shapes.Select(shape => isModal && shape.Length == 0 ? required : shape + "/" + required),
                .. isOptional ? shapes : [],
            ];
        }

        return shapes.ConvertAll(shape => shape.Length == 0 ? "/" : shape);
    }

    /// <summary>A pattern as it is whatever its parameters are called: <c>/blog/[=int]</c> for <c>/blog/[id=int]</c>.</summary>
    public static string WithoutNames(string url, bool keepTypes)
    {
        var (text, isSkipping) = (new StringBuilder(url.Length), false);
        for (var i = 0; i < url.Length; i++)
        {
            isSkipping &= url[i] != ']' && !(keepTypes && url[i] == '=');
            if (!isSkipping || (url[i] == '.' && url[i - 1] is '[' or '.'))
            {
                text.Append(url[i]);
            }

            isSkipping |= url[i] == '[';
        }

        return text.ToString();
    }

    /// <summary>A parameter that has lost its type takes all the values that it took before.</summary>
    public LockEntry? Find(string method, string shape) =>
        byRequest.TryGetValue($"{method} {WithoutNames(shape, keepTypes: true)}", out var entry)
        || byRequest.TryGetValue($"{method} {WithoutNames(shape, keepTypes: false)}", out entry)
            ? entry
            : null;
}
