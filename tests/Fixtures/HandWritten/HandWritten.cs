using System.Reflection;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ApplicationParts;

namespace Demo;

/// <summary>What an app had before it had file routes.</summary>
public static class HandWritten
{
    public static void AddHandWritten(this IServiceCollection services)
    {
        services.AddControllers().ConfigureApplicationPartManager(manager =>
        {
            manager.ApplicationParts.Remove(manager.ApplicationParts.Single(part => part is AssemblyPart own && own.Assembly == typeof(HandWritten).Assembly));
            manager.ApplicationParts.Add(new PublicTypes());
        });
        services.AddRazorPages(options => options.RootDirectory = "/Classic");
    }

    public static void MapHandWritten(this WebApplication app)
    {
        app.MapGet("/hand/items/{id:int}", (int id) => id == 1 ? Results.Text("item one") : Results.NotFound());
        app.MapPost("/hand/items", (Parcel parcel) => parcel.Name);
        app.MapPost("/hand/boxes/{id}", (Parcel parcel) => parcel.Name);
        app.MapControllers();
        app.MapControllerRoute("default", "mvc/{controller}/{action=Index}/{id?}");
        app.MapControllerRoute("bare", "{controller}/{action=Index}/{id?}");
        app.MapRazorPages();
    }
}

/// <summary>MVC would load every class, and those that .NET 10 generates for validation do not load on .NET 11.</summary>
internal sealed class PublicTypes : ApplicationPart, IApplicationPartTypeProvider
{
    public override string Name => "Public types";

    public IEnumerable<TypeInfo> Types => typeof(HandWritten).Assembly.ExportedTypes.Select(type => type.GetTypeInfo());
}

public sealed record Parcel(string Name);

[ApiController]
public sealed class OrdersController : ControllerBase
{
    [HttpGet("orders/{id:int}")]
    public string Get(int id) => $"order {id}";
}

public sealed class ShelfController : Controller
{
    public string Index() => "shelf index";

    public string Show(int id) => $"shelf {id} {Url.Action(nameof(Index))}";
}
