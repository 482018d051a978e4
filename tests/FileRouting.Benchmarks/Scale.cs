namespace FileRouting.Benchmarks;

/// <summary>How big and how long everything is. Each larger tree is ten times the smaller.</summary>
/// <param name="Routes">Routes of the smaller tree.</param>
/// <param name="Documents">Markdown pages of the smaller site.</param>
/// <param name="SlowRounds">Rounds of work that takes many seconds.</param>
/// <param name="Rounds">Rounds of other work.</param>
/// <param name="CloseRounds">Rounds of load where the subjects are a few percent apart.</param>
/// <param name="LoadSeconds">One round of load.</param>
/// <param name="WarmSeconds">The load that lets a server's compiler settle.</param>
internal sealed record Scale(int Routes, int Documents, int SlowRounds, int Rounds, int CloseRounds, int LoadSeconds, int WarmSeconds)
{
    public static readonly Scale Full = new(1_000, 200, 3, 5, 15, 2, 8);

    public static readonly Scale Quick = new(10, 5, 1, 1, 1, 1, 1);
}
