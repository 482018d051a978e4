using BenchmarkDotNet.Attributes;
using FileRouting.Benchmarks.Subjects;
using FileRouting.Patterns;

namespace FileRouting.Benchmarks.Rows;

/// <summary>One match, for BenchmarkDotNet.</summary>
[MemoryDiagnoser]
public class MatchBenchmarks
{
    private readonly UrlTrie<int> trie = new();
    private string staticUrl;
    private string dynamicUrl;

    [Params(10, 10_000)]
    public int Routes { get; set; }

    [GlobalSetup]
    public void Fill()
    {
        foreach (var route in SampleRoute.First(Routes))
        {
            trie.Add(UrlPattern.Parse(route.Spell("[id=int]")), route.Number);
        }

        // The last routes, which a matcher that tried them in turn would find worst.
        (staticUrl, dynamicUrl) = (new SampleRoute(Routes - 2).Url, new SampleRoute(Routes - 1).Url);
        Assert.Equal((Routes - 2, Routes - 1), (Static(), Dynamic()));
    }

    [Benchmark]
    public int Static() => trie.Match(staticUrl, out _)[0].Target;

    [Benchmark]
    public int Dynamic() => trie.Match(dynamicUrl, out _)[0].Target;
}
