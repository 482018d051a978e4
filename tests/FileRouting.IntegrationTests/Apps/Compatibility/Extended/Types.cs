namespace Extended;

public enum Shade { Red, DarkBlue }

public sealed record Price(int? Min = null);

public sealed record Filter(int Page = 1, Price? Price = null);

public sealed record Palette(string Name);

public sealed record Chapter(string Title, int Order);

public static class ForTests
{
    public static IServiceCollection Services => FileRouting.Testing.RouteTestingExtensions.AddFileRoutingForTests(new ServiceCollection(), typeof(Urls).Assembly);
}
