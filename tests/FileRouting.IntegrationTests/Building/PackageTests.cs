using System.IO.Compression;
using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using System.Text;

namespace FileRouting.IntegrationTests.Building;

public sealed class PackageTests
{
    [Theory]
    [InlineData("FileRouting")]
    [InlineData("FileRouting.Server")]
    public async Task A_package_has_a_readme_a_licence_and_reproducible_assemblies_with_symbols_and_docs(string name)
    {
        using var package = await OpenAsync(name);
        var manifest = Encoding.UTF8.GetString(Read(package.GetEntry(name + ".nuspec")));
        Assert.Contains("<license type=\"expression\">MIT</license>", manifest);
        Assert.Contains("<readme>README.md</readme>", manifest);
        Assert.NotNull(package.GetEntry($"lib/net10.0/{name}.xml"));
        foreach (var entry in package.Entries.Where(entry => entry.Name == name + ".dll" || entry.Name == "FileRouting.Tasks.dll"))
        {
            using var image = new PEReader(new MemoryStream(Read(entry)));
            var debug = image.ReadDebugDirectory();
            Assert.Contains(debug, item => item.Type == DebugDirectoryEntryType.Reproducible);
            var embedded = debug.Where(item => item.Type == DebugDirectoryEntryType.EmbeddedPortablePdb);
            if (entry.Name == "FileRouting.dll")
            {
                // A browser would download them.
                Assert.Empty(embedded);
                continue;
            }

            using var symbols = image.ReadEmbeddedPortablePdbDebugDirectoryData(embedded.Single());
            var reader = symbols.GetMetadataReader();
            Assert.All(reader.Documents, document => Assert.StartsWith("/_/", reader.GetString(reader.GetDocument(document).Name)));
        }
    }

    [Theory]
    [InlineData("FileRouting")]
    [InlineData("FileRouting.Server")]
    public async Task A_package_has_its_library_plain_for_any_system_and_precompiled_for_the_one_that_made_it(string name)
    {
        using var package = await OpenAsync(name);
        Assert.False(IsPrecompiled(package.GetEntry($"lib/net10.0/{name}.dll")));
        Assert.True(
            IsPrecompiled(Assert.Single(package.Entries, entry => entry.FullName.StartsWith("runtimes/", StringComparison.Ordinal)))
        );

        static bool IsPrecompiled(ZipArchiveEntry entry)
        {
            using var image = new PEReader(new MemoryStream(Read(entry)));
            return image.PEHeaders.CorHeader.ManagedNativeHeaderDirectory.Size > 0;
        }
    }

    /// <summary>.NET Framework binds to exact versions, and a task cannot bring redirects.</summary>
    [Fact]
    public async Task What_the_task_needs_on_NET_Framework_is_beside_it_in_the_exact_version()
    {
        using var package = await OpenAsync("FileRouting");
        var assemblies = package
            .Entries.Where(entry => entry.FullName.StartsWith("tasks/netframework/", StringComparison.Ordinal))
            .Select(Names)
            .ToList();
        var beside = assemblies.Select(assembly => assembly.Own.FullName).ToHashSet();
        var needed = assemblies
            .SelectMany(assembly => assembly.Needed)
            .Where(name =>
                name.Name is not ("netstandard" or "mscorlib" or "Microsoft.Build.Framework" or "Microsoft.Build.Utilities.Core")
            )
            .Select(name => name.FullName);
        Assert.Contains(beside, name => name.StartsWith("Markdig,", StringComparison.Ordinal));
        Assert.Empty(needed.Except(beside));
    }

    private static async Task<ZipArchive> OpenAsync(string name) =>
        await ZipFile.OpenReadAsync(Path.Combine(await Workshop.PackagesAsync(), $"{name}.{Workshop.Version}.nupkg"));

    private static (AssemblyName Own, AssemblyName[] Needed) Names(ZipArchiveEntry entry)
    {
        using var image = new PEReader(new MemoryStream(Read(entry)));
        var reader = image.GetMetadataReader();
        return (
            reader.GetAssemblyDefinition().GetAssemblyName(),
            [.. reader.AssemblyReferences.Select(reference => reader.GetAssemblyReference(reference).GetAssemblyName())]
        );
    }

    private static byte[] Read(ZipArchiveEntry entry)
    {
        using var stream = entry.Open();
        var bytes = new byte[entry.Length];
        stream.ReadExactly(bytes);
        return bytes;
    }
}
