using System.Reflection;
using System.Runtime.CompilerServices;

namespace FileRouting.Pipeline;

/// <summary>Estimates how much memory an object keeps alive. It reads fields only, so none of the app's code runs.</summary>
internal static class MemorySize
{
    private const int Header = 24;
    private const int Field = 8;

    /// <summary>In bytes. Null as soon as it is past the limit, so the work is bounded too.</summary>
    public static long? Estimate(object root, long limit)
    {
        var seen = new HashSet<object>(ReferenceEqualityComparer.Instance);
        var waiting = new Stack<object>([root]);
        long size = 0;
        while (size <= limit && waiting.TryPop(out var value))
        {
            size += Header;
            if (value is string text)
            {
                size += (long)text.Length * sizeof(char);
            }
            else if (value is Array array)
            {
                var itemType = array.GetType().GetElementType()!;
                size += array.LongLength * RuntimeHelpers.SizeOf(itemType.TypeHandle);
                foreach (var item in size <= limit && MayHoldObjects(itemType) ? array : Array.Empty<object>())
                {
                    Visit(item);
                }
            }
            else
            {
                foreach (var field in InstanceFields.Of(value.GetType()))
                {
                    size += Field;
                    Visit(MayHoldObjects(field.FieldType) ? field.GetValue(value) : null);
                }
            }
        }

        return size <= limit ? size : null;

        void Visit(object? value)
        {
            // What describes code lives as long as the process, whoever holds it.
            if (value is not (null or MemberInfo or Assembly or Module) && (value is ValueType || seen.Add(value)))
            {
                waiting.Push(value);
            }
        }
    }

    private static bool MayHoldObjects(Type type) => !(type.IsPrimitive || type.IsEnum || type.IsPointer || type.IsFunctionPointer);
}
