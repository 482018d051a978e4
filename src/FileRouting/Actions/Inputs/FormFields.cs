using Microsoft.AspNetCore.Components.Forms;

namespace FileRouting.Actions;

/// <summary>An action's input on its way. Every render mode sends it in this form, so one binder serves them all.</summary>
internal sealed class FormFields
{
    /// <summary>The hidden field with <see cref="Action"/>.</summary>
    public const string ActionField = "_action";

    /// <summary>The hidden field with <see cref="Model"/>.</summary>
    public const string ModelField = "_model";

    /// <summary>The hidden field that tells one form of a page from the others of its type.</summary>
    public const string KeyField = "_key";

    /// <summary>The hidden field with <c>modal</c> or <c>page</c>. Without it, an open modal's action comes before the page's.</summary>
    public const string OwnerField = "_in";

    /// <summary>The field that is there when <see cref="IsWhole"/> is true.</summary>
    public const string WholeField = "_whole";

    /// <summary>As Kestrel's own limit for a request.</summary>
    public const int MaxBytes = 30_000_000;

    /// <summary>The full name of the input's type.</summary>
    public required string Action { get; init; }

    /// <summary>Every member of the form's model, as <see cref="InputWriter"/> writes it. The fields replace what they name.</summary>
    public string Model { get; set; } = "";

    /// <summary>Whether a checkbox that is off, and a list with nothing chosen, have sent an empty text. A browser by itself sends nothing.</summary>
    public bool IsWhole { get; init; }

    public List<(string Name, string Text)> Texts { get; } = [];

    public List<(string Name, IBrowserFile File)> Files { get; } = [];

    /// <summary>All that an HTTP request carries of it, but for the files.</summary>
    public IEnumerable<(string Name, string Text)> AllTexts => [(ActionField, Action), (ModelField, Model), (WholeField, "1"), .. Texts];
}

/// <summary>An upload that has arrived.</summary>
internal sealed class ReceivedFile(string name, string contentType, long size, Func<Stream> open) : IBrowserFile
{
    /// <summary>A browser sends no folder, so one that is there is left out.</summary>
    public string Name => name[(name.LastIndexOfAny(['/', '\\']) + 1)..];

    /// <summary>A form does not send it, so this is when the file arrived.</summary>
    public DateTimeOffset LastModified { get; } = DateTimeOffset.UtcNow;

    public long Size => size;

    public string ContentType => contentType;

    /// <summary>That of Blazor's <c>InputFile</c> would throw an exception that is not for the user when it is too large.</summary>
    public static ReceivedFile Of(IBrowserFile file) =>
        file as ReceivedFile ?? new(file.Name, file.ContentType, file.Size, () => file.OpenReadStream(file.Size));

    public Stream OpenReadStream(long maxAllowedSize = 512_000, CancellationToken cancellationToken = default) =>
        size <= maxAllowedSize
            ? open()
            : throw new RouteStatusException(413, $"The file is too large. It may have {maxAllowedSize:N0} bytes.");
}
