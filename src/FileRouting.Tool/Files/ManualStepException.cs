namespace FileRouting.Tool.Files;

/// <summary>The command cannot go on, and has changed nothing. Each step names a file, the cause, and what to do by hand.</summary>
internal sealed class ManualStepException(IReadOnlyList<string> steps) : Exception(string.Join('\n', steps))
{
    public ManualStepException(string file, string step)
        : this([$"{file}: {step}"]) { }

    public IReadOnlyList<string> Steps => steps;
}
