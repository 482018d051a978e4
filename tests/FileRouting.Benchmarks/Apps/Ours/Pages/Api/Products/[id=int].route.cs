public static class ProductById
{
    public static object Get(int id) => new { id, name = $"Product {id}" };
}
