namespace FileRouting.Compiler.Diagnostics;

/// <summary>Every limit of the build. Past one is FR1008. A test holds the table in docs/diagnostics.md to these words.</summary>
internal static class Limits
{
    private const int Kilobyte = 1024;
    private const int Megabyte = 1024 * Kilobyte;
    private const string UseOneRoute = "Serve such pages from one dynamic route, or list some in FileRoutingExclude.";
    private const string MoveFiles = "Move some of them to wwwroot or to a class library.";
    private const string MoveData = "Move the data to a file of its own.";
    private const string SplitPage = "Split the page, or look for a mark that is repeated and never closed.";

    public static readonly Limit Routes = new(50_000, "50,000 routes", UseOneRoute);
    public static readonly Limit Shapes = new(
        500_000,
        "500,000 URL shapes",
        "Each optional segment of a URL doubles its shapes. " + UseOneRoute
    );

    /// <summary>They are strings in the generated code, and the compiler has room for 8 million characters.</summary>
    public static readonly Limit NameChars = new(
        7_000_000,
        "7 million characters of paths and URLs in all",
        "Shorten the names, or move some of the files to a class library."
    );

    /// <summary>The compiler gives each a field of one class, and the runtime loads no class with more than 65,535.</summary>
    public static readonly Limit Delegates = new(
        65_000,
        "65,000 handlers, endpoints and content pages in all",
        "Move some of them to a class library."
    );

    /// <summary>Each is a method of one class, and the runtime loads no class with more than 65,535.</summary>
    public static readonly Limit Links = new(
        65_000,
        "65,000 typed links",
        "Each alias has one. Use redirectFrom for old URLs, or a value in brackets for the part that varies."
    );
    public static readonly Limit Levels = new(
        32,
        "32 levels of a path",
        "Flatten the folders, use a catch-all, or remove a link that leads back into them."
    );
    public static readonly Limit OptionalParts = new(8, "8 optional segments on a path", "Use a catch-all, or make some of them required.");
    public static readonly Limit UrlsOfFile = new(1_000, "1,000 URLs of one file", "Use a value in brackets for the part that varies.");
    public static readonly Limit Parameters = new(1_000, "1,000 parameters of one component or method", "Take a type that holds them.");

    /// <summary>Images and components count too.</summary>
    public static readonly Limit Files = new(200_000, "200,000 files", MoveFiles);
    public static readonly Limit FileBytes = new(5 * Megabyte, "5 MB a file", "Split it, or move its data to wwwroot.");
    public static readonly Limit TotalBytes = new(100 * Megabyte, "100 MB of pages and code in all", MoveFiles);

    public static readonly Limit FrontMatterChars = new(64 * Kilobyte, "64 KB of front matter", MoveData);
    public static readonly Limit FrontMatterLevels = new(32, "32 levels of front matter", MoveData);
    public static readonly Limit ExpandedValues = new(10_000, "10,000 values of front matter, with its aliases expanded", MoveData);
    public static readonly Limit ExpandedChars = new(256 * Kilobyte, "256 KB of front matter, with its aliases expanded", MoveData);
    public static readonly Limit TotalFrontMatter = new(32 * Megabyte, "32 MB of front matter in all, with its aliases expanded", MoveData);

    /// <summary>Elements around a component or <c>{body}</c>. Markdig's own limit on nesting, which is higher, is reported as this one.</summary>
    public static readonly Limit MarkupLevels = new(64, "64 levels of nested markup", "Flatten its quotes, lists or elements.");
    public static readonly Limit MarkdownPieces = new(200_000, "200,000 lines and table cells of one Markdown page", "Split the page.");
    public static readonly Limit MarkdownMilliseconds = new(5_000, "5 s to convert one Markdown page", SplitPage);
    public static readonly Limit IncludedChars = new(
        20 * Megabyte,
        "20 MB of files that one page includes",
        "Each include counts as its whole file, and as 1 KB at least. Split the page."
    );
    public static readonly Limit PageHtml = new(25 * Megabyte, "25 MB of HTML from one Markdown page", SplitPage);
    public static readonly Limit TotalHtml = new(150 * Megabyte, "150 MB of HTML from Markdown in all", MoveFiles);
}

/// <summary>A bound, with the words of its message.</summary>
internal sealed record Limit(int Max, string What, string Fix)
{
    /// <exception cref="PastLimitException">The amount is too large.</exception>
    public void Check(long amount)
    {
        if (amount > Max)
        {
            throw new PastLimitException(this);
        }
    }
}

/// <summary>Ends work that could take too long or too much memory. Whoever catches it reports FR1008.</summary>
internal sealed class PastLimitException(Limit limit) : Exception(limit.What)
{
    public Limit Limit => limit;
}
