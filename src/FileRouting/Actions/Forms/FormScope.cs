namespace FileRouting.Actions;

/// <summary>A post whose input was invalid, for its form to show again.</summary>
internal sealed record InvalidPost(FormFields Fields, string Key, ActionOutcome Outcome);

/// <summary>What the forms of one request, circuit or browser tab share.</summary>
internal sealed class FormScope
{
    private readonly Dictionary<string, int> unkeyed = [];

    public event Action? MessageChanged;

    /// <summary>The text of the last action's <c>WithMessage</c>.</summary>
    public string? Message { get; private set; }

    /// <summary>Set while the server renders the answer to such a post.</summary>
    public InvalidPost? Invalid { get; set; }

    public void Announce(string? message)
    {
        Message = message;
        MessageChanged?.Invoke();
    }

    /// <summary>Forms with no <c>Key</c> are told apart by their order.</summary>
    public int CountUnkeyed(string action) => unkeyed[action] = unkeyed.GetValueOrDefault(action) + 1;
}
