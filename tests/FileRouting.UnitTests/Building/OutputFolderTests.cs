using System.Text;

namespace FileRouting.UnitTests.Building;

public sealed class OutputFolderTests : IDisposable
{
    private readonly string folder = Directory.CreateTempSubdirectory("filerouting-output-").FullName;

    public void Dispose() => Directory.Delete(folder, recursive: true);

    [Theory]
    [InlineData("", 1, 1)]
    [InlineData("a", OutputText.BlockBytes, 1)]
    [InlineData("a", OutputText.BlockBytes + 1, 2)]
    [InlineData("a😀", 100_000, 1)]
    [InlineData("é€😀", 7, 30_000)]
    [InlineData("€", 4_095, 40)]
    public void A_text_is_written_whole_and_its_file_has_the_same_hash(string piece, int piecesOfEntry, int entries)
    {
        var entry = string.Concat(Enumerable.Repeat(piece, piecesOfEntry));
        var (output, text) = (new OutputFolder(folder), new OutputText());
        for (var i = 0; i < entries; i++)
        {
            text.Builder.Append(entry);
            text.EndEntry();
        }

        var hash = output.Write("text", text);

        Assert.Equal(Encoding.UTF8.GetBytes(string.Concat(Enumerable.Repeat(entry, entries))), File.ReadAllBytes(output.PathOf("text")));
        Assert.Equal(hash, output.HashOf("text"));
        File.AppendAllText(output.PathOf("text"), "a");
        Assert.NotEqual(hash, output.HashOf("text"));
    }
}
