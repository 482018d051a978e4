namespace FileRouting.Patterns;

internal enum FileFormat
{
    Other,
    Razor,
    Markdown,
    Mdx,
    Html,
    CSharp,
}
