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

public static class Modes
{
    public static TheoryData<Mode> All => [.. Enum.GetValues<Mode>()];

    public static TheoryData<Mode> Interactive => [.. Enum.GetValues<Mode>().Where(mode => mode != Mode.Static)];

    public static TheoryData<Mode> Global => [.. Enum.GetValues<Mode>().Where(IsGlobal)];

    public static TheoryData<Mode> WithInteractiveLayouts => [.. Enum.GetValues<Mode>().Where(mode => mode >= Mode.FolderServer)];

    public static TheoryData<Mode> Folder => [Mode.FolderServer, Mode.FolderWebAssembly, Mode.FolderAuto];

    public static bool IsGlobal(this Mode mode) => mode >= Mode.GlobalServer;
}
