namespace FileRouting.Benchmarks.Subjects;

/// <summary>Writes an ordinary page for a route, in the language of each subject.</summary>
internal static class SamplePages
{
    public static void WriteOurs(TestApp app, SampleRoute route) =>
        app.Write(
            $"Pages/{route.Folder}{(route.IsDynamic ? "/[id=int]" : "")}.razor",
            $"""
            @*
            ---
            title: Page {route.Number}
            description: What page {route.Number} is about
            ---
            *@
            {Razor(route, "")}
            """
        );

    public static void WriteStock(TestApp app, SampleRoute route) =>
        app.Write(
            $"Pages/{route.Folder}{(route.IsDynamic ? "/Detail" : "")}.razor",
            $"""
            @page "{route.Spell("{Id:int}")}"
            <PageTitle>Page {route.Number}</PageTitle>
            <HeadContent><meta name="description" content="What page {route.Number} is about" /></HeadContent>
            {Razor(route, route.IsDynamic ? "[Parameter] public int Id { get; set; }" : "")}
            """
        );

    public static void WriteTanStack(TestApp app, SampleRoute route) =>
        app.Write(
            $"src/routes{route.Spell("$id")}.tsx",
            $$"""
            import { createFileRoute } from '@tanstack/react-router'

            export const Route = createFileRoute('{{route.Spell("$id")}}')({
              head: () => ({ meta: [{ title: 'Page {{route.Number}}' }] }),
              component: Page,
            })

            {{React(route)}}
            """
        );

    public static void WriteNext(TestApp app, SampleRoute route) =>
        app.Write(
            $"app{route.Spell("[id]")}/page.js",
            $$"""
            export const metadata = { title: 'Page {{route.Number}}', description: 'What page {{route.Number}} is about' }

            export default {{React(route)}}
            """
        );

    public static void WriteMarkdown(TestApp app, int number, string ending = "") =>
        app.Write(
            $"Pages/Docs/Part{number / 20}/note-{number}.md",
            $$"""
            ---
            title: Note {{number}}
            description: What note {{number}} is about
            order: {{number}}
            ---
            # Note {{number}}

            Some *ordinary* text, with `code`, and a link to [the first note of this part](./note-{{number / 20 * 20}}.md).

            ## Steps

            1. Read the **first** step.
            2. Then take the second.

            ```csharp
            var total = orders.Sum(order => order.Price) + {{number}};
            ```

            | Name | Value |
            |---|---|
            | number | {{number}} |

            {{ending}}
            """
        );

    private static string Razor(SampleRoute route, string parameter) =>
        $$"""
            @using System.Globalization
            @inject NavigationManager Navigation

            <h1>{{route.Heading}}</h1>
            <p>You are at @Navigation.Uri{{(route.IsDynamic ? ", with item @Id" : "")}}.</p>
            <ul>
                @foreach (var name in names)
                {
                    <li>@Label(name)</li>
                }
            </ul>

            @code {
                private readonly string[] names = ["one", "two", "three"];
                {{parameter}}

                private static string Label(string name) => name.ToUpper(CultureInfo.InvariantCulture);
            }
            """;

    private static string React(SampleRoute route) =>
        $$"""
            function Page() {
              const names = ['one', 'two', 'three']
              return (
                <>
                  <h1>{{route.Heading}}</h1>
                  <ul>{names.map((name) => <li key={name}>{name.toUpperCase()}</li>)}</ul>
                </>
              )
            }
            """;
}
