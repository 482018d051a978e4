using System.Diagnostics.CodeAnalysis;
using Microsoft.AspNetCore.Components;

namespace FileRouting.Tree;

/// <summary>The <c>Load</c> of a <c>DataPage</c> or a <c>DataLayout</c>.</summary>
internal sealed class Loader(RouteMethod? method, Type dataType, bool isOnServer)
{
    /// <summary>Null in the browser for a loader that stays on the server.</summary>
    public RouteMethod? Method => method;

    /// <summary>Whether the component has no <c>Load</c> of its own, and so needs a <c>.load.cs</c> file.</summary>
    public bool IsOnServer => isOnServer;

    public Type DataType => dataType;

    /// <summary>The component that hands a layout's data to the pages below it.</summary>
    [DynamicallyAccessedMembers(Reflected.Component)]
    public Type Cascade
    {
        [DynamicDependency(Reflected.Component, typeof(CascadingValue<>))]
        [UnconditionalSuppressMessage("AOT", "IL3050", Justification = "Pages do not run under Native AOT.")]
        [UnconditionalSuppressMessage("Trimming", "IL2078", Justification = "Kept by the dependency above.")]
        get => field ??= typeof(CascadingValue<>).MakeGenericType(dataType);
    }

    public static InvalidOperationException Missing(RouteFile file) =>
        new(
            $"{file.Id} has Data and no loader. Give it a static Load method, or add {Path.ChangeExtension(file.Path, ".load.cs")} to the server's project."
        );

    public static Loader? Find(ComponentFile file)
    {
        if (!typeof(IHasData).IsAssignableFrom(file.Component))
        {
            return null;
        }

        var data = file.Component;
        while (data.BaseType != typeof(ComponentBase) && data.BaseType != typeof(LayoutComponentBase))
        {
            data = data.BaseType!;
        }

        var own = RouteMethod.Find(file.Component, "Load", file);
        return new Loader(own ?? file.ServerLoader?.Method, data.GenericTypeArguments[0], isOnServer: own is null);
    }
}

/// <summary>Marks the two base classes that have a loader.</summary>
internal interface IHasData;
