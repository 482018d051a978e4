using ColorCode.Common;

namespace FileRouting.Compiler.Content.Highlighting;

/// <summary>The languages that are highlighted. docs/code-blocks.md lists them.</summary>
internal static class CodeLanguages
{
    public static readonly CodeLanguage[] All =
    [
        BuiltIn("ASP.NET Web Forms", "aspx", LanguageId.Aspx),
        BuiltIn("ASP.NET Web Forms with C#", "aspx-cs", LanguageId.AspxCs),
        BuiltIn("ASP.NET Web Forms with Visual Basic", "aspx-vb", LanguageId.AspxVb),
        BuiltIn("ASP.NET application file", "asax", LanguageId.Asax),
        BuiltIn("ASP.NET handler", "ashx", LanguageId.Ashx),
        BuiltIn("C and C++", "cpp c c++ cc cxx h hpp", LanguageId.Cpp),
        BuiltIn("C#", "csharp c# cs c-sharp csx cake", LanguageId.CSharp),
        new("CSS, Sass and Less", "css scss sass less", MarkupGrammars.Css),
        new("Diff", "diff patch", DataGrammars.Diff),
        new("Dockerfile", "dockerfile docker containerfile", ShellGrammars.Dockerfile),
        BuiltIn("F#", "fsharp f# fs fsx", LanguageId.FSharp),
        BuiltIn("Fortran", "fortran", LanguageId.Fortran),
        new("Go", "go golang", ProgramGrammars.Go),
        BuiltIn("Haskell", "haskell hs", LanguageId.Haskell),
        new("HTML", "html htm vue svelte", MarkupGrammars.Html),
        new("INI", "ini cfg editorconfig gitconfig properties env dotenv", DataGrammars.Ini),
        BuiltIn("Java", "java", LanguageId.Java),
        new("JavaScript", "javascript js jsx mjs cjs", ProgramGrammars.JavaScript),
        new("JSON", "json jsonc json5 jsonl", DataGrammars.Json),
        BuiltIn("Koka", "koka kk kki", LanguageId.Koka),
        BuiltIn("Markdown", "markdown md mdx", LanguageId.Markdown),
        BuiltIn("MATLAB", "matlab m mat", LanguageId.MatLab),
        BuiltIn("PHP", "php php3 php4 php5", LanguageId.Php),
        BuiltIn("PowerShell", "powershell pwsh ps1 posh", LanguageId.PowerShell),
        new("Python", "python py python3", ProgramGrammars.Python),
        new("Razor", "razor cshtml", MarkupGrammars.Razor),
        new("Ruby", "ruby rb gemfile", ProgramGrammars.Ruby),
        new("Rust", "rust rs", ProgramGrammars.Rust),
        new("Shell", "shell sh bash zsh ksh shellscript dotnetcli", ShellGrammars.Script),
        new("Shell session", "console shell-session sh-session bash-session shellsession terminal", ShellGrammars.Session),
        BuiltIn("SQL", "sql tsql mysql pgsql postgres postgresql sqlite", LanguageId.Sql),
        new(
            "Templates with braces",
            "liquid jinja jinja2 django twig tera nunjucks njk mustache handlebars hbs go-html-template",
            MarkupGrammars.Template
        ),
        new("TOML", "toml", DataGrammars.Toml),
        new("TypeScript", "typescript ts tsx mts cts", ProgramGrammars.TypeScript),
        BuiltIn("Visual Basic", "vb vb.net vbnet visualbasic", LanguageId.VbDotNet),
        BuiltIn("XML", "xml xaml axml svg csproj msbuild xsd xslt", LanguageId.Xml),
        new("YAML", "yaml yml", DataGrammars.Yaml),
    ];

    /// <summary>What is only ever a part of another language. No fence can name it.</summary>
    private static readonly CodeLanguage TemplateTag = new("Template tag", MarkupGrammars.TemplateTagId, MarkupGrammars.TemplateTag);

    private static readonly Dictionary<string, CodeLanguage> ByAlias = All.Append(TemplateTag)
        .SelectMany(language => language.Aliases.Select(alias => (alias, language)))
        .ToDictionary(entry => entry.alias, entry => entry.language, StringComparer.OrdinalIgnoreCase);

    /// <summary>A name of two parts that is not listed, such as <c>diff-js</c> or <c>html+erb</c>, is read as its first part.</summary>
    public static CodeLanguage? Find(string name) =>
        ByAlias.TryGetValue(name, out var language) || ByAlias.TryGetValue(name.Split('-', '+')[0], out language) ? language : null;

    private static CodeLanguage BuiltIn(string name, string aliases, string id) => new(name, aliases, () => BuiltInGrammars.RulesOf(id));
}
