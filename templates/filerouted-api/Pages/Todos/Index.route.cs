using Microsoft.AspNetCore.Http.HttpResults;

namespace FileRoutedApi;

// Static Get, Post, Put, Patch and Delete methods are minimal APIs, at the URL of this file: /todos.
public static class Todos
{
    public static Todo[] Get(TodoStore store) => store.All();

    public static Results<Created<Todo>, ValidationProblem> Post(TodoInput input, TodoStore store)
    {
        if (input.Validate() is { } errors)
        {
            return TypedResults.ValidationProblem(errors);
        }

        var todo = store.Add(input);
        return TypedResults.Created(Urls.TodosById(todo.Id), todo);
    }
}
