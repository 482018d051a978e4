namespace FileRoutedApi;

public sealed record Stats(int Total, int Done);

public static class AdminStats
{
    public static Stats Get(TodoStore store)
    {
        var todos = store.All();
        return new Stats(todos.Length, todos.Count(todo => todo.IsDone));
    }
}
