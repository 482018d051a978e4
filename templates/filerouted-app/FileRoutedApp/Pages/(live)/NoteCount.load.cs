namespace FileRoutedApp;

// The loader of the client's page at this path. It runs on the server, behind the server's guards, and its code stays there.
public static class NoteCountData
{
    public static int Load(GuestbookStore store) => store.Notes.Count;
}
