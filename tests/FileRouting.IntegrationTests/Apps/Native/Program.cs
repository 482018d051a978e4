// Plays the browser's side of a BlazorWebView. It visits each URL among its arguments, waits for the text after it, and prints all that rendered.
using System.Text;
using System.Text.Json;
using System.Threading.Channels;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.WebView;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.FileProviders;

var services = new ServiceCollection();
services.AddBlazorWebView();
services.AddFileRouting();

await using var view = new View(services.BuildServiceProvider(validateScopes: true));
await view.AddRootComponentAsync(typeof(FileRouter), "#app", ParameterView.Empty);
for (var i = 0; i < args.Length; i += 2)
{
    view.Visit(args[i], isFirst: i == 0);
    await view.WaitForAsync(args[i + 1]);
}

internal sealed class View(IServiceProvider services)
    : WebViewManager(services, Dispatcher.CreateDefault(), new Uri(Base), new NullFileProvider(), new(), "index.html")
{
    private const string Base = "app://localhost/";
    private const string Prefix = "__bwv:";

    private readonly Channel<JsonElement[]> sent = Channel.CreateUnbounded<JsonElement[]>();

    public void Visit(string url, bool isFirst = false) =>
        Send(isFirst ? ["AttachPage", Base, Base + url.TrimStart('/')] : ["OnLocationChanged", Base + url.TrimStart('/'), null, true]);

    public async Task WaitForAsync(string text)
    {
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(1));
        for (var rendered = ""; !rendered.Contains(text); )
        {
            var message = await sent.Reader.ReadAsync(patience.Token);
            switch (message[0].GetString())
            {
                case "RenderBatch":
                    Console.WriteLine(rendered = Encoding.UTF8.GetString(message[2].GetBytesFromBase64()));
                    Send(["OnRenderCompleted", message[1], null]);
                    break;
                case "BeginInvokeJS":
                    Send(["EndInvokeJS", message[1], true, $"[{message[1]},true,null]"]);
                    break;
                case "Navigate":
                    Visit(message[1].GetString()!);
                    break;
                case "NotifyUnhandledException":
                    throw new InvalidOperationException(string.Join('\n', message));
            }
        }
    }

    protected override void NavigateCore(Uri absoluteUri) { }

    protected override void SendMessage(string message) => sent.Writer.TryWrite(JsonSerializer.Deserialize<JsonElement[]>(message[Prefix.Length..])!);

    private void Send(object?[] message) => MessageReceived(new Uri(Base), Prefix + JsonSerializer.Serialize(message));
}
