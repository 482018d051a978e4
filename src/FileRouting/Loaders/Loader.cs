using System.Diagnostics.CodeAnalysis;
using FileRouting.Table;
using Microsoft.AspNetCore.Components;

namespace FileRouting.Loaders;

/// <summary>The <c>Load</c> of a <see cref="DataPage{T}"/> or <see cref="DataLayout{T}"/>.</summary>
internal sealed class Loader(BoundMethod method, Type dataType)
{
    public BoundMethod Method => method;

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
            BoundMethod.Find(file.Component, "Load", file) ?? throw new InvalidOperationException($"{file.Path} has Data and no loader. Add a static Load method that returns it."),
            data.GenericTypeArguments[0]);
    }
}

/// <summary>Marks the two base classes that have a loader.</summary>
internal interface IHasData;
