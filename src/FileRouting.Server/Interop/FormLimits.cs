using Microsoft.AspNetCore.Http;

namespace FileRouting.Interop;

/// <summary>ASP.NET Core has one type of exception for a form that is malformed and for each limit of <c>FormOptions</c>. Only its text tells them apart.</summary>
internal static class FormLimits
{
    public static RouteStatusException RefusalFor(Exception error) =>
        error switch
        {
            BadHttpRequestException { StatusCode: StatusCodes.Status413PayloadTooLarge } => ActionRefusals.TooLarge,
            InvalidDataException when error.Message.Contains("count limit", StringComparison.Ordinal) => ActionRefusals.TooManyFields,
            InvalidDataException when error.Message.Contains("limit", StringComparison.Ordinal) => ActionRefusals.TooLarge,
            _ => new(400, "The form could not be read."),
        };
}
