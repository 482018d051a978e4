namespace Demo.Client;

public sealed record Stamp;
