using System.Text;

namespace FileRouting.Compiler.Syntax;

/// <summary>
/// The text of an output, which becomes blocks of UTF-8 while it is written. One string for a large tree would go on the
/// large object heap, and set off a full collection of MSBuild's memory.
/// </summary>
internal sealed class OutputText(string start = "")
{
    /// <summary>Every block but the last has this size, so a file on disk can be divided in the same way.</summary>
    public const int BlockBytes = 64 * 1024;

    private const int SliceChars = 4 * 1024;

    private readonly List<byte[]> fullBlocks = [];
    private readonly Encoder encoder = Encoding.UTF8.GetEncoder();
    private char[] slice = [];

    // Its first bytes are the last block so far. It has room for one more slice than a block holds.
    private byte[] pending = [];
    private int pendingLength;

    /// <summary>Where writers append.</summary>
    public StringBuilder Builder { get; } = new(start);

    /// <summary>A writer calls this between entries, so that the builder stays small.</summary>
    public void EndEntry()
    {
        if (Builder.Length >= SliceChars)
        {
            Encode();
        }
    }

    public List<byte[]> ToBlocks()
    {
        Encode();
        return pendingLength == 0 ? [.. fullBlocks] : [.. fullBlocks, CopyPending(pendingLength)];
    }

    public override string ToString()
    {
        using var all = new MemoryStream();
        ToBlocks().ForEach(block => all.Write(block, 0, block.Length));
        return Encoding.UTF8.GetString(all.GetBuffer(), 0, (int)all.Length);
    }

    private void Encode()
    {
        for (var at = 0; at < Builder.Length; at += SliceChars)
        {
            var count = Math.Min(SliceChars, Builder.Length - at);
            MakeRoomFor(count);
            Builder.CopyTo(at, slice, 0, count);
            pendingLength += encoder.GetBytes(slice, 0, count, pending, pendingLength, flush: at + count == Builder.Length);
            if (pendingLength >= BlockBytes)
            {
                fullBlocks.Add(CopyPending(BlockBytes));
                pendingLength -= BlockBytes;
                Buffer.BlockCopy(pending, BlockBytes, pending, 0, pendingLength);
            }
        }

        Builder.Clear();
    }

    /// <summary>The buffers grow only for a long text, since a tree may have thousands of short ones.</summary>
    private void MakeRoomFor(int chars)
    {
        var bytes = Encoding.UTF8.GetMaxByteCount(chars);
        if (slice.Length < chars)
        {
            slice = new char[chars];
        }

        if (pending.Length < pendingLength + bytes)
        {
            Array.Resize(ref pending, pendingLength == 0 ? bytes : BlockBytes + Encoding.UTF8.GetMaxByteCount(SliceChars));
        }
    }

    private byte[] CopyPending(int length)
    {
        var block = new byte[length];
        Buffer.BlockCopy(pending, 0, block, 0, length);
        return block;
    }
}
