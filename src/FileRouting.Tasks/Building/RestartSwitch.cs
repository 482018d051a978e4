using System.Globalization;
using System.Text;

namespace FileRouting.Tasks.Building;

/// <summary>
/// Makes <c>dotnet watch</c> restart the app when generated code loses a member that a hot reload added. Roslyn can crash
/// the whole watch on such a delete. A changed enum value is an edit that it refuses before it gets that far.
/// It also restarts for any change to a tree that has <see cref="CompiledTree.UsesUtf8Literals"/>.
/// </summary>
internal sealed class RestartSwitch
{
    public const string FileName = "RouteWatch.g.cs";

    /// <summary>Members that the running app is certain to have been compiled with.</summary>
    private HashSet<string>? compiled;
    private HashSet<string> last = [];
    private string lastData = "";

    public EarlierLinks EarlierLinks { get; } = new();

    /// <summary>The switch must be in the app from the start, and never changes outside a watch.</summary>
    public static void Provide(OutputFolder output)
    {
        if (output.Read(FileName) is not { } bytes || !IsWhole(Encoding.UTF8.GetString(bytes)))
        {
            output.Write(FileName, new OutputText(Text(0)));
        }
    }

    /// <summary>Takes the generated code that is about to be written.</summary>
    public void Before(OutputFolder output, CompiledTree tree, string code)
    {
        var members = Members(code);
        var data = tree.UsesUtf8Literals ? Fingerprint.Of(code + string.Concat(tree.Files.Select(file => file.Code.GeneratedRazor))) : "";
        var lost = compiled is null ? null : last.FirstOrDefault(member => !members.Contains(member) && !compiled.Contains(member));
        var changesUtf8Data = compiled is not null && data != lastData;
        if (lost is not null || changesUtf8Data)
        {
            // The SDK would blame the file of the switch.
            Console.WriteLine(
                "FileRouting: the app restarts, because "
                    + (
                        lost is null
                            ? "its content is too large to hot reload."
                            : $"hot reload cannot remove what it has added: {lost[lost.LastIndexOf('\n')..].Trim()}"
                    )
            );
            output.Write(FileName, new OutputText(Text(Environment.TickCount)));
            compiled = null;
        }

        (compiled ??= [.. members]).IntersectWith(members);
        (last, lastData) = (members, data);
    }

    private static string Text(int value) =>
        $"{CSharpText.Header}\n// A new value makes dotnet watch restart the app.\nfile enum Restart : uint {{ Now = 0x{value.ToString("X8", CultureInfo.InvariantCulture)} }}\n";

    private static bool IsWhole(string text) =>
        int.TryParse(
            text[(text.LastIndexOf('x') + 1)..].TrimEnd(' ', '}', '\n'),
            NumberStyles.AllowHexSpecifier,
            CultureInfo.InvariantCulture,
            out var value
        )
        && text == Text(value);

    private static HashSet<string> Members(string code)
    {
        var members = new HashSet<string>(StringComparer.Ordinal);
        var owner = "";
        foreach (var line in code.Split('\n').Select(line => line.TrimStart()))
        {
            if (line.StartsWith("namespace ", StringComparison.Ordinal) || line.StartsWith("partial class ", StringComparison.Ordinal))
            {
                owner = line[0] == 'n' ? line : owner + line;
            }
            else if (
                line.StartsWith("p", StringComparison.Ordinal)
                || (line.StartsWith("[global::", StringComparison.Ordinal) && line[^1] != ']')
            )
            {
                members.Add(owner + '\n' + (line.IndexOf(" => ", StringComparison.Ordinal) is > 0 and var body ? line[..body] : line));
            }
        }

        return members;
    }
}
