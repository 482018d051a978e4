using System.Collections.Immutable;
using System.Runtime.CompilerServices;
using FileRouting.Compiler.Sources;

namespace FileRouting.Tool.Files;

/// <summary>What happens to one path. The bytes are null where there is no file.</summary>
internal sealed record FileChange(string Path, byte[]? Before, byte[]? After)
{
    /// <summary>The path that the new content had when the command started, if that was another.</summary>
    public string? MovedFrom { get; init; }
}

/// <summary>The files with some changes made, in memory. Each change gives a new snapshot, so a change can be tried and dropped.</summary>
internal sealed class Snapshot
{
    private static readonly ConditionalWeakTable<byte[], TextFile> Texts = [];

    private readonly IFileSource source;
    private readonly ImmutableDictionary<string, byte[]?> changed;
    private readonly ImmutableDictionary<string, string> origins;

    public Snapshot(IFileSource source)
        : this(source, [], []) { }

    private Snapshot(IFileSource source, ImmutableDictionary<string, byte[]?> changed, ImmutableDictionary<string, string> origins)
    {
        this.source = source;
        this.changed = changed;
        this.origins = origins;
    }

    public Snapshot Original => new(source);

    public byte[]? Read(string path) => changed.TryGetValue(path, out var bytes) ? bytes : source.Read(path);

    /// <exception cref="ManualStepException">There is no such file.</exception>
    public TextFile Text(string path) =>
        Texts.GetValue(Read(path) ?? throw new ManualStepException(path, "This file is missing. Restore it."), bytes => new TextFile(
            bytes
        ));

    /// <summary>In order of path.</summary>
    public List<string> List(string folder) =>
        [
            .. source
                .List(folder)
                .Where(path => !changed.ContainsKey(path))
                .Concat(changed.Where(file => file.Value is not null && IsBelow(file.Key, folder)).Select(file => file.Key))
                .Order(StringComparer.Ordinal),
        ];

    public Snapshot Write(string path, byte[] bytes) => new(source, changed.SetItem(path, bytes), origins);

    public Snapshot Delete(string path) => new(source, changed.SetItem(path, null), origins);

    public Snapshot Move(string from, string to) =>
        from == to
            ? this
            : new(
                source,
                changed.SetItem(to, Read(from)).SetItem(from, null),
                origins.Remove(from).SetItem(to, origins.GetValueOrDefault(from, from))
            );

    /// <exception cref="ManualStepException">The file's encoding cannot hold the result.</exception>
    public Snapshot Edit(string path, params IReadOnlyList<TextEdit> edits)
    {
        const string Lossy = "Its encoding cannot hold all of its characters after the change. Save it as UTF-8.";
        return edits.Count == 0 ? this : Write(path, Text(path).Apply(edits) ?? throw new ManualStepException(path, Lossy));
    }

    /// <summary>In order of path. A file that has its old bytes again is left out.</summary>
    public List<FileChange> Changes() =>
        [
            .. changed
                .Select(file => new FileChange(file.Key, source.Read(file.Key), file.Value)
                {
                    MovedFrom = origins.GetValueOrDefault(file.Key),
                })
                .Where(change => !SameContent(change.Before, change.After))
                .OrderBy(change => change.Path, StringComparer.Ordinal),
        ];

    /// <summary>An empty file differs from none.</summary>
    public static bool SameContent(byte[]? left, byte[]? right) =>
        left is null || right is null ? left == right : left.SequenceEqual(right);

    private static bool IsBelow(string path, string folder) =>
        RelativePaths.IsInside(path, folder) && !path[folder.Length..].TrimStart('/').StartsWith("../", StringComparison.Ordinal);
}
