namespace FileRouting.IntegrationTests.Browser;

/// <summary>A render mode, for each page, for the default layout or for the whole app.</summary>
public enum Mode
{
    Static,
    PageServer,
    PageWebAssembly,
    PageAuto,
    FolderServer,
    FolderWebAssembly,
    FolderAuto,
    GlobalServer,
    GlobalWebAssembly,
    GlobalAuto,
}

/// <summary>Auto is Server or WebAssembly by what the browser has downloaded, so it is in no list here. <see cref="AutoTests"/> has both of its states.</summary>
public static class Modes
{
    public static TheoryData<Mode> All => [.. Fixed];

    public static TheoryData<Mode> Interactive => [.. Fixed.Where(mode => mode != Mode.Static)];

    public static TheoryData<Mode> Global => [.. Fixed.Where(IsGlobal)];

    public static TheoryData<Mode> WithInteractiveLayouts => [.. Fixed.Where(mode => mode >= Mode.FolderServer)];

    public static TheoryData<Mode> Folder => [Mode.FolderServer, Mode.FolderWebAssembly];

    private static IEnumerable<Mode> Fixed => Enum.GetValues<Mode>().Except([Mode.PageAuto, Mode.FolderAuto, Mode.GlobalAuto]);

    public static bool IsGlobal(this Mode mode) => mode >= Mode.GlobalServer;
}
