namespace FileRouting.Compiler.Diagnostics;

/// <summary>Collects diagnostics, and is the one catalogue of their codes. A message has its cause and its fix: here, or beside its rule where many rules share a code.</summary>
internal sealed class DiagnosticBag
{
    /// <summary>The code of two files that clash. Both can stay in the tree: the first answers, behind its own guards.</summary>
    public const string ClashCode = "FR1001";

    private const string AcceptChange = "If it is meant, run 'dotnet build -t:LockRoutes' and commit routes.lock.";

    private readonly List<Diagnostic> all = [];

    public IReadOnlyList<Diagnostic> All => all;

    public void AddRange(DiagnosticBag other) => all.AddRange(other.all);

    public void AddAsWarnings(DiagnosticBag other) => all.AddRange(other.all.Select(diagnostic => diagnostic with { IsError = false }));

    /// <summary>Returns whether an amount is within a limit, and reports it when it is not.</summary>
    public bool CheckLimit(SourceLocation at, Limit limit, int amount)
    {
        if (amount > limit.Max)
        {
            PastLimit(at, limit);
            return false;
        }

        return true;
    }

    public void BadName(SourceLocation at, NameFault fault)
    {
        switch (fault)
        {
            case MalformedName malformed:
                MalformedName(at, malformed.Name, malformed.Cause);
                break;
            case UnknownMatcher unknown:
                UnknownMatcher(at, unknown.Name, unknown.KnownNames);
                break;
        }
    }

    public void SameUrl(SourceLocation at, string other, string url, bool dynamic) =>
        Add(
            ClashCode,
            at,
            $"This file and {other} both answer {url}. "
                + (dynamic ? "Rename one, or give one a type, as in [id=int]." : "Rename or move one.")
        );

    public void SameRole(SourceLocation at, string other) =>
        Add(ClashCode, at, $"This file and {other} do the same job for the same folder. Keep one.");

    public void OnlyCaseDiffers(SourceLocation at, string name, string other) =>
        Add(
            ClashCode,
            at,
            $"{name} and {other} differ only in letter case, or in how an accent is encoded, so some file systems take them for one name. Spell them the same."
        );

    public void MalformedName(SourceLocation at, string name, string cause) => Add("FR1002", at, $"'{name}' is not a route name: {cause}");

    public void NameTwice(SourceLocation at, string name) =>
        Add("FR1003", at, $"The value '{name}' is on this path twice. Rename one, as in [postId].");

    public void NameReserved(SourceLocation at, string name, string member) =>
        Add("FR1003", at, $"The value '{name}' has the name of this component's own {member}. Rename the value, as in [{name}Id].");

    public void UnknownMatcher(SourceLocation at, string name, IEnumerable<string> known) =>
        Add(
            "FR1004",
            at,
            $"'{name}' is no type or matcher. Use one of {string.Join(", ", known)}, or add <FileRoutingMatcher Include=\"{name}\" Pattern=\"...\" /> to the project."
        );

    public void UnknownConstraint(SourceLocation at, string name) =>
        Add(
            "FR1004",
            at,
            $"The constraint '{name}' is not built into ASP.NET Core, and no C# file of a server project names it. "
                + $"Add \"{name}\" to RouteOptions.ConstraintMap in this project, use a built-in one, or list this file in FileRoutingExclude."
        );

    public void AfterCatchAll(SourceLocation at, string segment) =>
        Add(
            "FR1005",
            at,
            $"{segment} follows a catch-all, so a URL could be split in several ways. Only fixed names may follow one: move the value before it."
        );

    public void LayoutCycle(SourceLocation at, string cycle) =>
        Add("FR1006", at, $"This layout is inside itself: {cycle}. Remove one @layout.");

    public void InteractiveFrame(SourceLocation at) =>
        Add(
            "FR1006",
            at,
            "This file takes parameters that cannot cross into a render mode, so it cannot have @rendermode. Move the interactive part into a component, or put @rendermode on the folder's layout."
        );

    public void OtherRenderMode(SourceLocation at, string own, string layout, string ofLayout) =>
        Add(
            "FR1006",
            at,
            $"This file asks for {own}, and all inside {layout} is {ofLayout}. Remove this @rendermode, or move the file out."
        );

    public void BadFrontMatter(SourceLocation at, string cause) =>
        Add(
            "FR1007",
            at,
            $"The front matter is not valid YAML: {cause} A value that has ': ' in it, or that starts with [, {{, %, @ or *, needs quotes."
        );

    public void BadToml(SourceLocation at, string cause) =>
        Add(
            "FR1007",
            at,
            $"The front matter is not valid TOML: {cause} Write each line as key = \"value\", or put YAML between --- lines."
        );

    public void UnclosedFrontMatter(SourceLocation at, string mark) =>
        Add("FR1007", at, $"The front matter has no end. Close it with a line of {mark}.");

    public void PastLimit(SourceLocation at, Limit limit) => Add("FR1008", at, $"This is past the limit of {limit.What}. {limit.Fix}");

    public void NoHandler(SourceLocation at) =>
        Add(
            "FR1009",
            at,
            "This endpoint has no handler. Give a class in it a public static Get, Post, Put, Patch, Delete, Head or Options."
        );

    public void EmptyGuard(SourceLocation at) =>
        Add("FR1009", at, "This guard has nothing to enforce. Give its class [Authorize], or a 'public static GuardResult Check(...)'.");

    public void MisspeltGuard(SourceLocation at, string wanted) =>
        Add(
            "FR1009",
            at,
            $"This looks like a guard and is not one, so its folder would be open. Name it {wanted}, or give it a name that is nothing like that."
        );

    public void CannotEnforce(SourceLocation at, string cause) => Add("FR1009", at, cause);

    public void WrongCode(SourceLocation at, string cause) => Add("FR1010", at, cause);

    public void BadSetting(string name, string value, string fix, SourceLocation? at = null) =>
        Add("FR1011", at ?? SourceLocation.ProjectFile, $"{name} is '{value}', which {fix}");

    public void NeedsProject(SourceLocation at, string cause) => Add("FR1011", at, cause);

    public void CannotUseFile(SourceLocation at, string cause) =>
        Add("FR1012", at, $"{cause} Close the program that holds it, or mend its permissions, and build again.");

    public void UnknownLocale(SourceLocation at, string name, string otherFix) =>
        Add("FR1014", at, $"'{name}' is not one of the project's locales. Add it to FileRoutingLocales, or {otherFix}.");

    public void NoTranslation(SourceLocation at, string locale, string cause) =>
        Add("FR1014", at, $"The path of this file says that it is a translation into {locale}, and it cannot be one. {cause}");

    public void TwoTranslations(SourceLocation at, string other, string locale) =>
        Add("FR1014", at, $"This file and {other} are both the {locale} version of one page. Keep one.");

    public void UnderLocalePrefix(SourceLocation at, string url, string locale) =>
        Add(
            "FR1014",
            at,
            $"The URL {url} starts with the prefix of the locale {locale}, so it cannot be reached. Give the page another URL."
        );

    public void SameTranslatedUrl(SourceLocation at, string other, string url) =>
        Add(ClashCode, at, $"This file and {other} both answer {url}. Change the name in 'paths' that gives that URL.");

    public void LostUrl(SourceLocation at, string url) =>
        Add(
            "FR1015",
            at,
            $"{url} has gone, so links to it will break. Bring it back, or list it under 'redirectFrom' in the page that replaces it. {AcceptChange}"
        );

    public void LostProtection(SourceLocation at, string what, string loss) =>
        Add("FR1015", at, $"{what} {loss}, so more users may reach it than routes.lock says. Undo that change. {AcceptChange}");

    public void LockIsOutOfDate(SourceLocation at, string cause) =>
        Add("FR1015", at, $"routes.lock {cause}, and FileRoutingLockedMode allows no difference. Undo the change. {AcceptChange}");

    public void BadLock(SourceLocation at, string causeAndFix) =>
        Add(
            "FR1015",
            at,
            $"routes.lock cannot be read. {causeAndFix}, or write it anew with 'dotnet build -t:LockRoutes' and review its diff."
        );

    public void LacksKey(SourceLocation at, string key) =>
        Add(
            "FR1016",
            at,
            $"This page has no valid '{key}', which FileRoutingFrontMatter requires. Add it to the front matter{(key == FrontMatterKeys.Date ? ", as in date: 2024-03-25" : "")}."
        );

    public void DeadLink(SourceLocation at, string href, string? nearest) =>
        Add(
            "FR2001",
            at,
            $"No route or static file answers '{href}'. "
                + (nearest is null ? "" : $"Did you mean {nearest}? ")
                + "If it is mapped elsewhere, list it in FileRoutingKnownUrls."
        );

    public void DeadAnchor(SourceLocation at, string href, string page, string? nearest) =>
        Add(
            "FR2001",
            at,
            $"The anchor of '{href}' is not in {page}. "
                + (nearest is null ? "Link to one of its headings, or give one this id with {#id}." : $"Did you mean #{nearest}?")
        );

    public void NearMiss(SourceLocation at, string wanted) =>
        Add("FR2002", at, $"This name has no special meaning, but it is close to {wanted}. Rename the file if that is what it is.");

    public void LoaderWithoutLoad(SourceLocation at) =>
        Add(
            "FR2002",
            at,
            "This file is named as a loader, and has no Load. Give a class in it a 'public static T? Load(...)', or rename the file."
        );

    public void SameLinkName(SourceLocation at, string other, string method) =>
        Add(
            "FR2003",
            at,
            $"This file and {other} both give the link {method}, so there is no such method. Set 'name:' in the front matter of one."
        );

    public void LooksLikeComponent(SourceLocation at, string sign) =>
        Add(
            "FR2004",
            at,
            $"This page has {sign}, which the router cannot supply. If it is a component, start its name with _ or move it out of the pages folder."
        );

    public void UsedAsTag(SourceLocation at, SourceLocation use, string url) =>
        Add(
            "FR2004",
            at,
            $"{use} uses this page as a tag, yet anyone can open it at {url}. If it is only a component, move it out of the pages folder, "
                + "or into a folder whose name starts with _. If it is both, give it front matter, such as a title."
        );

    public void NoEffect(SourceLocation at, string key, string cause) => Add("FR2005", at, $"'{key}' has no effect: {cause}");

    public void UnreadAttribute(SourceLocation at, string name, string cause) => Add("FR2006", at, $"[{name}] has no effect here: {cause}");

    public void MissingFolder(string setting, string folder) =>
        Add(
            "FR2007",
            SourceLocation.ProjectFile,
            $"{setting} is '{folder}', and there is no such folder. Give its path from the project file, or remove the setting."
        );

    public void NotRendered(SourceLocation at, string written, string what, string fix) =>
        Add("FR2008", at, $"'{written}' is {what}, which FileRouting does not render. {fix}");

    public void NeedsDocsStyle(SourceLocation at, string rename) =>
        Add(
            "FR2008",
            at,
            $"This file is a page only in the Docs style. Rename it to {rename}, or set FileRoutingStyle, or its mount's Style, to Docs."
        );

    public void BesideGuard(SourceLocation at, string guard, string url, bool isContent) =>
        Add(
            "FR2009",
            at,
            $"{guard} guards {url}, and does not cover this file, which is in another folder with that URL. Move it beside the guard. "
                + $"If it is meant to be open, give it {(isContent ? "'public: true' in its front matter" : "[AllowAnonymous]")}."
        );

    public void FolderWithoutOriginal(SourceLocation at, string locale) =>
        Add(
            "FR2009",
            at,
            $"Only {locale} has this page and its folder, so no guard of a folder that has since been renamed covers it. Move it to the folder "
                + "that it belongs to. If it is meant to be open, give it 'public: true' in its front matter."
        );

    public void NotIncluded(SourceLocation at, string path, string cause) =>
        Add("FR2010", at, $"'{path}' is left out of this page: {cause}");

    public void WrongCacheView(SourceLocation at, string cause) => Add("FR2012", at, $"This <CacheView> {cause}");

    private void Add(string code, SourceLocation at, string message) => all.Add(new Diagnostic(code, at, message));
}
