namespace FileRouting;

/// <summary>
/// Gives a parameter the value that the nearest guard has returned in a <see cref="GuardResult{T}"/> of its type. It works in
/// <c>Load</c>, an action, a handler and the <c>Check</c> of an inner guard.
/// </summary>
[AttributeUsage(AttributeTargets.Parameter)]
public class FromGuardAttribute : Attribute;
