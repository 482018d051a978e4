using System.Runtime.InteropServices;

namespace FileRouting.IntegrationTests;

/// <summary>An app for .NET 11. SDK 10 builds it from that version's reference and runtime packs.</summary>
public sealed class NextFrameworkTests
{
    [Fact]
    public async Task The_template_runs_on_NET_11_with_no_antiforgery_middleware()
    {
        var app = (await Workshop.NewAsync("filerouted-app", "--framework", "net11.0", "--empty"))
            .Write("../Directory.Build.targets", FrameworksForSdk10())
            .Replace(
                "Demo.csproj",
                "<Nullable>",
                $"<LangVersion>latest</LangVersion><RuntimeIdentifier>{RuntimeInformation.RuntimeIdentifier}</RuntimeIdentifier><SelfContained>true</SelfContained><Nullable>"
            )
            .Replace("Program.cs", "app.UseAntiforgery();", "")
            .Write("Pages/Version.razor", "on @Environment.Version.Major")
            .Write("Pages/env.mdx", "<EnvironmentView Include=\"Development\">Only here</EnvironmentView>")
            .Write(
                "Pages/_NotFound.razor",
                "<form method=\"post\" @formname=\"report\" @onsubmit=\"() => sent = true\"></form>sent @sent\n@code { bool sent; }"
            )
            .Write(
                "Pages/Save.razor",
                "<RouteButton Model=\"new Go()\">Go</RouteButton>\n@code { public record Go; [RouteAction] static void Run(Go input) { } }"
            )
            .Write("Pages/Closed/Index.razor", "Secret")
            .Write("Pages/Closed/_Guard.cs", "public static class Closed { public static GuardResult Check() => GuardResult.Forbid; }");
        await app.DotnetAsync("build");
        using var site = await Site.StartAsync(
            app.PathOf($"bin/Debug/net11.0/{RuntimeInformation.RuntimeIdentifier}/Demo"),
            [],
            app.Folder,
            ("ASPNETCORE_ENVIRONMENT", "Production")
        );

        await site.ExpectAsync("/version", 200, "on 11");
        Assert.DoesNotContain("Secret", (await site.ExpectAsync("/closed", 403)).Text);
        Assert.DoesNotContain("Only here", (await site.ExpectAsync("/env", 200)).Text);
        Assert.Contains("sent True", (await PostAsync("/nothing", "same-origin", "_handler", "report")).Text);
        Assert.DoesNotContain("sent True", (await PostAsync("/nothing", "cross-site", "_handler", "report")).Text);
        var action = (await site.GetAsync("/save")).Html.QuerySelector("[name=_action]").GetAttribute("value");
        Assert.Equal(303, (await PostAsync("/save", "same-origin", "_action", action)).Status);
        Assert.Equal(400, (await PostAsync("/save", "cross-site", "_action", action)).Status);

        async Task<Reply> PostAsync(string url, string sender, string field, string value)
        {
            using var form = new FormUrlEncodedContent([new(field, value)]);
            return await site.SendAsync("POST", url, form, ("Sec-Fetch-Site", sender));
        }
    }

    private static string FrameworksForSdk10()
    {
        var runtime = RuntimeInformation.RuntimeIdentifier;
        var frameworks = ((string[])["Microsoft.NETCore.App", "Microsoft.AspNetCore.App"]).Select(name =>
            $"""
                <KnownFrameworkReference Include="{name}" TargetFramework="net11.0" RuntimeFrameworkName="{name}" DefaultRuntimeFrameworkVersion="11.0.0" LatestRuntimeFrameworkVersion="11.0.0"
                    TargetingPackName="{name}.Ref" TargetingPackVersion="11.0.0" RuntimePackNamePatterns="{name}.Runtime.**RID**" RuntimePackRuntimeIdentifiers="{runtime}" />
                """
        );
        return $"""
            <Project>
              <PropertyGroup><NETCoreAppMaximumVersion>11.0</NETCoreAppMaximumVersion><AllowMissingPrunePackageData>true</AllowMissingPrunePackageData></PropertyGroup>
              <ItemGroup>
                {string.Concat(frameworks)}
                <KnownAppHostPack Include="Microsoft.NETCore.App" TargetFramework="net11.0" AppHostPackNamePattern="Microsoft.NETCore.App.Host.**RID**" AppHostPackVersion="11.0.0" AppHostRuntimeIdentifiers="{runtime}" />
                <KnownAspNetCorePack Include="Microsoft.AspNetCore.App.Internal.Assets" TargetFramework="net11.0" AspNetCorePackVersion="11.0.0" />
              </ItemGroup>
            </Project>
            """;
    }
}
