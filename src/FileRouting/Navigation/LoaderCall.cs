using FileRouting.Links;
using FileRouting.Patterns;
using FileRouting.Table;

namespace FileRouting.Navigation;

/// <summary>One call of a loader. Its task never fails: the outcome is in <see cref="Data"/> or <see cref="Error"/>.</summary>
internal sealed class LoaderCall
{
    public LoaderCall(string key, Func<Task<object?>> load)
    {
        Key = key;
        Done = RunAsync(load);
    }

    /// <summary>Equal for calls of one loader with the same values.</summary>
    public string Key { get; }

    public Task Done { get; }

    public object? Data { get; private set; }

    public Exception? Error { get; private set; }

    public static string KeyOf(Frame frame, RouteMatch match, object?[] arguments)
    {
        // A layout's data outlives a navigation below it. A page's outlives only the opening of a modal.
        string[] location = frame.File.Kind == FileKind.Layout ? [frame.Key] : [match.Path, ModalLinks.Without(match.QueryString)];
        return string.Join('\n', [frame.File.Id, .. arguments.Select(Text), .. location]);
    }

    private static string Text(object? value) =>
        value switch
        {
            null => "",
            Array list => string.Concat(list.Cast<object?>().Select(Text)),
            _ => "=" + Uri.EscapeDataString(ValueText.Format(value)),
        };

    private async Task RunAsync(Func<Task<object?>> load)
    {
        try
        {
            Data = await load();
        }
        catch (Exception error)
        {
            Error = error;
        }
    }
}
