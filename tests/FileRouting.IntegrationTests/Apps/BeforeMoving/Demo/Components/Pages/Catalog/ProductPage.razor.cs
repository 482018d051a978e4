using Microsoft.AspNetCore.Components;

namespace Demo.Components.Pages.Catalog;

public partial class ProductPage
{
    [Parameter]
    public int Id { get; set; }

    [Inject]
    private ILogger<ProductPage> Log { get; set; } = null!;

    private Product Shown => new($"Product {Id}");
}
