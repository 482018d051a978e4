using System.Collections.Concurrent;
using System.Diagnostics;
using System.Text.RegularExpressions;
using ColorCode;
using ColorCode.Common;
using ColorCode.Compilation;
using ColorCode.Parsing;
using Markdig.Renderers;
using Markdig.Renderers.Html;
using Markdig.Syntax;

namespace FileRouting.Compiler.Content;

/// <summary>Writes a code block, with ColorCode's classes (<c>keyword</c>, <c>string</c>, <c>comment</c>) on spans for the app's CSS.</summary>
internal sealed class CodeHighlighter : HtmlObjectRenderer<CodeBlock>
{
    private const int MaxHighlightedLength = 50_000;

    private static readonly TimeSpan Timeout = TimeSpan.FromSeconds(2);
    private static readonly Lazy<LanguageParser> Parser = new(() =>
        new LanguageParser(new TimedCompiler(), new LanguageRepository(Languages.All.ToDictionary(language => language.Id)))
    );

    public bool RanOutOfTime { get; private set; }

    protected override void Write(HtmlRenderer renderer, CodeBlock obj)
    {
        // Other tools put line numbers and titles after the name, as in "js{4}" and "js:line-numbers".
        var name = new string([
            .. ((obj as FencedCodeBlock)?.Info ?? "").TakeWhile(c => char.IsLetterOrDigit(c) || c is '#' or '+' or '-'),
        ]);
        var code = obj.Lines.ToString();
        renderer.EnsureLine().Write("<pre tabindex=\"0\"><code").Write(name.Length == 0 ? ">" : $" class=\"language-{name}\">");
        if (Highlight(code, name) is { } html)
        {
            renderer.Write(html);
        }
        else
        {
            renderer.WriteEscape(code);
        }

        renderer.Write(code.Length == 0 ? "" : "\n").WriteLine("</code></pre>");
    }

    private string? Highlight(string code, string name)
    {
        var id = name.ToLowerInvariant() switch
        {
            // ColorCode's own JSON pattern can backtrack without end.
            "json" or "jsonc" or "jsx" or "mjs" => "javascript",
            "tsx" => "typescript",
            "razor" or "cshtml" or "vue" or "svelte" => "html",
            "csproj" or "svg" => "xml",
            var other => other,
        };
        if (id.Length == 0 || code.Length is 0 or > MaxHighlightedLength || Languages.FindById(id) is not { } language)
        {
            return null;
        }

        try
        {
            var html = new HtmlClassFormatter(languageParser: new TimedParser()).GetHtmlString(code, language);
            var start = html.IndexOf("<pre>", StringComparison.Ordinal) + "<pre>".Length;
            return html[start..html.LastIndexOf("</pre>", StringComparison.Ordinal)].Replace("\r\n", "\n")[1..^1];
        }
        catch (Exception error) when (error is RegexMatchTimeoutException or ArgumentException)
        {
            RanOutOfTime |= error is RegexMatchTimeoutException;
            return null;
        }
    }

    /// <summary>Limits the time of a whole block. The clock starts at the first match, when the patterns have been compiled.</summary>
    private sealed class TimedParser : ILanguageParser
    {
        public void Parse(string sourceCode, ILanguage language, Action<string, IList<Scope>> parseHandler)
        {
            Stopwatch? clock = null;
            Parser.Value.Parse(sourceCode, language, (text, scopes) =>
            {
                clock ??= Stopwatch.StartNew();
                if (clock.Elapsed >= Timeout)
                {
                    throw new RegexMatchTimeoutException();
                }

                parseHandler(text, scopes);
            });
        }
    }

    /// <summary>ColorCode's patterns have no time limit of their own, and follow the current culture.</summary>
    private sealed class TimedCompiler : ILanguageCompiler
    {
        private readonly ConcurrentDictionary<string, CompiledLanguage> compiled = new();

        public CompiledLanguage Compile(ILanguage language) => compiled.GetOrAdd(language.Id, _ =>
            {
                using var gate = new ReaderWriterLockSlim();
                var plain = new LanguageCompiler([], gate).Compile(language);
                return new CompiledLanguage(
                    plain.Id,
                    plain.Name,
                    new Regex(plain.Regex.ToString(), RegexOptions.CultureInvariant, Timeout),
                    plain.Captures
                );
            });
    }
}
