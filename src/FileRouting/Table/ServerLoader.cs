using System.Diagnostics.CodeAnalysis;
using FileRouting.Patterns;

namespace FileRouting.Table;

/// <summary>A <c>.load.cs</c> file: the <c>Load</c> of the component at the same path, which is usually in the <c>.Client</c> project.</summary>
internal sealed class ServerLoader(RouteFile file, [DynamicallyAccessedMembers(Reflected.Methods)] Type type, string role)
{
    private RouteFile? component;

    public RouteFile File => file;

    public RouteMethod Method { get; } = RouteMethod.Find(type, "Load", file)!;

    /// <summary>Gives each component its loader. A loader that has no component is left for <see cref="Check"/>.</summary>
    public static void Pair(List<RouteFile> files)
    {
        ILookup<string?, RouteFile>? byFolder = null;
        foreach (var loader in files.Where(file => file.Kind == FileKind.Loader).Select(file => file.ServerLoader!))
        {
            byFolder ??= files.Where(file => file.Component is not null).ToLookup(file => file.FolderKey, StringComparer.OrdinalIgnoreCase);
            var neighbours = byFolder[loader.File.FolderKey];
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
                $"{file.Path} is the loader of {FileNames.ComponentOfLoader(file.Path)}, and there is no such file here or in a mounted project. Give the two the same path, or remove the loader."
            );
        }

        var cause = component switch
        {
            _ when component.ServerLoader != this => $"{component.ServerLoader!.File.Path} is its loader too. Keep one",
            { Loader: null } => "that file has no Data. Have it inherit DataPage<T> or DataLayout<T>",
            { Loader.IsOnServer: false } => "that file has a Load of its own. Keep one",
            { Loader.DataType: var wanted } when !Plain(wanted).IsAssignableFrom(Plain(ResultType)) =>
                $"it returns {Plain(ResultType).Name}, and that file's Data is {wanted.Name}. Change one of the two",
            _ => null,
        };
        if (cause is not null)
        {
            throw new InvalidOperationException($"{file.Path} is the loader of {component.Id}, but {cause}.");
        }
    }

    private static Type Plain(Type type) => Nullable.GetUnderlyingType(type) ?? type;

    private Type ResultType =>
        Method.Info.ReturnType is { IsGenericType: true } task
        && task.GetGenericTypeDefinition() is var kind
        && (kind == typeof(Task<>) || kind == typeof(ValueTask<>))
            ? task.GenericTypeArguments[0]
            : Method.Info.ReturnType;

    private RouteFile? Choose(IEnumerable<RouteFile> neighbours)
    {
        var name = Path.GetFileName(FileNames.ComponentOfLoader(file.Path));
        var layouts = neighbours.Where(other => other.Kind == FileKind.Layout);
        if (file.FolderKey is null)
        {
            return layouts.FirstOrDefault(layout => Path.GetFileName(layout.Path).Equals(name, StringComparison.OrdinalIgnoreCase));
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
