namespace Plain.Pages;

public partial class NotesPage
{
    private static string Words => "all notes";
}
