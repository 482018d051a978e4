using System.Net;
using System.Text;

namespace FileRouting.Export;

/// <summary>A static host cannot redirect, so a page that has moved is exported as one that sends the browser on.</summary>
internal static class MovedPage
{
    /// <summary>It is a file of its own, since a strict Content-Security-Policy refuses an inline script.</summary>
    public const string ScriptName = "route-moved.js";

    /// <summary>It takes the query and the fragment along, which a refresh would lose.</summary>
    public static byte[] Script =>
        """
        const target = new URL(document.querySelector('a').href);
        target.search ||= location.search;
        target.hash ||= location.hash;
        if (/^https?:$/.test(target.protocol)) location.replace(target);
        """u8.ToArray();

    /// <summary>The refresh is for search engines, and for a browser with no script.</summary>
    public static byte[] Html(string url)
    {
        var target = WebUtility.HtmlEncode(url);
        return Encoding.UTF8.GetBytes(
            $"""<!DOCTYPE html><html lang="en"><meta charset="utf-8"><title>Moved</title><a href="{target}">This page has moved.</a><script src="{WebUtility.HtmlEncode(RouteTree.BasePath)}{ScriptName}"></script><meta http-equiv="refresh" content="0; url={target}"></html>"""
        );
    }
}
