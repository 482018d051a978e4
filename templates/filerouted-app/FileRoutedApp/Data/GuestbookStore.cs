namespace FileRoutedApp;

public sealed record Note(string Text, DateTimeOffset Written);

/// <summary>Stands in for a database. It keeps the newest notes in memory.</summary>
public sealed class GuestbookStore
{
    private const int Capacity = 20;

    private readonly Lock gate = new();

    public IReadOnlyList<Note> Notes { get; private set; } = [];

    public void Add(string text)
    {
        lock (gate)
        {
            Notes = [new Note(text, DateTimeOffset.UtcNow), .. Notes.Take(Capacity - 1)];
        }
    }
}
