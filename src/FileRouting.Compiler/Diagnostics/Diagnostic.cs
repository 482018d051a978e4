namespace FileRouting.Compiler.Diagnostics;

/// <summary>One error or warning.</summary>
internal sealed record Diagnostic(string Code, SourceLocation Location, string Message)
{
    public string File => Location.File;

    public int Line => Location.Line;

    public int Column => Location.Column;

    /// <summary>Codes from FR1001 are errors, and codes from FR2001 are warnings.</summary>
    public bool IsError => Code[2] == '1';

    /// <summary>The package carries this page, since there is no site for it to be on.</summary>
    public string HelpPage => "docs/diagnostics.md#" + Code.ToLowerInvariant();

    public override string ToString() => $"{Location} : {(IsError ? "error" : "warning")} {Code}: {Message}";
}
