using System.Collections.Concurrent;
using System.Diagnostics;
using System.Text.RegularExpressions;
using ColorCode.Compilation;

namespace FileRouting.Compiler.Content.Highlighting;

/// <summary>
/// Runs a language's rules over a block. ColorCode's own parser does not serve: it has no limit on time, and it misplaces
/// the tokens of a nested language when one match has several.
/// </summary>
/// <param name="timeout">For a whole block, and for any one search in it.</param>
internal sealed class TokenReader(TimeSpan timeout)
{
    public static readonly TokenReader Shared = new(TimeSpan.FromSeconds(2));

    private readonly ConcurrentDictionary<CodeLanguage, CompiledLanguage> compiled = new();

    /// <exception cref="RegexMatchTimeoutException">The block took too long.</exception>
    public List<HighlightSpan> Read(string code, CodeLanguage language)
    {
        var grammar = Compiled(language);
        var tokens = new List<HighlightSpan>();
        Read(code, offset: 0, grammar, tokens, Stopwatch.StartNew());
        return tokens;
    }

    /// <summary>The rules as one pattern, with the scope of each of its groups.</summary>
    public CompiledLanguage Compiled(CodeLanguage language) => compiled.GetOrAdd(language, Compile);

    private void Read(string code, int offset, CompiledLanguage grammar, List<HighlightSpan> tokens, Stopwatch clock)
    {
        for (var match = grammar.Regex.Match(code); match.Success; match = match.NextMatch())
        {
            if (clock.Elapsed >= timeout)
            {
                throw new RegexMatchTimeoutException();
            }

            for (var group = 0; group < grammar.Captures.Count; group++)
            {
                if (grammar.Captures[group] is { } scope && match.Groups[group].Success)
                {
                    Add(match.Groups[group].Captures, scope);
                }
            }
        }

        void Add(CaptureCollection captures, string scope)
        {
            foreach (Capture capture in captures)
            {
                var start = offset + capture.Index;
                if (Scopes.LanguageOf(scope) is { } nested)
                {
                    Read(capture.Value, start, Compiled(nested), tokens, clock);
                }
                else if (capture.Length > 0 && Scopes.ClassOf(scope) is { } name)
                {
                    tokens.Add(new HighlightSpan(start, start + capture.Length, name));
                }
            }
        }
    }

    /// <summary>The pattern that ColorCode makes has no time limit, and follows the current culture.</summary>
    private CompiledLanguage Compile(CodeLanguage language)
    {
        using var gate = new ReaderWriterLockSlim();
        var plain = new LanguageCompiler([], gate).Compile(language);
        var limited = new Regex(plain.Regex.ToString(), RegexOptions.CultureInvariant, timeout);
        return new CompiledLanguage(plain.Id, plain.Name, limited, plain.Captures);
    }
}
