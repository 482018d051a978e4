namespace FileRouting.Tasks.Diagnostics;

/// <summary>The one catalogue of codes. A message has its cause and its fix: here, or beside its rule where many rules share a code.</summary>
internal sealed class Problems
{
    public readonly List<Diagnostic> All = [];

    public void SameUrl(string file, string other, string url, bool dynamic) => Add("FR1001", file, 0,
        $"This file and {other} both answer {url}. " + (dynamic ? "Rename one, or give one a type, as in [id=int]." : "Rename or move one."));

    public void SameRole(string file, string other) => Add("FR1001", file, 0, $"This file and {other} do the same job for the same folder. Keep one.");

    public void OnlyCaseDiffers(string file, string name, string other) => Add("FR1001", file, 0,
        $"{name} and {other} differ only in letter case, or in how an accent is encoded, so some file systems take them for one name. Spell them the same.");

    public void MalformedName(string file, int line, string name, string cause) => Add("FR1002", file, line, $"'{name}' is not a route name: {cause}");

    public void NameTwice(string file, string name) => Add("FR1003", file, 0, $"The value '{name}' is on this path twice. Rename one, as in [postId].");

    public void NameReserved(string file, string name, string member) => Add("FR1003", file, 0,
        $"The value '{name}' has the name of this component's own {member}. Rename the value, as in [{name}Id].");

    public void UnknownMatcher(string file, int line, string name, IEnumerable<string> known) => Add("FR1004", file, line,
        $"'{name}' is no type or matcher. Use one of {string.Join(", ", known)}, or add <FileRoutingMatcher Include=\"{name}\" Pattern=\"...\" /> to the project.");

    public void UnknownConstraint(string file, int line, string name) => Add("FR1004", file, line,
        $"The constraint '{name}' is not built into ASP.NET Core, and no C# file of a server project names it. "
        + $"Add \"{name}\" to RouteOptions.ConstraintMap in this project, use a built-in one, or list this file in FileRoutingExclude.");

    public void AfterCatchAll(string file, string segment) => Add("FR1005", file, 0,
        $"{segment} follows a catch-all, so a URL could be split in several ways. Only fixed names may follow one: move the value before it.");

    public void LayoutCycle(string file, int line, string cycle) => Add("FR1006", file, line, $"This layout is inside itself: {cycle}. Remove one @layout.");

    public void InteractiveFrame(string file, int line) => Add("FR1006", file, line,
        "This file takes parameters that cannot cross into a render mode, so it cannot have @rendermode. Move the interactive part into a component, or put @rendermode on <FileRouter>.");

    public void BadFrontMatter(string file, int line, string cause) => Add("FR1007", file, line,
        $"The front matter is not valid YAML: {cause} A value that has ': ' in it, or that starts with [, {{, %, @ or *, needs quotes.");

    public void UnclosedFrontMatter(string file, int line) => Add("FR1007", file, line, "The front matter has no end. Close it with a line of ---.");

    public void PastLimit(string file, int line, Limit limit) => Add("FR1008", file, line, $"This is past the limit of {limit.What}. {limit.Fix}");

    public void NoHandler(string file) => Add("FR1009", file, 0,
        "This endpoint has no handler. Give a class in it a public static Get, Post, Put, Patch, Delete, Head or Options.");

    public void EmptyGuard(string file, int line) => Add("FR1009", file, line,
        "This guard has nothing to enforce. Give its class [Authorize], or a 'public static GuardResult Check(...)'.");

    public void MisspeltGuard(string file, string wanted) => Add("FR1009", file, 0,
        $"This looks like a guard and is not one, so its folder would be open. Name it {wanted}, or give it a name that is nothing like that.");

    public void CannotEnforce(string file, int line, string cause) => Add("FR1009", file, line, cause);

    public void WrongCode(string file, int line, string cause) => Add("FR1010", file, line, cause);

    public void BadSetting(string name, string value, string fix) => Add("FR1011", "", 0, $"{name} is '{value}', which {fix}");

    public void NeedsProject(string file, string cause) => Add("FR1011", file, 0, cause);

    public void CannotUseFile(string file, string cause) => Add("FR1012", file, 0, $"{cause} Close the program that holds it, or mend its permissions, and build again.");

    public void DeadLink(string file, int line, string href, string? nearest) => Add("FR2001", file, line,
        $"No route or static file answers '{href}'. " + (nearest is null ? "" : $"Did you mean {nearest}? ") + "If it is mapped elsewhere, list it in FileRoutingKnownUrls.");

    public void NearMiss(string file, string wanted) => Add("FR2002", file, 0, $"This name has no special meaning, but it is close to {wanted}. Rename the file if that is what it is.");

    public void SameLinkName(string file, string other, string method) => Add("FR2003", file, 0,
        $"This file and {other} both give the link {method}, so there is no such method. Set 'name:' in the front matter of one.");

    public void LooksLikeComponent(string file, int line, string sign) => Add("FR2004", file, line,
        $"This page has {sign}, which the router cannot supply. If it is a component, start its name with _ or move it out of the pages folder.");

    public void NoEffect(string file, int line, string key, string cause) => Add("FR2005", file, line, $"'{key}' has no effect: {cause}");

    public void UnreadAttribute(string file, int line, string name, string cause) => Add("FR2006", file, line, $"[{name}] has no effect here: {cause}");

    private void Add(string code, string file, int line, string message) => All.Add(new Diagnostic(code, file, line, message));
}
