using System.Text.RegularExpressions;

namespace FileRouting.Tasks.Building;

/// <summary>
/// Under <c>dotnet watch</c>, keeps the earlier overloads of a link whose page has gained or lost a query value. Code that has not been
/// edited still calls the one that it was compiled with, and removing one that a hot reload added would restart the app.
/// </summary>
internal sealed class EarlierLinks
{
    private const string LowPriority = "        [global::System.Runtime.CompilerServices.OverloadResolutionPriority(-1)]\n";

    private static readonly Regex Link = new(
        @"(?m)^ {8}public static string (?<name>\w+)\((?<parameters>.*?)\) => (?<target>[\w.:]+\(""[^""]*"").*\n"
    );

    /// <summary>Each overload that has been written, by its link and then by the types of its parameters.</summary>
    private readonly Dictionary<string, Dictionary<string, string>> written = new(StringComparer.Ordinal);

    /// <summary>Whether the last code has one, and so is not what a build would write.</summary>
    public bool HasKeptAny { get; private set; }

    public string AddTo(string code)
    {
        var links = Link.Matches(code).Cast<Match>().ToLookup(link => link.Groups["name"].Value + " " + link.Groups["target"].Value);
        foreach (var gone in written.Keys.Where(key => !links.Contains(key)).ToList())
        {
            written.Remove(gone);
        }

        var kept = new Dictionary<int, string>();
        foreach (var overloads in links)
        {
            var known = written.GetOrAdd(overloads.Key, _ => []);
            var current = overloads.GroupBy(TypesOf).ToDictionary(same => same.Key, same => same.First().Value);

            // One that names a type which no link has any more might not compile.
            var earlier = known
                .Where(old => !current.ContainsKey(old.Key) && old.Key.Split(',').All(type => IsStillThere(type, code)))
                .ToList();
            kept[overloads.Last().Index] = string.Concat(earlier.Select(old => LowPriority + old.Value));
            written[overloads.Key] = current.Concat(earlier).ToDictionary(pair => pair.Key, pair => pair.Value);
        }

        HasKeptAny = kept.Values.Any(text => text.Length > 0);
        return HasKeptAny ? Link.Replace(code, link => link.Value + (kept.TryGetValue(link.Index, out var more) ? more : "")) : code;
    }

    /// <summary>Two overloads cannot differ only in names or in the nullability of a reference.</summary>
    private static string TypesOf(Match link) =>
        string.Join(
            ",",
            link.Groups["parameters"]
                .Value.Replace(" = null", "")
                .Replace("?", "")
                .Split(',')
                .Select(parameter => parameter.Trim().Split(' ')[0])
        );

    private static bool IsStillThere(string type, string code) =>
        (type is "" or [>= 'a' and <= 'z', ..] && !type.Contains('.')) || code.Contains(type);
}
