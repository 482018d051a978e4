namespace Demo;

public sealed record Product(string Name);
