using System.Diagnostics.CodeAnalysis;

namespace FileRouting;

/// <summary>
/// The answer of a guard that passes on what it has found, to parameters with <see cref="FromGuardAttribute"/>.
/// Return a <typeparamref name="T"/> to allow, or a <see cref="GuardResult"/> that refuses.
/// </summary>
/// <typeparam name="T">The type of the value.</typeparam>
[SuppressMessage("Usage", "CA2225", Justification = "The constructor and GuardResult's own members are the named forms.")]
public sealed class GuardResult<T> : IGuardAnswer
{
    private readonly GuardResult? verdict;
    private readonly object? value;

    /// <summary>Allows, with a value. C# converts nothing from an interface, so this is the way to return one.</summary>
    public GuardResult(T value) => (verdict, this.value) = (GuardResult.Allow, value);

    private GuardResult(GuardResult verdict, object? value) => (this.verdict, this.value) = (verdict, value);

    GuardResult? IGuardAnswer.Verdict => verdict == GuardResult.Allow && value is null ? null : verdict;

    object? IGuardAnswer.Value => value;

    /// <summary>Allows, with a value.</summary>
    public static implicit operator GuardResult<T>(T value) => new(value);

    /// <summary>Refuses or redirects.</summary>
    public static implicit operator GuardResult<T>(GuardResult refusal) => new(refusal, null);
}

/// <summary>What a <c>Check</c> has returned, with a value or without.</summary>
internal interface IGuardAnswer
{
    /// <summary>Null when it would allow without the value that its type promises.</summary>
    GuardResult? Verdict { get; }

    object? Value { get; }
}
