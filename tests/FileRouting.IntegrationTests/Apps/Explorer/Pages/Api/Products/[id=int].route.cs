public static class ProductById
{
    public static string Get(int id) => $"Product {id}";

    public static IResult Delete(int id) => Results.NoContent();
}
