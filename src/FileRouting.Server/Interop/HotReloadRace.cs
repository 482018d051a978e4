using System.Runtime.ExceptionServices;

namespace FileRouting.Interop;

/// <summary>
/// Keeps the app alive under <c>dotnet watch</c> when a hot reload meets a request that is ending. Blazor then renders the components
/// of a renderer that has just been disposed, in an <c>async void</c> method, whose exception would end the process. A stock app has
/// the same race. Nothing is lost by ignoring it, since that request has had its answer.
/// </summary>
internal static class HotReloadRace
{
    /// <summary>A process can have one such handler, so call this after the app has had its chance to set its own.</summary>
    public static void Survive()
    {
        try
        {
            ExceptionHandling.SetUnhandledExceptionHandler(IsThatRace);
        }
        catch (InvalidOperationException)
        {
            // The app has a handler of its own, and decides for itself.
        }
    }

    private static bool IsThatRace(Exception error) =>
        error is ArgumentException
        && error.Message.StartsWith("The renderer does not have a component with ID", StringComparison.Ordinal)
        && error.StackTrace?.Contains("RenderRootComponentsOnHotReload", StringComparison.Ordinal) == true;
}
