using System.Diagnostics.CodeAnalysis;

namespace FileRouting.Tree;

/// <summary>A <c>.load.cs</c> file: the <c>Load</c> and the actions of the component at the same path, which is usually in the <c>.Client</c> project.</summary>
internal sealed class LoaderFile : RouteFile
{
    private readonly string role;
    private ComponentFile? component;

    public LoaderFile(string path, [DynamicallyAccessedMembers(Reflected.Methods)] Type type, string role)
        : base(FileKind.Loader, path) =>
        (Method, Actions, this.role) = (RouteMethod.Find(type, "Load", this), RouteMethod.FindActions(type, this), role);

    /// <summary>Null for a file that has only actions.</summary>
    public RouteMethod? Method { get; }

    public RouteMethod[] Actions { get; }

    /// <summary>Gives each component its loader. A loader that has no component is left for <see cref="Check"/>.</summary>
    public static void Pair(List<RouteFile> files)
    {
        ILookup<string?, ComponentFile>? byFolder = null;
        foreach (var loader in files.OfType<LoaderFile>())
        {
            byFolder ??= files.OfType<ComponentFile>().ToLookup(file => file.FolderKey, StringComparer.OrdinalIgnoreCase);
            var neighbours = byFolder[loader.FolderKey];
            loader.component = loader.Choose(neighbours);

            // In the Flat style one component can be both a layout and a page.
            foreach (var same in neighbours.Where(file => file.Component == loader.component?.Component))
            {
                same.ServerLoader ??= loader;
            }
        }
    }

    /// <exception cref="InvalidOperationException">It does not fit its component. The message names both files.</exception>
    public void Check()
    {
        if (component is null)
        {
            throw new InvalidOperationException(
                $"{Path} is the loader of {FileNames.ComponentOfLoader(Path)}, and there is no such file here or in a mounted project. Give the two the same path, or remove the loader."
            );
        }

        var cause = component switch
        {
            _ when component.ServerLoader != this => $"{component.ServerLoader!.Path} is its loader too. Keep one",
            _ when Method is null => null,
            { Loader: null } => "that file has no Data. Have it inherit DataPage<T> or DataLayout<T>",
            { Loader.IsOnServer: false } => "that file has a Load of its own. Keep one",
            { Loader.DataType: var wanted } when !Plain(wanted).IsAssignableFrom(Plain(Method.ResultType)) =>
                $"it returns {Plain(Method.ResultType).Name}, and that file's Data is {wanted.Name}. Change one of the two",
            _ => null,
        };
        if (cause is not null)
        {
            throw new InvalidOperationException($"{Path} is the loader of {component.Id}, but {cause}.");
        }
    }

    private static Type Plain(Type type) => Nullable.GetUnderlyingType(type) ?? type;

    private ComponentFile? Choose(IEnumerable<ComponentFile> neighbours)
    {
        var name = System.IO.Path.GetFileName(FileNames.ComponentOfLoader(Path));
        var layouts = neighbours.Where(other => other is LayoutFile);
        if (FolderKey is null)
        {
            return layouts.FirstOrDefault(layout =>
                System.IO.Path.GetFileName(layout.Path).Equals(name, StringComparison.OrdinalIgnoreCase)
            );
        }

        // A server and its client may each have a layout in one folder. The loader is for the one that lacks a Load.
        var layout = layouts.FirstOrDefault(other => Loader.Find(other) is { IsOnServer: true }) ?? layouts.FirstOrDefault();
        var page = neighbours.FirstOrDefault(other => other.Kind == (role == "Modal" ? FileKind.Modal : FileKind.Page));
        return role switch
        {
            "Layout" => layout,
            "LayoutOrPage" => layout ?? page,
            _ => page,
        };
    }
}
