using System.Diagnostics.CodeAnalysis;
using Microsoft.AspNetCore.Components;

namespace FileRouting.Table;

/// <summary>The <c>Load</c> of a <c>DataPage</c> or a <c>DataLayout</c>.</summary>
internal sealed class Loader(RouteMethod method, Type dataType)
{
    public RouteMethod Method => method;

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

    public static Loader? Find(RouteFile file)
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

        return new Loader(
            RouteMethod.Find(file.Component, "Load", file)
                ?? throw new InvalidOperationException($"{file.Path} has Data and no loader. Add a static Load method that returns it."),
            data.GenericTypeArguments[0]
        );
    }
}

/// <summary>Marks the two base classes that have a loader.</summary>
internal interface IHasData;
