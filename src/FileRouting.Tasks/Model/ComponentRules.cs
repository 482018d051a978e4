using FileRouting.Patterns;
using FileRouting.Tasks.Diagnostics;
using FileRouting.Tasks.Scanning.Code;

namespace FileRouting.Tasks.Model;

/// <summary>Checks each component of the tree, and works out what its generated partial class must add.</summary>
internal static class ComponentRules
{
    public static void Check(TreeModel tree)
    {
        var bases = new BaseClasses(tree);
        foreach (var entry in tree.Entries)
        {
            if (entry.Kind is null or FileKind.Guard || !entry.HasClass)
            {
                continue;
            }

            var members = entry.Members();
            GeneratedParameters.Assign(tree, entry, members, bases);
            PathValueSources.CheckComponent(tree, entry, members, bases);
            if (entry.Razor is null || !TreeLimits.Hold(tree.Problems, entry.Path, Limits.Parameters, CountParameters(members)))
            {
                continue;
            }

            CheckRole(tree, entry, entry.Razor, members);
            CheckCodeBehind(tree, entry);
            FindLoader(tree, entry, members);
            if (tree.ByPath.TryGetValue(entry.Path + ".js", out var script))
            {
                script.Reason = "it is a component's script";
                entry.Script = tree.Settings.AssetBase + string.Join("/", script.Path.Split('/').Select(Uri.EscapeDataString));
            }
        }

        LayoutChains.CheckCycles(tree);
    }

    private static int CountParameters(List<Declaration> members)
    {
        var count = 0;
        foreach (var member in members)
        {
            count += (member.Attribute("Parameter") ?? member.Attribute("SupplyParameterFromQuery") ?? member.Attribute("EditorRequired")) is null ? 0 : 1;
        }

        return count;
    }

    private static void CheckRole(TreeModel tree, Entry entry, RazorFacts razor, List<Declaration> members)
    {
        if (razor.RenderMode is { } mode && entry.Kind is FileKind.Layout or FileKind.Error or FileKind.Loading)
        {
            tree.Problems.InteractiveFrame(entry.Path, razor.Source.LineAt(mode.Offset));
        }

        if (entry.Kind == FileKind.Layout && entry.DeclaresUrls)
        {
            tree.Problems.WrongCode(entry.Path, 0, "A layout cannot have @page. Move the page to a file of its own.");
        }

        foreach (var member in members)
        {
            if (entry.Kind == FileKind.Page && !entry.DeclaresUrls && member.Attribute("EditorRequired") is not null && !entry.Urls.Exists(url => url.FindParameter(member.Name) is not null))
            {
                tree.Problems.LooksLikeComponent(member.Source.Path, member.Line, $"an [EditorRequired] parameter, {member.Name}");
            }
        }

        if (entry.Kind == FileKind.Page && razor.UsesBody && entry.Stem.Equals("Layout", StringComparison.OrdinalIgnoreCase))
        {
            tree.Problems.NearMiss(entry.Path, "_Layout.razor");
        }
    }

    /// <summary>A partial class of another name compiles, and silently adds nothing to the page: not even its <c>[Authorize]</c>.</summary>
    private static void CheckCodeBehind(TreeModel tree, Entry entry)
    {
        if (entry.Types is [var first, ..] && !entry.Types.Exists(type => type.FullName == entry.FullName))
        {
            tree.Problems.WrongCode(
                first.Source.Path,
                first.Line,
                $"This code-behind declares {first.FullName}, but the class of {entry.File.Name} is {entry.FullName}. Write 'namespace {entry.Namespace};' and 'partial class {entry.ClassName}'.");
        }
    }

    private static void FindLoader(TreeModel tree, Entry entry, List<Declaration> members)
    {
        if (entry.Inherits is not { } inherits || !BaseClasses.HasData(inherits))
        {
            return;
        }

        var loaders = members.FindAll(member => member.IsMethod("Load") && member.Is("static"));
        if (inherits.Contains("DataLayout<") != (entry.Kind == FileKind.Layout) && entry.Reading?.MayBeLayout != true || entry.Kind is FileKind.Loading)
        {
            tree.Problems.WrongCode(entry.Path, 0, entry.Kind == FileKind.Loading ? "_Loading shows at once, so it cannot have a loader. Remove @inherits."
                : $"This file has the wrong base class. Write @inherits {(entry.Kind == FileKind.Layout ? "DataLayout" : "DataPage")}<T>.");
        }
        else if (loaders.Count == 0)
        {
            var instance = members.Find(member => member.IsMethod("Load"));
            tree.Problems.WrongCode(instance?.Source.Path ?? entry.Path, instance?.Line ?? Line(entry, "@inherits"), instance is null
                ? "This file has Data and no loader. Add 'static Task<T?> Load(...)' to its @code."
                : "Load runs before the component exists, so it must be static. Take services as its parameters.");
        }
        else if (Signatures.CheckCallable(tree, loaders, "Load") && Signatures.CheckValues(tree, entry, loaders[0]))
        {
            entry.Loader = loaders[0];
            if (entry.Loader.Type is "void" or "Task" or "ValueTask")
            {
                tree.Problems.WrongCode(entry.Loader.Source.Path, entry.Loader.Line, "Load must return the Data, or a task of it, as in Task<Post?>.");
            }
        }
    }

    private static int Line(Entry entry, string text) => entry.Razor!.Source.LineAt(Math.Max(entry.Razor.Source.Text.IndexOf(text, StringComparison.Ordinal), 0));
}
