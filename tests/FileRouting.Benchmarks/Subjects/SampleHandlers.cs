namespace FileRouting.Benchmarks.Subjects;

/// <summary>Writes the same class with one handler for a route, as a <c>.route.cs</c> file and as a plain one.</summary>
internal static class SampleHandlers
{
    public static void WriteOurs(TestApp app, SampleRoute route) =>
        app.Write($"Pages/{route.Folder}{(route.IsDynamic ? "/[id=int]" : "")}.route.cs", Class(route));

    public static void WriteStock(TestApp app, SampleRoute route) => app.Write($"Handlers/{route.Folder}.cs", Class(route));

    public static TestApp MapInProgram(TestApp app, int routes)
    {
        var calls = SampleRoute.First(routes).Select(route => $"app.MapGet(\"{route.Spell("{id:int}")}\", Handler{route.Number}.Get);\n");
        return app.Replace("Program.cs", "app.Run();", string.Concat(calls) + "app.Run();");
    }

    private static string Class(SampleRoute route) =>
        $$"""
            public static class Handler{{route.Number}}
            {
                public static string Get({{(route.IsDynamic ? "int id" : "")}}) => "{{route.Heading}}";
            }
            """;
}
