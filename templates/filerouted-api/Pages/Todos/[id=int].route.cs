using Microsoft.AspNetCore.Http.HttpResults;

namespace FileRoutedApi;

// The file's name gives each handler its id: /todos/1.
public static class TodoById
{
    public static Results<Ok<Todo>, NotFound> Get(int id, TodoStore store) =>
        store.Find(id) is { } todo ? TypedResults.Ok(todo) : TypedResults.NotFound();

    public static Results<NoContent, NotFound, ValidationProblem> Put(int id, TodoInput input, TodoStore store) =>
        input.Validate() is { } errors ? TypedResults.ValidationProblem(errors)
        : store.Replace(id, input) ? TypedResults.NoContent()
        : TypedResults.NotFound();

    public static Results<NoContent, NotFound> Delete(int id, TodoStore store) =>
        store.Remove(id) ? TypedResults.NoContent() : TypedResults.NotFound();
}
