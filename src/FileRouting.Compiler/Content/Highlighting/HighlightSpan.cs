namespace FileRouting.Compiler.Content.Highlighting;

/// <summary>A piece of a code block that gets a span. It may lie inside another.</summary>
internal readonly record struct HighlightSpan(int Start, int End, string Class);
