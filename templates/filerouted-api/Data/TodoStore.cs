using System.Collections.Concurrent;

namespace FileRoutedApi;

/// <summary>Stands in for a database.</summary>
public sealed class TodoStore
{
    private readonly ConcurrentDictionary<int, Todo> todos = new();
    private int lastId;

    public TodoStore() => Add(new TodoInput("Add a file to Pages"));

    public Todo[] All() => [.. todos.Values.OrderBy(todo => todo.Id)];

    public Todo? Find(int id) => todos.GetValueOrDefault(id);

    public Todo Add(TodoInput input)
    {
        var id = Interlocked.Increment(ref lastId);
        return todos[id] = new Todo(id, input.Title!, input.IsDone);
    }

    public bool Replace(int id, TodoInput input) => Find(id) is { } old && todos.TryUpdate(id, new Todo(id, input.Title!, input.IsDone), old);

    public bool Remove(int id) => todos.TryRemove(id, out _);
}
