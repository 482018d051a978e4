namespace FileRouting.Tasks.Building;

/// <summary>The <c>routes.lock</c> beside a project, whatever the letter case of its name.</summary>
internal sealed class LockFile
{
    private const long MaxBytes = 64 * 1024 * 1024;

    private readonly string projectDir;
    private readonly string[] names;

    public LockFile(string projectDir, DiagnosticBag diagnostics)
    {
        this.projectDir = projectDir;
        names = Directory.Exists(projectDir) ? Array.ConvertAll(Directory.GetFiles(projectDir), Path.GetFileName) : [];
        Name = Array.Find(names, name => name.Equals(LockFormat.FileName, StringComparison.OrdinalIgnoreCase));
        try
        {
            var file = Name is null ? null : new FileInfo(Path.Combine(projectDir, Name));
            Text =
                file is null ? null
                : file.Length <= MaxBytes ? TextDecoder.Decode(File.ReadAllBytes(file.FullName))
                : throw new IOException("It is past the limit of 64 MB.");
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            diagnostics.CannotUseFile(Name!, "This file cannot be read: " + error.Message);
        }
    }

    /// <summary>Null when the project has no lock.</summary>
    public string? Name { get; }

    public string? Text { get; private set; }

    /// <summary>A reader sees the old text or the new one, even when the build is killed. What such a build left behind goes.</summary>
    public void Write(string text, DiagnosticBag diagnostics)
    {
        var name = Name ?? LockFormat.FileName;
        try
        {
            new OutputFolder(projectDir).Write(name, new OutputText(text));
            Text = text;
            foreach (var leftover in names.Where(other => OutputFolder.IsTemporaryCopy(other, name)))
            {
                File.Delete(Path.Combine(projectDir, leftover));
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            diagnostics.CannotUseFile(name, "This file cannot be written: " + error.Message);
        }
    }
}
