namespace FileRouting.Compiler.Model;

/// <summary>Reads the URLs of <c>path</c>, <c>aliases</c> and <c>redirectFrom</c>.</summary>
internal sealed class FrontMatterUrls(NameGrammar grammar, DiagnosticBag diagnostics)
{
    private const int MaxLength = 2000;
    private const string HasPageDirective = "a file with @page has exactly the URLs that it declares. Add another @page instead.";
    private const string NotUrl = "it must be a URL of this app, in quotes if it has brackets, such as \"/docs/[page]\".";

    public KeyEffect ReplaceMain(TreeFile file, YamlNode value)
    {
        if (file.Parsed.DeclaresUrls)
        {
            return new(file, HasPageDirective);
        }

        if (file.Urls.Count == 0)
        {
            return new(file);
        }

        if (Parse(file, value, out var fault) is not { } pattern)
        {
            return new(file, fault);
        }

        return new(file with { Urls = [new RouteUrl(pattern, UrlRole.Main, value.LocationIn(file.Path))] });
    }

    /// <summary>Takes one URL or a list of them, and adds those that are valid.</summary>
    public KeyEffect Add(TreeFile file, YamlNode value, UrlRole role)
    {
        if (file.Parsed.DeclaresUrls && (role == UrlRole.Alias || file.Urls.Count == 0))
        {
            return new(file, HasPageDirective);
        }

        var location = value.LocationIn(file.Path);
        var items = value.Kind == YamlKind.List ? value.Items : [value];
        var known = new HashSet<string>(file.Urls.Select(url => url.Pattern.Key()), StringComparer.OrdinalIgnoreCase);
        if (file.MainPattern is not { } main || !diagnostics.CheckLimit(location, Limits.UrlsOfFile, known.Count + items.Count))
        {
            return new(file);
        }

        var urls = file.Urls.ToList();
        string? firstFault = null;
        foreach (var item in items)
        {
            if (Parse(file, item, out var fault) is not { } pattern)
            {
                firstFault ??= fault;
            }
            else if (role == UrlRole.Redirect && MissingParameter(pattern, main) is { } missing)
            {
                firstFault ??= $"{item.Text} has no value '{missing}' to take to the new URL. Add [{missing}] to it.";
            }
            else if (known.Add(pattern.Key()))
            {
                urls.Add(new RouteUrl(pattern, role, location));
            }
        }

        return new(
            file with
            {
                Urls = [.. urls.Where(url => url.Role != UrlRole.Redirect), .. urls.Where(url => url.Role == UrlRole.Redirect)],
            },
            firstFault
        );
    }

    /// <summary>A route parameter that the main URL needs and an old one may not have.</summary>
    private static string? MissingParameter(UrlPattern old, UrlPattern main) =>
        RequiredNames(main).FirstOrDefault(needed => !RequiredNames(old).Any(had => UrlPattern.SameName(had, needed)));

    private static IEnumerable<string> RequiredNames(UrlPattern url) =>
        url.Parameters.Where(parameter => !url.IsOptional(parameter)).Select(parameter => parameter.Text);

    private static bool LooksLikePath(string text) =>
        text.Length is > 0 and <= MaxLength
        && text.IndexOfAny(['?', '#', '\\', '{', '*']) < 0
        && !text.Contains("//")
        && !text.Any(char.IsControl);

    private UrlPattern? Parse(TreeFile file, YamlNode value, out string? fault)
    {
        var text = value.Text.Trim();
        fault = value.IsScalar && LooksLikePath(text) ? file.Discovered.Conventions.WhyUnusableUrl(text) : NotUrl;
        if (fault is not null)
        {
            return null;
        }

        var faults = new DiagnosticBag();
        var pattern = new UrlPattern([.. ReadSegments(file, text, faults)]);
        UrlChecks.Check(pattern, pattern.Segments.Length, file.Path, faults);
        if (faults.All is [var first, ..])
        {
            fault = first.Message;
            return null;
        }

        // Percent-encoding can spell a dot segment, which no request has.
        fault = Array.Exists(pattern.Segments, segment => segment.Key is "." or "..") ? NotUrl : null;
        return fault is null ? pattern : null;
    }

    private List<Segment> ReadSegments(TreeFile file, string text, DiagnosticBag faults)
    {
        var segments = (text[0] == '/' ? file.Discovered.Conventions.SiteUrl(file.Discovered.Root) : file.BaseUrl()).Segments.ToList();
        foreach (var name in text.Split('/').Where(name => name is not ("" or ".")))
        {
            if (name == "..")
            {
                segments = [.. segments.Take(segments.Count - 1)];
                continue;
            }

            if (name.Contains('%') && !name.Contains('['))
            {
                segments.Add(Segment.Literal(Uri.UnescapeDataString(name)));
                continue;
            }

            var step = grammar.Read(name);
            if (step.Fault is not null)
            {
                faults.BadName(file.Path, step.Fault);
            }
            else if (step.Segment is not null)
            {
                segments.Add(step.Segment);
            }
        }

        return segments;
    }
}
