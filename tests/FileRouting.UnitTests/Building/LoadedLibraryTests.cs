using System.Reflection;
using System.Runtime.Loader;
using Microsoft.Build.Framework;

namespace FileRouting.UnitTests.Building;

/// <summary>Loading a library takes longer than a small run, so the task loads each only for a file that needs it.</summary>
public sealed class LoadedLibraryTests : IDisposable
{
    private readonly string root = Directory.CreateTempSubdirectory("filerouting-unit-").FullName;

    public void Dispose() => Directory.Delete(root, recursive: true);

    [Fact]
    public void An_app_with_no_Markdown_loads_no_library() =>
        Assert.Empty(
            LibrariesLoadedFor(
                ("Index.razor", "@*---\ntitle: Home\n---*@\n<h1>Home</h1>"),
                ("About.html", "---\ntitle: About\n---\n<pre>if</pre>"),
                ("_Layout.razor", "@Body")
            )
        );

    [Fact]
    public void Markdown_with_no_code_loads_Markdig_alone() => Assert.Equal(["Markdig"], LibrariesLoadedFor(("A.md", "# A")));

    [Fact]
    public void A_block_of_TOML_or_YAML_loads_the_highlighter_and_no_reader_of_front_matter() =>
        Assert.Equal(["ColorCode.Core", "Markdig"], LibrariesLoadedFor(("A.md", "```toml\na = 1\n```\n```yaml\na: [1]\n```")));

    private string[] LibrariesLoadedFor(params (string Name, string Text)[] pages)
    {
        var folder = Directory.CreateDirectory(Path.Combine(root, "Pages")).FullName;
        Array.ForEach(pages, page => File.WriteAllText(Path.Combine(folder, page.Name), page.Text));
        var context = new TaskContext();
        var type = context.LoadFromAssemblyPath(typeof(GenerateRouteTree).Assembly.Location).GetType(typeof(GenerateRouteTree).FullName);
        var task = (ITask)Activator.CreateInstance(type);
        task.BuildEngine = DispatchProxy.Create<IBuildEngine, QuietEngine>();
        type.GetProperty(nameof(GenerateRouteTree.ProjectFile)).SetValue(task, Path.Combine(root, "App.csproj"));
        type.GetProperty(nameof(GenerateRouteTree.OutputDir)).SetValue(task, "obj");
        type.GetProperty(nameof(GenerateRouteTree.HasRazor)).SetValue(task, true);
        type.GetProperty(nameof(GenerateRouteTree.HasServer)).SetValue(task, true);
        Assert.True(task.Execute());
        return [.. context.Assemblies.Except([type.Assembly]).Select(assembly => assembly.GetName().Name).Order(StringComparer.Ordinal)];
    }

    /// <summary>Loads the task's libraries afresh, and shares .NET and MSBuild, as MSBuild does.</summary>
    private sealed class TaskContext : AssemblyLoadContext
    {
        protected override Assembly Load(AssemblyName assemblyName)
        {
            var isShared = assemblyName.Name.Split('.')[0] is "System" or "Microsoft" or "netstandard";
            return isShared ? null : LoadFromAssemblyPath(Path.Combine(AppContext.BaseDirectory, assemblyName.Name + ".dll"));
        }
    }

#pragma warning disable CA1852 // DispatchProxy derives from it.
    private class QuietEngine : DispatchProxy
#pragma warning restore CA1852
    {
        protected override object Invoke(MethodInfo targetMethod, object[] args) => targetMethod.ReturnType == typeof(bool) ? false : null;
    }
}
