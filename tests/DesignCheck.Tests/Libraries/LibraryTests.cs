using System.Globalization;

namespace DesignCheck.Tests.Libraries;

public class LibraryTests
{
    [Fact]
    public void All_of_a_files_mistakes_come_at_once_each_with_a_caret()
    {
        using var box = new Sandbox()
            .Write("good.yaml", Sandbox.Point("good"))
            .Write(
                "bad.yaml",
                """
                id: bad
                kind: column
                lenght: 3 m
                section: IEP 300
                ends: pinned
                speed: 9 rpm
                loads: [{compression: 9}]

                """
            );
        var ran = box.Check();
        Assert.Equal(
            [3, 4, 5, 6, 7],
            ran.Component("bad")["diagnostics"]!.AsArray().Select(each => (int)each!["line"]!)
        );
        Assert.Contains(
            "bad.yaml:4:10: section: unknown section 'IEP 300'. Did you mean 'IPE 300'?\n    section: IEP 300\n             ^",
            ran.Error.ReplaceLineEndings("\n"),
            StringComparison.Ordinal
        );
        Assert.Equal((1, "pass"), (ran.Exit, (string?)ran.Component("good")["status"]));
    }

    [Fact]
    public void Two_components_with_one_id_are_both_invalid_and_both_named()
    {
        using var box = new Sandbox()
            .Write("a.yaml", Sandbox.Point("x"))
            .Write("b.yaml", "# A copy\n" + Sandbox.Point("x"));
        foreach (var ran in new[] { box.Check(), box.Check() })
        {
            Assert.Equal(["invalid", "invalid"], ran.All("components").Select(each => (string?)each["status"]));
            Assert.Contains("a.yaml:1, b.yaml:2", ran.Error, StringComparison.Ordinal);
        }
        Assert.Equal(0, box.Run("verify").Exit);
    }

    [Fact]
    public void A_twin_that_a_partial_run_leaves_out_still_counts()
    {
        using var box = new Sandbox()
            .Write("designcheck.yaml", "")
            .Write("a.yaml", Sandbox.Point("x", 900))
            .Write("sub/b.yaml", Sandbox.Point("x") + "tags: [t]");
        Assert.All([box.CheckAt(Path.Join(box.Library, "sub")), box.Check("--tag", "t")], ran =>
            Assert.Contains("sub/b.yaml:1, a.yaml:1", ran.Error, StringComparison.Ordinal)
        );
    }

    [Needs("ln")]
    public void Settings_are_never_passed_over_in_silence()
    {
        using var box = new Sandbox()
            .Write("designcheck.yaml", "safety_factors: {static: 4}")
            .Write("sub/a.yaml", Sandbox.Point("a"));
        Directory.CreateSymbolicLink(box.At("link"), Path.Join(box.Library, "sub"));
        Assert.Equal((1, 1), (box.CheckAt(box.At("link")).Exit, box.CheckAt(box.At("link/a.yaml")).Exit));
        File.Move(Path.Join(box.Library, "designcheck.yaml"), Path.Join(box.Library, "designcheck.yml"));
        Assert.Contains("Rename it", box.CheckAt(box.At("link")).Error, StringComparison.Ordinal);
    }

    [Fact]
    public void A_foreign_file_is_invalid_until_it_is_excluded()
    {
        using var box = new Sandbox()
            .Write("a.yaml", Sandbox.Point("a"))
            .Write("ci/build.yml", "steps: []")
            .Write(".hidden/x.yaml", "nonsense: [");
        Assert.Contains(
            "exclude",
            (string?)box.Check().Component("ci/build.yml")["diagnostics"]![0]!["message"],
            StringComparison.Ordinal
        );
        Assert.Equal(0, box.Write("designcheck.yaml", "exclude: [ci/]").Check().Exit);
    }

    [Fact]
    public void A_file_is_checked_with_its_librarys_definitions()
    {
        using var box = new Sandbox()
            .Write("deep/a.yaml", Sandbox.Point("a", more: "material: House"))
            .Write("deep/other.yaml", "kind: nonsense")
            .Write("m.yaml", "materials: {House: {yield_strength: 300 MPa}}");
        var file = Path.Join(box.Library, "deep", "a.yaml");
        Assert.Equal(1, box.CheckAt(file).Exit);
        var ran = box.Write("designcheck.yaml", "").CheckAt(file);
        Assert.Equal((0, "deep/a.yaml"), (ran.Exit, (string?)ran.All("components").Single()["file"]));
    }

    [Theory]
    [InlineData("parameters: {a: = b, b: = a}\nstress: {sx: = a}", "cycle")]
    [InlineData("parameters: {a: 2 m}\nstress: {sx: = 2 * a}", "a length")]
    [InlineData("parameters: {load: 2 MPa}\nstress: {sx: = laod}", "'load'")]
    [InlineData(
        "rosette: [{angle: 0 deg, strain: 0}, {angle: 180 deg, strain: 0}, {angle: 45 deg, strain: 0}]",
        "parallel"
    )]
    public void A_mistake_names_its_cause(string keys, string says) =>
        Assert.Contains(says, Check($"kind: stress_point\n{Steel}\n{keys}").Says(), StringComparison.Ordinal);

    [Needs("ln")]
    public void A_link_neither_hangs_the_search_nor_leads_out_of_the_library()
    {
        using var box = new Sandbox().Write(
            "a.yaml",
            """
            id: a
            kind: fatigue_member
            history: {file: out.csv, unit: MPa}
            """
        );
        File.WriteAllText(box.At("secret.csv"), "1\n2\n");
        File.CreateSymbolicLink(Path.Join(box.Library, "out.csv"), box.At("secret.csv"));
        File.CreateSymbolicLink(Path.Join(box.Library, "self.yaml"), "self.yaml");
        Directory.CreateSymbolicLink(Path.Join(box.Library, "loop"), box.Library);
        var ran = box.Check();
        Assert.Equal(["a", "self.yaml"], ran.All("components").Select(each => (string?)each["id"]));
        Assert.Contains("outside the library", ran.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void A_file_past_a_limit_is_refused_in_a_small_heap_and_its_neighbour_is_checked()
    {
        using var workbook = new MemoryStream();
        using (
            var zip = new System.IO.Compression.ZipArchive(
                workbook,
                System.IO.Compression.ZipArchiveMode.Create,
                leaveOpen: true
            )
        )
        using (
            var sheet = zip.CreateEntry("xl/worksheets/sheet1.xml", System.IO.Compression.CompressionLevel.Fastest)
                .Open()
        )
            Enumerable.Repeat(new byte[1 << 20], 300).ToList().ForEach(block => sheet.Write(block));
        Dictionary<string, string> files = new()
        {
            ["size"] = new string('#', 17 << 20),
            ["nesting"] = $"kind: custom\nmeta: {new string('[', 100_000)}",
            ["aliases"] =
                "a0: &a0 [x, x, x, x, x, x, x, x, x]\n"
                + string.Concat(
                    Enumerable
                        .Range(1, 12)
                        .Select(i => $"a{i}: &a{i} [{string.Join(", ", Enumerable.Repeat($"*a{i - 1}", 9))}]\n")
                ),
            ["formula"] = $"kind: stress_point\nstress: {{sx: = {new string('(', 5000)}1 Pa{new string(')', 5000)}}}",
            ["members"] = $$"""
                kind: truss
                nodes: {a: [0, 0], b: [1 m, 0]}
                members:
                {{string.Concat(Enumerable.Repeat("- {from: a, to: b}\n", 50_001))}}
                """,
            ["text"] = $"kind: custom\ntitle: {new string('x', 10 << 20)}",
            ["copies"] = $"""
                kind: custom
                notes: &s {new string('x', 99_000)}
                tags: [{string.Join(", ", Enumerable.Repeat("*s", 9000))}]
                """,
            ["meta"] =
                $"kind: custom\nmeta: {{{new string('k', 1000)}: [{string.Join(", ", Enumerable.Repeat("x", 300_000))}]}}",
            ["workbook"] = "kind: custom\ntable: {file: bomb.xlsx}",
        };
        using var box = new Sandbox().Write("good.yaml", Sandbox.Point("good")).Write("bomb.xlsx", workbook.ToArray());
        files.ToList().ForEach(file => box.Write($"{file.Key}.yaml", file.Value));
        var ran = Sandbox.Finish(
            box.Start(box.CheckCommand("--format", "json"), ("DOTNET_GCHeapHardLimit", "0x20000000"))
        );
        Assert.Equal("pass", (string?)ran.Component("good")["status"]);
        Assert.All(files.Keys, name =>
            Assert.Contains(
                "limit",
                ran.Component($"{name}.yaml")["diagnostics"]!.ToJsonString(),
                StringComparison.Ordinal
            )
        );
    }

    [Fact]
    public void The_results_depend_neither_on_the_locale_nor_on_the_number_of_jobs()
    {
        using var box = new Sandbox().WithExamples();
        string Components(string jobs) => box.Check("--full", "--jobs", jobs).Json["components"]!.ToJsonString();
        var usual = Components("4");
        CultureInfo.CurrentCulture = new CultureInfo("")
        {
            NumberFormat =
            {
                NumberDecimalSeparator = ",",
                NumberGroupSeparator = ".",
                NegativeSign = "−",
            },
        };
        Assert.Equal(usual, Components("1"));
    }
}
