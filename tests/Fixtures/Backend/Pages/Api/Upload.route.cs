public static class Upload
{
    public static string Post(IFormFile file) => $"{file.FileName} {file.Length}";
}
