using FileRouting.Compiler.Model;
using FileRouting.Compiler.Syntax;
using FileRouting.Patterns;

namespace FileRouting.Compiler.Emit;

/// <summary>One method of <c>Urls</c> or <c>Modals</c>.</summary>
internal sealed record TypedLink(TreeFile File, RouteUrl Url, string ClassName, string Name, IReadOnlyList<QueryParameter> Query)
{
    public bool IsModal => File.Kind == FileKind.Modal;

    public string FullName => ClassName + "." + Name;
}

/// <summary>A query value's name in the URL, and the property or parameter that receives it.</summary>
internal sealed record QueryParameter(string Key, Declaration Declaration);
