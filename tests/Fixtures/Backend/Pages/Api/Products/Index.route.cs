using System.ComponentModel.DataAnnotations;
using Demo;

public sealed class NewProduct
{
    [Required]
    public string? Name { get; set; }
}

public static class Products
{
    public static int Get([Range(1, 9)] int page = 1) => page;

    public static IResult Post(NewProduct product) => Results.Created(Urls.ApiProductsById(7), product);
}
