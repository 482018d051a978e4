namespace FileRouting.Tasks.Building;

internal static class StreamExtensions
{
    /// <summary>Reads until the buffer is full or the stream ends, and returns how many bytes that was.</summary>
    public static int Fill(this Stream stream, byte[] buffer)
    {
        var filled = 0;
        while (filled < buffer.Length && stream.Read(buffer, filled, buffer.Length - filled) is > 0 and var count)
        {
            filled += count;
        }

        return filled;
    }
}
