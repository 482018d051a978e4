namespace FileRouting.Tasks.Diagnostics;

/// <summary>One problem. <see cref="Line"/> is 0 where there is none, and <see cref="File"/> is empty for a setting.</summary>
internal sealed class Diagnostic(string code, string file, int line, string message)
{
    public readonly string Code = code;
    public readonly string File = file;
    public readonly int Line = line;
    public readonly string Message = message;

    public bool IsError => Code[2] == '1';

    /// <summary>The package carries this page, since there is no site for it to be on.</summary>
    public string HelpPage => "docs/diagnostics.md#" + Code.ToLowerInvariant();

    public override string ToString() => $"{File}{(Line > 0 ? $"({Line})" : "")} : {(IsError ? "error" : "warning")} {Code}: {Message}";
}
