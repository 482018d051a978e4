namespace FileRouting.Pipeline;

/// <summary>
/// The user that the open document belongs to. A circuit and WebAssembly keep the user that they started with, while each request
/// has the user of the cookie as it is then. So the server stamps what it sends, and another stamp makes the document load again.
/// </summary>
internal sealed class DocumentUser
{
    private (string OfServer, string? OfCircuit)? first;

    /// <summary>Whether the server has said that somebody is signed in.</summary>
    public bool IsSignedIn => first is { OfServer.Length: > 0 };

    /// <summary>Whether something that the server has sent is for the user of this document.</summary>
    /// <param name="ofServer">The stamp that came with it.</param>
    /// <param name="ofCircuit">The stamp of the user that the circuit connected as, if there is a circuit.</param>
    /// <param name="isEnhanced">Whether it came with an enhanced navigation, and so may be newer than the circuit.</param>
    public bool Owns(string ofServer, string? ofCircuit = null, bool isEnhanced = false)
    {
        // The first document is trusted even where the two differ, as they do when middleware adds claims to pages only.
        first ??= (isEnhanced ? ofCircuit ?? ofServer : ofServer, ofCircuit);
        return first == (ofServer, ofCircuit);
    }
}
