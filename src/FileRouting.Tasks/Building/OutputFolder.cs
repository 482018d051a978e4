using System.Text;

namespace FileRouting.Tasks.Building;

/// <summary>Our folder under <c>obj</c>. A file is written only when it differs, and so that a reader sees all of it or none.</summary>
internal sealed class OutputFolder(string root)
{
    private const int MaxAttempts = 10;

    public string PathOf(string name) => Path.Combine(root, name.Replace('/', Path.DirectorySeparatorChar));

    /// <summary>Whether a name is one that a file has while it is being written.</summary>
    public static bool IsTemporaryCopy(string name, string of) =>
        name.Split('.') is [.., var id, "tmp"] && name == $"{of}.{id}.tmp" && Guid.TryParseExact(id, "N", out _);

    /// <summary>Null for a file that is missing or locked.</summary>
    public byte[]? Read(string name)
    {
        try
        {
            return File.Exists(PathOf(name)) ? File.ReadAllBytes(PathOf(name)) : null;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    /// <summary>What <see cref="Write(string, OutputText)"/> returned for the content that a file has now. Null for a file that is missing or locked.</summary>
    public string? HashOf(string name)
    {
        try
        {
            using var file = new FileStream(PathOf(name), FileMode.Open, FileAccess.Read, FileShare.Read | FileShare.Delete, bufferSize: 1);
            var block = new byte[Math.Min(file.Length, OutputText.BlockBytes)];
            var hash = new Fingerprint();
            for (int count; (count = file.Fill(block)) > 0; )
            {
                hash.Add(block, count);
            }

            return hash.ToString();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    /// <summary>Returns the hash of the content.</summary>
    /// <exception cref="IOException">The file stayed locked.</exception>
    public string Write(string name, OutputText text) => Write(name, text.ToBlocks());

    private string Write(string name, List<byte[]> content)
    {
        var (fingerprint, length) = (new Fingerprint(), 0);
        foreach (var block in content)
        {
            fingerprint.Add(block, block.Length);
            length += block.Length;
        }

        var hash = fingerprint.ToString();
        for (var attempt = 1; !Holds(name, length, hash); attempt++)
        {
            try
            {
                Replace(PathOf(name), content);
                break;
            }
            catch (Exception error) when (attempt < MaxAttempts && error is IOException or UnauthorizedAccessException)
            {
                // Another build, a compiler or a virus scanner has it open.
                Thread.Sleep(50 * attempt);
            }
        }

        return hash;
    }

    /// <summary>Stores texts with a checksum. A store only saves time, so one that cannot be written is done without.</summary>
    public void Store(string name, List<string> fields)
    {
        using var buffer = new MemoryStream();
        using var writer = new BinaryWriter(buffer, Encoding.UTF8);
        fields.ForEach(writer.Write);
        writer.Write(Encoding.ASCII.GetBytes(Fingerprint.Of(buffer.GetBuffer(), (int)buffer.Length)));
        try
        {
            Write(name, InBlocks(buffer));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // The next run does the work again.
        }
    }

    /// <summary>What <see cref="Store"/> wrote. Null when it is missing or damaged.</summary>
    public List<string>? Load(string name)
    {
        const int HashLength = 32;
        if (
            Read(name) is not { Length: >= HashLength } bytes
            || Fingerprint.Of(bytes, bytes.Length - HashLength) != Encoding.ASCII.GetString(bytes, bytes.Length - HashLength, HashLength)
        )
        {
            return null;
        }

        using var reader = new BinaryReader(new MemoryStream(bytes, 0, bytes.Length - HashLength), Encoding.UTF8);
        var fields = new List<string>();
        while (reader.BaseStream.Position < reader.BaseStream.Length)
        {
            fields.Add(reader.ReadString());
        }

        return fields;
    }

    private bool Holds(string name, int length, string hash) =>
        new FileInfo(PathOf(name)) is { Exists: true } file && file.Length == length && HashOf(name) == hash;

    private static List<byte[]> InBlocks(MemoryStream content)
    {
        var blocks = new List<byte[]>();
        for (content.Position = 0; content.Position < content.Length; )
        {
            var block = new byte[Math.Min(content.Length - content.Position, OutputText.BlockBytes)];
            content.Fill(block);
            blocks.Add(block);
        }

        return blocks;
    }

    private static void Replace(string path, List<byte[]> content)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        var temporary = path + "." + Guid.NewGuid().ToString("N") + ".tmp";
        try
        {
            using (var file = new FileStream(temporary, FileMode.CreateNew, FileAccess.Write, FileShare.Read, bufferSize: 1))
            {
                content.ForEach(block => file.Write(block, 0, block.Length));
            }

            if (File.Exists(path))
            {
                File.Replace(temporary, path, null);
            }
            else
            {
                File.Move(temporary, path);
            }
        }
        finally
        {
            File.Delete(temporary);
        }
    }
}
