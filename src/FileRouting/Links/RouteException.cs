namespace FileRouting;

/// <summary>An error whose message is safe to show to a user.</summary>
internal sealed class RouteException(int status, string message) : Exception(message)
{
    public int Status => status;
}
