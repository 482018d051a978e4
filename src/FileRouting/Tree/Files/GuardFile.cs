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

    /// <summary>The <c>T</c> of a <c>Check</c> that returns a <see cref="GuardResult{T}"/>, or null.</summary>
    public Type? ValueType => Check?.ResultType is { IsGenericType: true } result ? result.GenericTypeArguments[0] : null;

    /// <summary>Whether its <c>Check</c> may give another answer for another URL with the same values of its folder.</summary>
    public bool ReadsBeyondFolder =>
        Array.Exists(Check?.Parameters ?? [], parameter =>
            parameter.Source is ParameterSource.Match or ParameterSource.QueryRecord
            || (parameter.Source == ParameterSource.Url && Folder?.Url.FindParameter(parameter.UrlName) is null)
        );

    /// <summary>Metadata for every route below.</summary>
    public object[] Attributes { get; }

    /// <summary>The attributes that ask for authorization.</summary>
    public object[] Authorization { get; }

    /// <summary>False for the attributes that the compiler adds to a class.</summary>
    public static bool IsMetadata(object attribute) =>
        attribute.GetType().Namespace is not ("System.Runtime.CompilerServices" or "System.Diagnostics");
}
