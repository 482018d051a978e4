namespace FileRouting;

/// <summary>Gives a parameter of <c>Load</c> the <c>Data</c> of the nearest layout that has data of its type. The loader waits for it.</summary>
[AttributeUsage(AttributeTargets.Parameter)]
public sealed class FromLayoutAttribute : Attribute;
