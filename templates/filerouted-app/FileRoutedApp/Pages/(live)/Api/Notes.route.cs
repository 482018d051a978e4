namespace FileRoutedApp;

// Static Get, Post, Put, Patch and Delete methods are minimal APIs, at the URL of this file.
public static class NotesEndpoint
{
    public static IReadOnlyList<Note> Get(GuestbookStore store) => store.Notes;
}
