namespace FileRouting.Compiler.Sources;

internal static class DictionaryExtensions
{
    /// <summary>The function may itself add other keys.</summary>
    public static TValue GetOrAdd<TValue>(this Dictionary<string, TValue> values, string key, Func<string, TValue> create) =>
        values.TryGetValue(key, out var value) ? value : values[key] = create(key);
}
