using System.Globalization;

namespace FileRouting.Tasks.Building;

/// <summary>All that a run tells MSBuild, in a form that can be stored and replayed.</summary>
internal sealed class GenerationResult
{
    /// <summary>The hash of the settings and of every file of the tree.</summary>
    public string Input { get; init; } = "";

    /// <summary>What the run read outside the tree (<see cref="DiskProject.Reads"/>). It is replayed only while each still has its hash.</summary>
    public readonly List<NamedValue> ProjectReads = [];

    /// <summary>Files of the output folder, with their hashes.</summary>
    public readonly List<NamedValue> Written = [];

    /// <summary>Components, with the paths that Razor should see. A generated one is in <see cref="Written"/> too.</summary>
    public readonly List<NamedValue> Components = [];

    /// <summary>The same for files that are excluded, which the project may have removed from its build too.</summary>
    public readonly List<NamedValue> ExcludedComponents = [];

    /// <summary>C# of the tree that the SDK's own globs miss. The values are unused.</summary>
    public readonly List<NamedValue> Sources = [];

    /// <summary>C# that is to be taken out of the build. The values are unused.</summary>
    public readonly List<NamedValue> Samples = [];

    /// <summary>Files to embed, with their resource names.</summary>
    public readonly List<NamedValue> Resources = [];

    public readonly List<Diagnostic> Diagnostics = [];

    private List<NamedValue>[] Lists => [ProjectReads, Written, Components, ExcludedComponents, Sources, Samples, Resources];

    /// <summary>The fields must be ones that <see cref="ToFields"/> of this same build of the task returned.</summary>
    public static GenerationResult FromFields(List<string> fields)
    {
        var result = new GenerationResult { Input = fields[0] };
        var at = 1;
        foreach (var list in result.Lists)
        {
            for (var count = NextNumber(); count > 0; count--)
            {
                list.Add(new NamedValue(Name: Next(), Value: Next()));
            }
        }

        while (at < fields.Count)
        {
            var code = Next();
            var location = new SourceLocation(File: Next(), Line: NextNumber(), Column: NextNumber());
            result.Diagnostics.Add(new Diagnostic(code, location, Message: Next()) { IsError = Next() == "error" });
        }

        return result;

        string Next() => fields[at++];

        int NextNumber() => int.Parse(Next(), CultureInfo.InvariantCulture);
    }

    public List<string> ToFields()
    {
        var fields = new List<string> { Input };
        foreach (var list in Lists)
        {
            fields.Add(Text(list.Count));
            foreach (var item in list)
            {
                fields.Add(item.Name);
                fields.Add(item.Value);
            }
        }

        foreach (var diagnostic in Diagnostics)
        {
            fields.AddRange([diagnostic.Code, diagnostic.File, Text(diagnostic.Line), Text(diagnostic.Column), diagnostic.Message]);
            fields.Add(diagnostic.IsError ? "error" : "warning");
        }

        return fields;

        static string Text(int number) => number.ToString(CultureInfo.InvariantCulture);
    }
}
