namespace FileRouting.IntegrationTests.Harness;

/// <summary>Builds and runs apps for .NET 11 with SDK 10.</summary>
public static class NextFramework
{
    /// <summary>A <c>Directory.Build.targets</c> that names the packs of .NET 11, and the newer compiler that their analyzers need.</summary>
    public static string Targets =>
        $"""
            <Project>
              <PropertyGroup>
                <NETCoreAppMaximumVersion>11.0</NETCoreAppMaximumVersion>
                <AllowMissingPrunePackageData>true</AllowMissingPrunePackageData>
                <LangVersion>latest</LangVersion>
                <UseAppHost>false</UseAppHost>
              </PropertyGroup>
              <ItemGroup>
                <PackageReference Include="Microsoft.Net.Compilers.Toolset" Version="5.12.0" PrivateAssets="all" />
                {Framework("Microsoft.NETCore.App")}
                {Framework("Microsoft.AspNetCore.App")}
                <KnownAspNetCorePack Include="Microsoft.AspNetCore.App.Internal.Assets" TargetFramework="net11.0" AspNetCorePackVersion="11.0.0" />
                <KnownILLinkPack Include="Microsoft.NET.ILLink.Tasks" TargetFramework="net11.0" ILLinkPackVersion="10.0.12" />
                <KnownWebAssemblySdkPack Include="Microsoft.NET.Sdk.WebAssembly.Pack" TargetFramework="net11.0" WebAssemblySdkPackVersion="10.0.12" />
                <KnownRuntimePack Include="Microsoft.NETCore.App" TargetFramework="net11.0" RuntimeFrameworkName="Microsoft.NETCore.App" LatestRuntimeFrameworkVersion="11.0.0"
                    RuntimePackNamePatterns="Microsoft.NETCore.App.Runtime.Mono.**RID**" RuntimePackRuntimeIdentifiers="browser-wasm" RuntimePackLabels="Mono" />
              </ItemGroup>
            </Project>
            """;

    /// <summary>A <c>dotnet</c> that has only .NET 11.</summary>
    private static string Host =>
        Path.Combine(Workshop.Repository, "artifacts", "dotnet11", OperatingSystem.IsWindows() ? "dotnet.exe" : "dotnet") is var path
        && File.Exists(path)
            ? path
            : throw new InvalidOperationException(".NET 11 has not been laid out. Run 'dotnet build/test.cs'.");

    /// <summary>SDK 10 cannot read the list of files in the package that has Blazor's script, so a restored app gets a copy.</summary>
    public static TestApp AddScript(TestApp app)
    {
        var packages = Array.Find(Workshop.Variables, variable => variable.Name == "NUGET_PACKAGES").Value;
        var folder = Path.Combine(packages, "microsoft.aspnetcore.app.internal.assets", "11.0.0", "staticwebassets", "_framework");
        return app.Write("wwwroot/_framework/blazor.web.js", File.ReadAllText(Path.Combine(folder, "blazor.web.js")));
    }

    public static Task<Site> RunAsync(TestApp app, params (string Name, string Value)[] variables) =>
        Site.StartAsync(
            Host,
            [app.PathOf($"bin/Debug/net11.0/{app.Name}.dll")],
            app.Folder,
            [("ASPNETCORE_ENVIRONMENT", "Development"), .. variables]
        );

    private static string Framework(string name) =>
        $"""
            <KnownFrameworkReference Include="{name}" TargetFramework="net11.0" RuntimeFrameworkName="{name}" DefaultRuntimeFrameworkVersion="11.0.0" LatestRuntimeFrameworkVersion="11.0.0"
                TargetingPackName="{name}.Ref" TargetingPackVersion="11.0.0" RuntimePackNamePatterns="{name}.Runtime.**RID**" RuntimePackRuntimeIdentifiers="$(NETCoreSdkPortableRuntimeIdentifier)" />
            """;
}
