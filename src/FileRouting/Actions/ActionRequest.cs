using System.Diagnostics.CodeAnalysis;
using Microsoft.AspNetCore.Components.Forms;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.JSInterop;

namespace FileRouting.Actions;

/// <summary>Posts an action from WebAssembly to the page's own URL, and gets the result and the page's new data in one answer.</summary>
[UnconditionalSuppressMessage("Trimming", "IL2026", Justification = "Only strings and bytes cross.")]
internal sealed class ActionRequest(IServiceProvider services)
{
    /// <summary>On a POST, it asks for the result as JSON. Its value is <see cref="ForPage"/> or <see cref="ForData"/>.</summary>
    public const string Header = "FileRouting-Action";

    /// <summary>From a static page, which needs HTML to show the errors of an invalid input.</summary>
    public const string ForPage = "page";

    public const string ForData = "data";

    private (string Name, string Text)? token;

    /// <summary>When the server refuses a token, it sends the name and the value of a good one.</summary>
    public static (string Name, string Text)? NewTokenIn(ServerAnswer answer) =>
        answer.Action?["token"] is { } fresh ? ((string)fresh[0]!, (string)fresh[1]!) : null;

    /// <summary>The answer is null when the request has not reached the page.</summary>
    public async Task<(RouteActionResult Result, ServerAnswer? Answer)> SendAsync(string url, FormFields fields, IEnumerable<string> wanted)
    {
        token ??= services.GetService<AntiforgeryStateProvider>()?.GetAntiforgeryToken() is { } known
            ? (known.FormFieldName, known.Value)
            : null;
        var files = new List<object[]>();
        foreach (var (name, file) in fields.Files)
        {
            var bytes = new byte[file.Size];
            await using var stream = file.OpenReadStream(file.Size);
            await stream.ReadExactlyAsync(bytes);
            files.Add([name, file.Name, file.ContentType, bytes]);
        }

        var sent = await PostAsync();

        // A page from the cache has no token. Another user's is never taken.
        if (
            sent.Answer is { } refusal
            && NewTokenIn(refusal) is { } fresh
            && services.GetRequiredService<RouteScope>().DocumentUser.Owns(refusal.User)
        )
        {
            token = fresh;
            sent = await PostAsync();
        }

        return sent;

        async Task<(RouteActionResult Result, ServerAnswer? Answer)> PostAsync()
        {
            var texts = (token is { } pair ? fields.AllTexts.Append(pair) : fields.AllTexts)
                .Select(field => new[] { field.Name, field.Text })
                .ToArray();
            var header = string.Join(',', wanted.Select(Uri.EscapeDataString).DefaultIfEmpty(ServerAnswer.NoFile));
            var text = await services
                .GetRequiredService<IJSRuntime>()
                .InvokeAsync<string>("FileRouting._post", CancellationToken.None, [url, header, texts, files.ToArray()]);
            var answer = ServerAnswer.Parse(text);
            return answer.Action is { } result ? (RouteActionResult.FromJson(result), answer) : (Unanswered(answer.Status), null);
        }
    }

    /// <summary>A proxy or a middleware has answered with this status, or nothing has when it is 0.</summary>
    public static RouteActionResult Unanswered(int status) =>
        status == 0
            ? RouteActionResult.Refused(503, ActionRefusals.Unreachable)
            : RouteActionResult.Refused(status < 400 ? 502 : status, ActionRefusals.Explain(status));
}
