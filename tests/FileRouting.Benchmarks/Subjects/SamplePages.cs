namespace FileRouting.Benchmarks.Subjects;

/// <summary>Writes an ordinary page for a route, in the language of each subject.</summary>
internal static class SamplePages
{
    /// <summary>Markdown pages take these in turn, so a site pays for preparing each grammar.</summary>
    private static readonly string[] CodeBlocks =
    [
        "```bash\n# Build it\ndotnet publish -c Release -o \"$OUT\" && ls -l \"$OUT\"\n```",
        "```yaml\nsteps:\n  - name: Build # first\n    run: dotnet build\n```",
        "```toml\n[server]\nport = 8080\nname = \"notes\"\n```",
        "```json\n{ \"name\": \"notes\", \"port\": 8080, \"open\": true }\n```",
        "```diff\n@@ -1 +1 @@\n-port = 80\n+port = 8080\n```",
        "```dockerfile\nFROM sdk AS build\nRUN dotnet publish -o /app\n```",
        "```razor\n@page \"/a\"\n<p class=\"note\">@note.Title</p>\n@code { int count = 1; }\n```",
        "```sql\nSELECT COUNT(*) FROM notes WHERE title = 'One';\n```",
        "```python\ndef total(orders):\n    return sum(order.price for order in orders)\n```",
        "```ts\nconst total = (prices: number[]) => prices.reduce((a, b) => a + b, 0);\n```",
        "```rust\nfn main() {\n    println!(\"{}\", 1 + 2);\n}\n```",
        "```go\nfunc main() {\n    fmt.Println(\"total\", 1+2)\n}\n```",
        "```ruby\ndef total(orders)\n  orders.sum(&:price)\nend\n```",
    ];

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

            {{CodeBlocks[number % CodeBlocks.Length]}}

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
