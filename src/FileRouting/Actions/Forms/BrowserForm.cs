using System.Diagnostics.CodeAnalysis;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Components;
using Microsoft.JSInterop;

namespace FileRouting.Actions;

/// <summary>Reads the plain fields and the uploads of an interactive form, which Blazor has not bound to the model.</summary>
internal static class BrowserForm
{
    /// <summary>They come as a stream, since one message of a circuit holds 32 KB: a line of JSON, and then the bytes of each file.</summary>
    /// <exception cref="RouteStatusException">They are too large.</exception>
    [UnconditionalSuppressMessage("Trimming", "IL2026", Justification = "Only references cross.")]
    public static async Task AddFieldsAsync(IJSRuntime script, ElementReference form, FormFields fields)
    {
        await using var reference = await script.InvokeAsync<IJSStreamReference>("FileRouting._readForm", form);
        var bytes = new byte[reference.Length <= FormFields.MaxBytes ? reference.Length : throw ActionRefusals.TooLarge];
        await using (var stream = await reference.OpenReadStreamAsync(FormFields.MaxBytes))
        {
            await stream.ReadExactlyAsync(bytes);
        }

        var end = Array.IndexOf(bytes, (byte)'\n') + 1;
        foreach (var entry in JsonNode.Parse(bytes.AsSpan(0, end))!.AsArray().Select(entry => entry!.AsArray()))
        {
            var (name, text) = ((string)entry[0]!, (string)entry[1]!);
            if (entry is not [_, _, { } contentType, { } length])
            {
                fields.Texts.Add((name, text));
                continue;
            }

            var (start, size) = (end, (int)length);
            end += size;

            // An InputFile may have put the same file into the model.
            fields.Files.RemoveAll(known =>
                known.File is not ReceivedFile && known.Name.Split('[')[0].Equals(name, StringComparison.OrdinalIgnoreCase)
            );
            fields.Files.Add(
                (name, new ReceivedFile(text, (string)contentType!, size, () => new MemoryStream(bytes, start, size, writable: false)))
            );
        }
    }
}
