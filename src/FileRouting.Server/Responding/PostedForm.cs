using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.Diagnostics;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;

namespace FileRouting.Responding;

/// <summary>The form of a POST to a page, or why it cannot be used.</summary>
internal sealed record PostedForm(IFormCollection? Form, RouteStatusException? Fault)
{
    /// <summary>Whether it could be read, and only its token is at fault.</summary>
    public bool HasStaleToken => Form is not null && Fault is not null;

    public static bool HasInvalidToken(HttpContext context) => context.Features.Get<IAntiforgeryValidationFeature>() is { IsValid: false };

    /// <summary>From .NET 11 on an app need not use tokens, and its forms then have none: the browser says where a post comes from.</summary>
    public static bool NeedsNoToken(HttpContext context) =>
        Environment.Version.Major >= 11 && context.Request.Headers["Sec-Fetch-Site"] == "same-origin";

    /// <summary>False when middleware sends a request round again for an error page, with a form that has had its turn.</summary>
    public static bool IsSentTo(HttpContext context) =>
        FormPosts.IsFormPost(context.Request)
        && context.Features.Get<IStatusCodeReExecuteFeature>() is null
        && context.Features.Get<IExceptionHandlerFeature>() is null;

    public static async Task<PostedForm> ReadAsync(HttpContext context)
    {
        // ASP.NET Core refuses to read a form whose token is invalid, and we must know which form it was.
        var validation = context.Features.Get<IAntiforgeryValidationFeature>();
        context.Features.Set<IAntiforgeryValidationFeature>(null);
        try
        {
            return new(
                await context.Request.ReadFormAsync(context.RequestAborted),
                validation is { IsValid: false } ? ActionRefusals.StaleToken : null
            );
        }
        catch (Exception error) when (error is IOException or InvalidDataException && !context.RequestAborted.IsCancellationRequested)
        {
            return new(null, FormLimits.RefusalFor(error));
        }
        finally
        {
            context.Features.Set(validation);
        }
    }

    /// <summary>An action needs its token even where the app has turned the middleware's check off.</summary>
    public async Task<PostedForm> RequireTokenAsync(HttpContext context) =>
        Fault is not null
        || context.Features.Get<IAntiforgeryValidationFeature>() is { IsValid: true }
        || NeedsNoToken(context)
        || await context.RequestServices.GetRequiredService<IAntiforgery>().IsRequestValidAsync(context)
            ? this
            : this with
            {
                Fault = ActionRefusals.StaleToken,
            };

    public string? Field(string name) => Form?[name].FirstOrDefault();

    public FormFields ToFields()
    {
        var fields = new FormFields
        {
            Action = Field(FormFields.ActionField) ?? "",
            Model = Field(FormFields.ModelField) ?? "",
            IsWhole = Form!.ContainsKey(FormFields.WholeField),
        };
        fields.Texts.AddRange(Form.SelectMany(field => field.Value.Select(text => (field.Key, text ?? ""))));
        foreach (var file in Form.Files)
        {
            fields.Files.Add((file.Name, new ReceivedFile(file.FileName, file.ContentType ?? "", file.Length, file.OpenReadStream)));
        }

        return fields;
    }
}
