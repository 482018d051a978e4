using System.Collections;
using System.Diagnostics.CodeAnalysis;

namespace FileRouting.Binding;

/// <summary>The types that hold several values: an array, a <c>List</c>, and the interfaces that an array implements.</summary>
internal static class Lists
{
    private static readonly Type[] Definitions =
    [
        typeof(List<>),
        typeof(IEnumerable<>),
        typeof(ICollection<>),
        typeof(IList<>),
        typeof(IReadOnlyCollection<>),
        typeof(IReadOnlyList<>),
    ];

    /// <summary>Null for a type that is no list.</summary>
    public static Type? ItemTypeOf(Type type)
    {
        if (type.IsSZArray)
        {
            return type.GetElementType();
        }

        return type.IsGenericType && Definitions.Contains(type.GetGenericTypeDefinition()) ? type.GenericTypeArguments[0] : null;
    }

    [UnconditionalSuppressMessage("Trimming", "IL2067", Justification = "The constructor of List is in use in every app.")]
    [UnconditionalSuppressMessage(
        "AOT",
        "IL3050",
        Justification = "Only an interface needs an array type that the app has not named, and those of classes are shared."
    )]
    public static IList Make(Type type, IReadOnlyList<object?> items)
    {
        if (!type.IsArray && !type.IsInterface)
        {
            var list = (IList)Activator.CreateInstance(type)!;
            foreach (var item in items)
            {
                list.Add(item);
            }

            return list;
        }

        var array = type.IsArray
            ? Array.CreateInstanceFromArrayType(type, items.Count)
            : Array.CreateInstance(ItemTypeOf(type)!, items.Count);
        for (var i = 0; i < items.Count; i++)
        {
            array.SetValue(items[i], i);
        }

        return array;
    }
}
