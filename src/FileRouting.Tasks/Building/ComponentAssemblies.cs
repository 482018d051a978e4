using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;

namespace FileRouting.Tasks.Building;

/// <summary>Lists the components of Blazor's assemblies from their metadata, without loading them.</summary>
internal static class ComponentAssemblies
{
    private const string ComponentInterface = "IComponent";

    /// <summary>The name of each public component, as a tag has it. Null when there is no assembly, or one cannot be read.</summary>
    public static HashSet<string>? ReadNames(IReadOnlyList<string> paths)
    {
        try
        {
            var types = paths.SelectMany(ReadTypes).ToList();
            var components = new HashSet<string> { ComponentInterface };
            int count;
            do
            {
                count = components.Count;
                components.UnionWith([.. types.Where(type => type.Bases.Any(components.Contains)).Select(type => type.Name)]);
            } while (components.Count > count);

            components.Remove(ComponentInterface);
            return components.Count == 0 ? null : [.. components.Select(name => name.Split('`')[0])];
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or BadImageFormatException)
        {
            // The C# compiler reports a reference that cannot be read.
            return null;
        }
    }

    private static List<PublicType> ReadTypes(string path)
    {
        using var image = new PEReader(File.OpenRead(path));
        var reader = image.GetMetadataReader();
        return
        [
            .. from type in reader.TypeDefinitions.Select(reader.GetTypeDefinition)
            where (type.Attributes & TypeAttributes.VisibilityMask) == TypeAttributes.Public
            let interfaces = type.GetInterfaceImplementations().Select(each => reader.GetInterfaceImplementation(each).Interface)
            select new PublicType(reader.GetString(type.Name), [.. interfaces.Append(type.BaseType).Select(each => NameOf(each, reader))]),
        ];
    }

    private static string NameOf(EntityHandle type, MetadataReader reader) =>
        type.Kind switch
        {
            _ when type.IsNil => "",
            HandleKind.TypeDefinition => reader.GetString(reader.GetTypeDefinition((TypeDefinitionHandle)type).Name),
            HandleKind.TypeReference => reader.GetString(reader.GetTypeReference((TypeReferenceHandle)type).Name),
            _ => NameOf(GenericTypeOf((TypeSpecificationHandle)type, reader), reader),
        };

    /// <summary>The signature of a base such as <c>InputBase&lt;bool&gt;</c> has two bytes that mark a generic class, and then that class.</summary>
    private static EntityHandle GenericTypeOf(TypeSpecificationHandle type, MetadataReader reader)
    {
        var signature = reader.GetBlobReader(reader.GetTypeSpecification(type).Signature);
        signature.Offset += 2;
        return signature.ReadTypeHandle();
    }

    private sealed record PublicType(string Name, string[] Bases);
}
