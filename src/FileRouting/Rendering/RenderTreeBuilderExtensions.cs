using System.Diagnostics.CodeAnalysis;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;

namespace FileRouting.Rendering;

/// <summary>The steps that hand-written render trees repeat. Each takes one sequence number.</summary>
internal static class RenderTreeBuilderExtensions
{
    /// <summary>A component with child content, and perhaps one more parameter.</summary>
    public static void Wrap<[DynamicallyAccessedMembers(Reflected.Component)] T>(
        this RenderTreeBuilder builder,
        int sequence,
        RenderFragment content,
        string? name = null,
        object? value = null
    )
        where T : IComponent
    {
        builder.OpenComponent<T>(sequence);
        builder.AddComponentParameter(0, "ChildContent", content);
        if (name is not null)
        {
            builder.AddComponentParameter(1, name, value);
        }

        builder.CloseComponent();
    }

    /// <summary>A component with one parameter.</summary>
    public static void Component<[DynamicallyAccessedMembers(Reflected.Component)] T>(
        this RenderTreeBuilder builder,
        int sequence,
        string name,
        object? value
    )
        where T : IComponent
    {
        builder.OpenComponent<T>(sequence);
        builder.AddComponentParameter(0, name, value);
        builder.CloseComponent();
    }

    /// <summary>Empty elements, each a name and then its attributes.</summary>
    public static void Elements(this RenderTreeBuilder builder, int sequence, List<string[]> elements)
    {
        foreach (var element in elements)
        {
            builder.Element(sequence, element[0], null, element.AsSpan(1));
        }
    }

    /// <summary>An element with text, and attributes as a name and then a value.</summary>
    public static void Element(
        this RenderTreeBuilder builder,
        int sequence,
        string name,
        string? text,
        params ReadOnlySpan<string> attributes
    )
    {
        builder.OpenElement(sequence, name);
        for (var i = 0; i < attributes.Length; i += 2)
        {
            builder.AddAttribute(0, attributes[i], attributes[i + 1]);
        }

        if (text is not null)
        {
            builder.AddContent(1, text);
        }

        builder.CloseElement();
    }
}
