namespace AppNamespace;

// The page or layout at the same path in the .Client project inherits DataPage<string> or DataLayout<string>, and has no Load.
public static class ClassNameLoaderUniqueSuffix
{
    // Take the path's values and services as parameters. Null is a 404. What it returns goes to the browser as JSON.
    public static string? Load() => "Hello";
}
