using System.Collections;

namespace FileRouting.Compiler.Discovery;

/// <summary>The files of one stage, in order of path, and then the guards that were copied to mounts. Every stage keeps that order.</summary>
internal sealed class FileList<T>(T[] files, IReadOnlyDictionary<string, int> indexByPath) : IReadOnlyList<T>
    where T : class
{
    public static FileList<T> Empty => new([], new Dictionary<string, int>());

    public int Count => files.Length;

    public T this[int index] => files[index];

    /// <summary>Takes a path in any letter case.</summary>
    public T? Find(string path) => indexByPath.TryGetValue(path, out var index) ? files[index] : null;

    /// <summary>The next stage's record for each file.</summary>
    public FileList<TNext> Map<TNext>(Converter<T, TNext> next)
        where TNext : class => new(Array.ConvertAll(files, next), indexByPath);

    public IEnumerator<T> GetEnumerator() => ((IEnumerable<T>)files).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
