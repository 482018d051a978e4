namespace FileRouting.Tool.Files;

/// <summary>All that a command means to do, before any of it is done.</summary>
/// <param name="Result">The files as they will be.</param>
/// <param name="Summary">What the user should know of it, a line each.</param>
internal sealed record ChangePlan(Snapshot Result, IReadOnlyList<string> Summary);
