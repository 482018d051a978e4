namespace Demo;

/// <summary>The stock app maps by hand the same classes that its twins find by their file names.</summary>
public static class Handlers
{
    public static IEndpointConventionBuilder MapHandlers(this IEndpointRouteBuilder app)
    {
        var all = app.MapGroup("");
        all.MapPut("/api/things/{id}", Things.Put);
        all.MapPost("/api/things/{id}", Things.Post);
        all.MapGet("/api/things/{id}", Things.Get);
        all.MapGet("/api/files/{**path}", Files.Get);
        all.MapGet("/api/reports/{year:int}/{month:int?}", Reports.Get);
        all.MapGet("/api/staff/list", StaffList.Get);
        all.MapPost("/api/upload", Upload.Post);
        all.MapPut("/api/upload", Upload.Put);
        all.MapGet("/api/limits", Limits.Get);
        all.MapPut("/api/limits", Limits.Put);
        all.MapPatch("/api/limits", Limits.Patch);
        all.MapDelete("/api/limits", Limits.Delete);
        all.MapPost("/api/limits", Limits.Post);

        // A group's conventions are what a class's attributes and its Configure stand for.
        var secrets = all.MapGroup("").RequireAuthorization().RequireCors("open");
        Secrets.Configure(secrets);
        secrets.MapGet("/api/secrets", Secrets.Get);
        secrets.MapDelete("/api/secrets", Secrets.Delete);
        return all;
    }
}
