namespace FileRoutedApi;

public sealed record Todo(int Id, string Title, bool IsDone);

public sealed record TodoInput(string? Title, bool IsDone = false)
{
    /// <summary>What is wrong with it, by property. Null when it is valid.</summary>
    public Dictionary<string, string[]>? Validate() =>
        string.IsNullOrWhiteSpace(Title) || Title.Length > 200 ? new() { ["title"] = ["Give a title of 1 to 200 characters."] } : null;
}
