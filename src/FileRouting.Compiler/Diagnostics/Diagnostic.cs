namespace FileRouting.Compiler.Diagnostics;

/// <summary>One error or warning.</summary>
internal sealed record Diagnostic(string Code, SourceLocation Location, string Message)
{
    public string File => Location.File;

    public int Line => Location.Line;

    public int Column => Location.Column;

    /// <summary>Codes from FR1001 are errors, and codes from FR2001 are warnings. FR1015 is a warning while the user edits.</summary>
    public bool IsError { get; init; } = Code[2] == '1';

    public override string ToString() => $"{Location} : {(IsError ? "error" : "warning")} {Code}: {Message}";
}
