using AngleSharp.Html.Dom;

namespace FileRouting.ServerTests.Harness;

/// <summary>Reads the pages of the Magazine fixture.</summary>
public static class Markup
{
    /// <summary>The heading of a page with <c>cache</c>, which is new every time that it renders.</summary>
    public static string Stamp(Reply reply) => reply.Html.QuerySelector("h1").TextContent;

    /// <summary>The content of the one meta tag with this name.</summary>
    public static string Meta(IHtmlDocument page, string name)
    {
        var attribute = name.StartsWith("og:", StringComparison.Ordinal) ? "property" : "name";
        return Assert.Single(page.QuerySelectorAll($"head meta[{attribute}='{name}']")).GetAttribute("content");
    }

    public static string[] Values(IHtmlDocument page, string selector, string attribute) =>
        [.. page.QuerySelectorAll(selector).Select(element => element.GetAttribute(attribute))];
}
