using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;

namespace FileRouting.Responding;

/// <summary>
/// Runs an action for a POST to its page's own URL. A browser with no script gets a 303 when it is done, and otherwise the page or its
/// <c>_Error</c>. The script, WebAssembly and a test get the result as JSON.
/// </summary>
internal sealed class ActionOperation(HttpContext context, PageRequestHandler page, ResolvedRoute route, PostedForm post)
    : HttpOperation(context, page.Metadata, route)
{
    /// <summary>No guard hears of a write without a token. They still run, since the page that explains is inside their layouts.</summary>
    protected override RouteOperation Kind => post.Fault is null ? RouteOperation.Write : RouteOperation.Read;

    private string? Asker => Context.Request.Headers[ActionRequest.Header].FirstOrDefault();

    /// <summary>Null for a form of Blazor's own.</summary>
    public static async Task<ActionOperation?> ForPostAsync(HttpContext context, PageRequestHandler page, ResolvedRoute route)
    {
        var mayBeAction =
            context.Request.Headers.ContainsKey(ActionRequest.Header)
            || ActionFinder.All(route).Any()
            || (route.Table.ResolveModal(route) is { } modal && ActionFinder.All(modal).Any());

        // A form that the middleware has not read is left alone until the guards have passed.
        if (!mayBeAction && context.Features.Get<IAntiforgeryValidationFeature>() is not { IsValid: true })
        {
            return null;
        }

        var post = await PostedForm.ReadAsync(context);
        var isAction = post.Form is null
            ? mayBeAction
            : post.Field(FormFields.ActionField) is not null && post.Field(BlazorMarkup.FormNameField) is null;
        return isAction ? new(context, page, route, await post.RequireTokenAsync(context)) : null;
    }

    protected override async Task RespondAsync(RouteRun run, RouteResult verdict)
    {
        DisableCaching();
        ShareRequest();
        var fields = post.Fault is null ? post.ToFields() : null;
        var outcome =
            !run.HasPassedGuards ? ActionOutcome.Refused(run, verdict)
            : fields is null ? ActionOutcome.Refused(run, post.Fault!)
            : await RunActionAsync(run, fields);
        if (
            outcome.Verdict is RouteResult.Challenge
            && (Context.Response.HasStarted || Context.Response.StatusCode != StatusCodes.Status200OK)
        )
        {
            // The sign-in scheme has answered.
            return;
        }

        if (outcome is { Verdict: RouteResult.Show, Result.IsInvalid: true } && Asker != ActionRequest.ForData)
        {
            run.Services.GetRequiredService<FormScope>().Invalid = new(fields!, post.Field(FormFields.KeyField) ?? "", outcome);
            Context.Response.StatusCode = StatusCodes.Status422UnprocessableEntity;
            await new PageRenderer(Context, run, page.Render).RenderAsGetAsync(verdict, await ModalRequest.AcceptAsync(Context, run.Route));
        }
        else
        {
            await (Asker is null ? RespondToBrowserAsync(run, outcome) : RespondWithJsonAsync(run, outcome));
        }
    }

    private async Task<ActionOutcome> RunActionAsync(RouteRun run, FormFields fields)
    {
        var owner = post.Field(FormFields.OwnerField);
        var modal = owner == "page" ? null : run.Route.Table.ResolveModal(run.Route);
        if (modal is null || (owner is null && ActionFinder.Find(modal, fields.Action) is null))
        {
            return await ActionStep.RunAsync(run, fields, new HttpAuthorizer(Context));
        }

        using var ofModal = new RouteRun(modal, run.Services, Context.RequestAborted) { Operation = RouteOperation.Write };
        ActionOutcome outcome = null!;
        await RoutePipeline.RunAsync(
            ofModal,
            new ModalOperation(run, async verdict =>
                outcome = ofModal.HasPassedGuards
                    ? await ActionStep.RunAsync(ofModal, fields, new Authorizer(run.Services, run.User))
                    : ActionOutcome.Refused(ofModal, verdict)
            )
        );

        // The page that explains a refusal stands in for the page, whose folder the modal's guards say nothing of.
        return outcome.Verdict is RouteResult.Denied denied
            ? outcome with
            {
                Verdict = denied with { AllowedFolder = run.Route.File?.Folder },
            }
            : outcome;
    }

    private Task RespondToBrowserAsync(RouteRun run, ActionOutcome outcome)
    {
        if (outcome.Verdict is RouteResult.Denied denied)
        {
            // The page itself may be open to this user, so the text must be about the change.
            var explained =
                denied is RouteResult.Fail || denied.Error is not null
                    ? denied
                    : RouteResult.From(new RouteStatusException(denied.Status, outcome.Result.Message), denied.AllowedFolder);
            return new PageRenderer(Context, run, page.Render).RenderAsGetAsync(explained);
        }

        if (outcome.Result.Message is { } message)
        {
            MessageCookie.Write(Context, message);
        }

        WriteStatus(new RouteResult.Redirect(outcome.Result.RedirectUrl ?? AppAddress.Link(run.Route.Path, run.Route.QueryString)));
        Context.Response.StatusCode = StatusCodes.Status303SeeOther;
        return Task.CompletedTask;
    }

    private Task RespondWithJsonAsync(RouteRun run, ActionOutcome outcome)
    {
        FailureLog.Write(run, outcome.Verdict);
        var result = outcome.Result.ToJson();
        if (post.HasStaleToken)
        {
            var tokens = run.Services.GetRequiredService<IAntiforgery>().GetAndStoreTokens(Context);
            result["token"] = new JsonArray((JsonNode?)tokens.FormFieldName, (JsonNode?)tokens.RequestToken);
        }

        var data = new DataOperation(Context, page.Metadata, run.Route);
        data.Answer.Action = result;
        if (outcome.Result is { Succeeded: true, RedirectUrl: null } && data.WantsData)
        {
            // The guards run again too, as they would after a 303, since the action may have changed what they find.
            return data.RunAsync();
        }

        Context.Response.StatusCode = outcome.Result.StatusCode >= 400 ? outcome.Result.StatusCode : StatusCodes.Status200OK;
        return data.WriteAnswerAsync();
    }
}
