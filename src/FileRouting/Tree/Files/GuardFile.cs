using System.Diagnostics.CodeAnalysis;
using Microsoft.AspNetCore.Authorization;

namespace FileRouting.Tree;

/// <summary>One guard class: its attributes and its <c>Check</c>.</summary>
internal sealed class GuardFile : RouteFile
{
    public GuardFile(string path, [DynamicallyAccessedMembers(Reflected.Methods)] Type type)
        : base(FileKind.Guard, path)
    {
        Check = RouteMethod.Find(type, "Check", this);
        Attributes =
        [
            .. type.GetCustomAttributes(inherit: true)
                .Concat(Check?.Attributes ?? [])
                .Where(attribute => attribute is not IAllowAnonymous && IsMetadata(attribute)),
        ];
        Authorization = AuthorizationMetadata.Requirements(Attributes);
    }

    public RouteMethod? Check { get; }

    /// <summary>Metadata for every route below.</summary>
    public object[] Attributes { get; }

    /// <summary>The attributes that ask for authorization.</summary>
    public object[] Authorization { get; }

    /// <summary>False for the attributes that the compiler adds to a class.</summary>
    public static bool IsMetadata(object attribute) =>
        attribute.GetType().Namespace is not ("System.Runtime.CompilerServices" or "System.Diagnostics");
}
