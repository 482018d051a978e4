using FileRouting.Benchmarks.Subjects;

namespace FileRouting.Benchmarks;

/// <summary>What the rows of one run share. Each thing is made when a row first asks for it.</summary>
internal sealed class Fixtures(Scale scale)
{
    public Scale Scale => scale;

    public Twins Pages { get; } = Twins.OfPages(scale.Routes);

    public Twins ManyPages { get; } = Twins.OfPages(scale.Routes * 10);

    /// <summary>The folder where the npm packages are installed.</summary>
    public Task<TestApp> Node => field ??= NodePeers.InstallAsync();
}
