using System.Net;
using AngleSharp.Html.Parser;
using FileRouting.Benchmarks.Measuring;

namespace FileRouting.Benchmarks.Rows;

/// <summary>A post and the page after it: an action, against a Blazor form that redirects, on a page with the same data.</summary>
internal static class ActionRow
{
    private const int Posts = 1_000;
    private const string Fields =
        """<InputText @bind-Value="input.Text" /><ValidationMessage For="() => input.Text" /><button>Add</button>""";
    private const string Usings = "@using System.ComponentModel.DataAnnotations\n@using Microsoft.AspNetCore.Components.Forms\n";

    public static async IAsyncEnumerable<Figure> RunAsync(Fixtures fixtures)
    {
        var app = await Workshop.BlankAsync("--interactivity", "None");
        app.Write(
            "Note.cs",
            """public class Note { [System.ComponentModel.DataAnnotations.Required] public string Text { get; set; } = ""; public static int Loads; }"""
        );
        app.Write(
            "Pages/Ours.razor",
            $$"""
            {{Usings}}@inherits DataPage<int>
            <h1>@Data</h1>
            <RouteForm Model="new Note()" Context="input">{{Fields}}</RouteForm>
            @code {
                static int Load() => ++Note.Loads;
                [RouteAction] static void Add(Note input) { }
            }
            """
        );
        app.Write(
            "Stock.razor",
            $$"""
            @page "/stock"
            {{Usings}}@inject NavigationManager Navigation
            <h1>@data</h1>
            <EditForm Model="input" FormName="add" OnValidSubmit="Add"><DataAnnotationsValidator />{{Fields}}</EditForm>
            @code {
                int data;
                [SupplyParameterFromForm] Note input { get; set; } = null!;
                protected override void OnInitialized() => (data, input) = (++Note.Loads, input ?? new());
                void Add() => Navigation.Refresh();
            }
            """
        );
        await app.PublishAsync();
        using var site = await app.ServeAsync(("Logging__LogLevel__Default", "Warning"));
        using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false, CookieContainer = new CookieContainer() })
        {
            BaseAddress = new(site.Origin),
        };

        var (ours, stock) = (await PosterAsync(client, "/ours"), await PosterAsync(client, "/stock"));
        var loads = -int.Parse(Heading(await ours()), null) + int.Parse(Heading(await ours()), null);
        yield return new Figure("Loads for an action and the page after it", $"{loads}", "", loads, "in all", Goal.AtMost(1));

        Func<Task<double>>[] subjects = [() => TimeAsync(ours), () => TimeAsync(stock)];
        await Sampler.MediansAsync(fixtures.Scale.SlowRounds, subjects);
        var times = await Sampler.MediansAsync(fixtures.Scale.CloseRounds, subjects);
        yield return Figure.TimeAgainst(
            $"{Posts:N0} actions, each with the page after it",
            times[0],
            "`EditForm` that redirects",
            times[1],
            must: 1.0
        );
    }

    private static string Heading(string html) => new HtmlParser().ParseDocument(html).QuerySelector("h1").TextContent;

    private static Task<double> TimeAsync(Func<Task<string>> post) =>
        Sampler.MillisecondsAsync(async () =>
        {
            for (var done = 0; done < Posts; done++)
            {
                await post();
            }
        });

    private static async Task<Func<Task<string>>> PosterAsync(HttpClient client, string url)
    {
        var inputs = new HtmlParser().ParseDocument(await client.GetStringAsync(url)).QuerySelectorAll("input");
        var fields = inputs.ToDictionary(input => input.GetAttribute("name"), input => input.GetAttribute("value"));
        fields["input.Text"] = "A note";
        return async () =>
        {
            using var reply = await client.PostAsync(url, new FormUrlEncodedContent(fields));
            Assert.Equal((HttpMethod.Get, HttpStatusCode.OK), (reply.RequestMessage.Method, reply.StatusCode));
            return await reply.Content.ReadAsStringAsync();
        };
    }
}
