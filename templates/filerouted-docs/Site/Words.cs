using System.Resources;

namespace FileRoutedDocs;

/// <summary>The site's own words, from <c>Words.resx</c>. For another language, copy that file to one such as <c>Words.de.resx</c>.</summary>
public static class Words
{
    private static readonly ResourceManager Texts = new(typeof(Words));

    public static string Of(string name) => Texts.GetString(name) ?? name;

    public static string Of(string name, object value) => Of(name).Replace("{0}", value.ToString());
}
