namespace AppNamespace;

// The URL comes from the file's path. The class can have any name that no other class has.
public static class ClassNameEndpointUniqueSuffix
{
    // Take the path's values and services as parameters. Add Post, Put, Patch or Delete in the same way.
    public static IResult Get() => TypedResults.Text("Hello");
}
