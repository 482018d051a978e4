using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Filters;

public static class Mail
{
    public static string Post(Demo.IMailer mailer) => "sent";

    // A test names one more handler, since each of these stops the start-up.
    public static void Configure(RouteGroupBuilder group)
    {
        Delegate? handler = ((IEndpointRouteBuilder)group).ServiceProvider.GetRequiredService<IConfiguration>()["MailFilter"] switch
        {
            "Attribute" => [Deny] () => "open",
            "Type" => [TypeFilter<DenyAttribute>] () => "open",
            "Service" => [ServiceFilter<DenyAttribute>] () => "open",
            _ => null,
        };
        if (handler is not null)
        {
            group.MapPut("", handler);
        }
    }

    [AttributeUsage(AttributeTargets.Method)]
    private sealed class DenyAttribute : Attribute, IAuthorizationFilter
    {
        public void OnAuthorization(AuthorizationFilterContext context) => context.Result = new ForbidResult();
    }
}
