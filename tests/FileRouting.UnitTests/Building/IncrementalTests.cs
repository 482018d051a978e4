namespace FileRouting.UnitTests.Building;

/// <summary>These few use a real folder, since what they test is how a run treats the disk.</summary>
public sealed class IncrementalTests : IDisposable
{
    private static readonly DateTime LongAgo = new(2001, 1, 1, 0, 0, 0, DateTimeKind.Utc);

    private readonly string root = Directory.CreateTempSubdirectory("filerouting-unit-").FullName;

    public void Dispose() => Directory.Delete(root, recursive: true);

    [Fact]
    [Trait("Speed", "Slow")]
    public void After_any_change_the_result_is_that_of_a_clean_run_in_another_folder()
    {
        var random = new Random(7);
        string[] names =
        [
            "Pages/A.md",
            "Pages/B.md",
            "Pages/A.razor",
            "Pages/[id].razor",
            "Pages/X/_Layout.razor",
            "Pages/X/B.mdx",
            "Pages/X/a.png",
            "Pages/X/_Guard.cs",
            "Layouts/Default.razor",
            "_Imports.razor",
            "wwwroot/x.css",
        ];
        string[] texts =
        [
            "# One",
            "# Two",
            "[b](./B.md) ![](X/a.png) [c](/x.css)",
            "---\npath: /moved\n---",
            "@page \"/p\"",
            "@namespace N",
            "@Body",
            "[Authorize] class G { }",
            "",
        ];
        for (var step = 0; step < 300; step++)
        {
            var path = Path.Combine(root, "app", names[random.Next(names.Length)]);
            var other = Path.Combine(root, "app", names[random.Next(names.Length)]);
            Directory.CreateDirectory(Path.GetDirectoryName(path));
            switch (random.Next(6))
            {
                case 0:
                    File.Delete(path);
                    break;
                case 1 when File.Exists(other) && other != path:
                    File.Move(other, path, overwrite: true);
                    break;
                case 2:
                    Damage(random);
                    break;
                default:
                    Write(path, texts[random.Next(texts.Length)]);
                    break;
            }

            var clean = Path.Combine(root, "clean" + step);
            foreach (var name in names.Where(name => File.Exists(Path.Combine(root, "app", name))))
            {
                Write(Path.Combine(clean, name), File.ReadAllText(Path.Combine(root, "app", name)));
            }

            Assert.Equal(Result(clean), Result(Path.Combine(root, "app")));
        }
    }

    [Fact]
    public void A_run_with_no_change_writes_nothing_and_an_edit_converts_one_page()
    {
        Enumerable.Range(0, 20).ToList().ForEach(i => Write(Path.Combine(root, "Pages", $"P{i}.md"), $"# Page {i}"));
        Assert.Equal(20, Run(root).Generation.Conversions);

        var outputs = Directory.GetFiles(Path.Combine(root, "obj"));
        Array.ForEach(outputs, file => File.SetLastWriteTimeUtc(file, LongAgo));
        Assert.Null(Run(root).Generation.Tree);
        Assert.All(outputs, file => Assert.Equal(LongAgo, File.GetLastWriteTimeUtc(file)));

        Write(Path.Combine(root, "Pages", "P3.md"), "# Page 3\n\nMore");
        Assert.Equal(1, Run(root).Generation.Conversions);
        Assert.Equal(LongAgo, File.GetLastWriteTimeUtc(Path.Combine(root, "obj", Generation.CodeFile)));
    }

    [Fact]
    public void A_page_that_ran_out_of_time_is_tried_again_by_the_next_run()
    {
        Write(Path.Combine(root, "Pages", "A.md"), "# A");
        var stalled = new Generation(root, Path.Combine(root, "obj"), new Settings())
        {
            ConvertMarkdown = _ => throw new PastLimitException(Limits.MarkdownMilliseconds),
        };
        Assert.Equal("FR1008", Assert.Single(stalled.Run().Diagnostics).Code);
        Assert.Empty(Run(root).Result.Diagnostics);
    }

    [Fact]
    public void Code_that_took_too_long_to_highlight_is_tried_again_by_the_next_run()
    {
        Write(Path.Combine(root, "Pages", "A.md"), "```cs\nvar i = 1;\n```");
        var stalled = new Generation(root, Path.Combine(root, "obj"), new Settings())
        {
            ConvertMarkdown = _ => new ConvertedHtml("plain", "[]", "") { RanOutOfTime = true },
        };
        Assert.Empty(stalled.Run().Diagnostics);
        Assert.Contains("keyword", Run(root).Generation.Tree.File("A.md").Content.Html);
    }

    [Fact]
    public void Files_are_read_in_order_of_their_paths_whatever_order_the_disk_lists_them_in()
    {
        string[] paths = ["Layouts/Z.razor", "Pages/A/B.md", "Pages/A/C/D.md", "Pages/A/E.md", "Pages/B.md", "Pages/Z.md", "Pages/c.md"];
        Array.ForEach(paths, path => Write(Path.Combine(root, path), "@Body"));
        Assert.Equal(paths, Run(root).Generation.Files.Select(file => file.Path));
    }

    [Theory]
    [InlineData("Guide.mdx")]
    [InlineData("_Layout.html")]
    public void A_generated_component_has_a_path_no_shorter_than_its_target_path_as_Razor_requires(string name)
    {
        Write(Path.Combine(root, "Pages", new string('a', 80), new string('b', 80), name), "<slot></slot>");
        var component = Assert.Single(Run(root).Result.Components);
        Assert.InRange(component.Value.Length, 160, component.Name.Length);
        Assert.True(File.Exists(Path.Combine(root, "obj", component.Name)));
    }

    [Fact]
    public async Task Runs_at_the_same_time_all_succeed()
    {
        Write(Path.Combine(root, "Pages", "A.md"), "# A");
        var outcomes = await Task.WhenAll(Enumerable.Range(0, 8).Select(_ => Task.Run(() => Run(root).Result)));
        Assert.All(outcomes, outcome => Assert.Empty(outcome.Diagnostics));
        Assert.Contains("\"/a\"", File.ReadAllText(Path.Combine(root, "obj", Generation.CodeFile)));
    }

    [Fact]
    public void A_link_that_loops_or_leads_nowhere_is_passed_over()
    {
        Write(Path.Combine(root, "Pages", "A", "Page.razor"), "");
        Write(Path.Combine(root, "Elsewhere", "Linked.razor"), "");
        Directory.CreateSymbolicLink(Path.Combine(root, "Pages", "A", "Loop"), "..");
        Directory.CreateSymbolicLink(Path.Combine(root, "Pages", "B"), Path.Combine(root, "Elsewhere"));
        File.CreateSymbolicLink(Path.Combine(root, "Pages", "Gone.razor"), "Missing.razor");
        File.CreateSymbolicLink(Path.Combine(root, "Pages", "Self.razor"), "Self.razor");
        var (generation, outcome) = Run(root);

        Assert.Empty(outcome.Diagnostics);
        Assert.Equal(["Pages/A/Page.razor", "Pages/B/Linked.razor"], generation.Files.Select(file => file.Path));
    }

    [Fact]
    public void A_page_over_five_megabytes_is_refused_and_one_at_the_limit_is_not()
    {
        Write(Path.Combine(root, "Pages", "A.html"), new string('a', Limits.FileBytes.Max));
        Write(Path.Combine(root, "Pages", "B.html"), new string('a', Limits.FileBytes.Max + 1));
        var diagnostic = Assert.Single(Run(root).Result.Diagnostics);
        Assert.Equal(("FR1008", "Pages/B.html"), (diagnostic.Code, diagnostic.File));
    }

    [Fact]
    public void A_locked_output_is_an_error_or_is_replaced_and_the_next_run_is_right()
    {
        Write(Path.Combine(root, "app", "Pages", "A.md"), "# A");
        Run(Path.Combine(root, "app"));
        foreach (var project in (string[])["app", "clean"])
        {
            Write(Path.Combine(root, project, "Pages", "A.md"), "# A");
            Write(Path.Combine(root, project, "Pages", "B.md"), "# B");
        }

        // Windows refuses to replace a file that is held. Other systems allow it.
        var held = Directory
            .GetFiles(Path.Combine(root, "app", "obj"))
            .Select(file => File.Open(file, FileMode.Open, FileAccess.ReadWrite, FileShare.None))
            .ToList();
        var diagnostics = Run(Path.Combine(root, "app")).Result.Diagnostics;
        held.ForEach(file => file.Dispose());

        Assert.All(diagnostics, diagnostic => Assert.Equal("FR1012", diagnostic.Code));
        Assert.Equal(Result(Path.Combine(root, "clean")), Result(Path.Combine(root, "app")));
    }

    [Fact]
    public void An_output_that_cannot_be_written_is_an_error_that_names_it_until_it_can()
    {
        var blocked = Directory.CreateDirectory(Path.Combine(root, "obj", Generation.CodeFile));
        var diagnostic = Assert.Single(Run(root).Result.Diagnostics);
        Assert.Equal(("FR1012", blocked.FullName), (diagnostic.Code, diagnostic.File));

        blocked.Delete();
        Assert.Empty(Run(root).Result.Diagnostics);
        Assert.True(File.Exists(blocked.FullName));
    }

    [Fact]
    public void The_build_output_of_a_mounted_project_is_not_read()
    {
        Array.ForEach(["Docs.csproj", "A.md", "obj/Info.cs", "bin/B.md", "guide/bin/C.md"], name =>
            Write(Path.Combine(root, "Docs", name), "")
        );
        var files = Run(root, new Settings { Folders = [new("Docs", "/docs")] }).Generation.Files;
        Assert.Equal(["Docs/A.md", "Docs/Docs.csproj", "Docs/guide/bin/C.md"], files.Select(file => file.Path));
    }

    [Fact]
    public void A_missing_pages_folder_builds_and_a_missing_mount_does_not()
    {
        Assert.Empty(Run(root).Result.Diagnostics);
        var diagnostic = Assert.Single(Run(root, new Settings { Folders = [new("Docs", "/docs")] }).Result.Diagnostics);
        Assert.Contains("FileRoutingFolder", diagnostic.Message);
    }

    private static (Generation Generation, GenerationResult Result) Run(string project, Settings settings = null) =>
        new Generation(project, Path.Combine(project, "obj"), settings ?? new Settings()) is var generation
            ? (generation, generation.Run())
            : default;

    private static string Result(string project) =>
        Run(project).Result is var outcome
            ? string.Join(
                '\n',
                outcome
                    .ToFields()
                    .Concat(
                        outcome
                            .Written.Select(file => file.Name)
                            .Append(RestartSwitch.FileName)
                            .Select(name => File.ReadAllText(Path.Combine(project, "obj", name)))
                    )
            )
            : null;

    /// <summary>Every file has one timestamp, so nothing can be told by it.</summary>
    private static void Write(string path, string text)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(path));
        File.WriteAllText(path, text);
        File.SetLastWriteTimeUtc(path, LongAgo);
    }

    private void Damage(Random random)
    {
        if (
            Directory.Exists(Path.Combine(root, "app", "obj"))
            && Directory.GetFiles(Path.Combine(root, "app", "obj"), "*", SearchOption.AllDirectories).Order().ToArray()
                is { Length: > 0 } files
        )
        {
            var file = files[random.Next(files.Length)];
            var bytes = File.ReadAllBytes(file);
            File.WriteAllBytes(
                file,
                random.Next(2) == 0
                    ? bytes[..random.Next(bytes.Length + 1)]
                    : [.. bytes.Select(value => random.Next(50) == 0 ? (byte)'x' : value)]
            );
        }
    }
}
