using System.Text.RegularExpressions;

namespace FileRouting.IntegrationTests.Harness;

/// <summary>Builds apps for .NET 11 with SDK 10.</summary>
public static class NextFramework
{
    public const string Name = "net11.0";

    /// <summary>The trait of the tests that a whole run repeats on .NET 11: <c>[Trait(NextFramework.Trait, NextFramework.Name)]</c>.</summary>
    public const string Trait = "AlsoOn";

    /// <summary>Whether every app of this run is for .NET 11.</summary>
    public static bool IsChosen { get; } = Environment.GetEnvironmentVariable("FILEROUTING_FRAMEWORK") == Name;

    /// <summary>A <c>dotnet</c> that has only .NET 11.</summary>
    public static string Host =>
        Path.Combine(Workshop.Repository, "artifacts", "dotnet11", OperatingSystem.IsWindows() ? "dotnet.exe" : "dotnet") is var path
        && File.Exists(path)
            ? path
            : throw new InvalidOperationException(".NET 11 has not been laid out. Run 'dotnet build/test.cs'.");

    /// <summary>A <c>Directory.Build.targets</c> for the projects below it.</summary>
    public static string Targets =>
        $"""
            <Project>
              <PropertyGroup><NextHost>{Host}</NextHost></PropertyGroup>
              <Import Project="{TargetsFile}" Condition="'$(TargetFramework)' == '{Name}'" />
            </Project>
            """;

    private static string TargetsFile => Path.Combine(Workshop.Repository, "tests", "NextRuntime", "NextFramework.targets");

    /// <summary>The text of a project file, with .NET 11 in the place of .NET 10, for the packages that must match it too.</summary>
    public static string Retarget(string project) =>
        Regex.Replace(
            project.Replace("net10.0", Name, StringComparison.Ordinal),
            """(?<=Include=.Microsoft\.(AspNetCore\.(Components|OutputCaching)|Extensions)\.[\w.]+. Version=.)(10\.0\.\d+|\$\(BundledNETCoreAppPackageVersion\))""",
            "11.0.0"
        );
}
