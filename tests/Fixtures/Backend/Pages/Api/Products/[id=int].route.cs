using Demo;
using Microsoft.AspNetCore.Http.HttpResults;

public static class ProductById
{
    public static void Configure(RouteGroupBuilder group) => group.RequireCors("Friends").WithTags("Products").AddEndpointFilter((call, next) =>
    {
        call.HttpContext.Response.Headers["X-Filter"] = "ran";
        return next(call);
    });

    public static Results<Ok<string>, NotFound> Get(int id, string? suffix, Catalog catalog) => catalog.Find(id) is { } name ? TypedResults.Ok(name + suffix) : TypedResults.NotFound();

    public static Task<NoContent> DeleteAsync(int id) => Task.FromResult(TypedResults.NoContent());
}
