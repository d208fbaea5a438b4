namespace DesignCheck.Tests.Storage;

public class HistoryTests
{
    private const string Waiver =
        "waivers: [{component: a, check: 'general:static.von_mises', reason: Tested, approved_by: Chief engineer, expires: 2030-06-30}]";

    [Theory]
    [InlineData(
        "a.yaml",
        """
            id: a
            kind: stress_point
            material: M
            rules: mine
            stress: {sx: 150 MPa}
            """,
        "a improved spec"
    )]
    [InlineData(
        "a.yaml",
        """
            id: a
            kind: stress_point
            material: M
            rules: mine
            stress: {sx: 260 MPa}
            """,
        "a changed spec"
    )]
    [InlineData("a.yaml", "# retired", "a removed ")]
    [InlineData("new.yaml", "id: n\nkind: custom", "n added ")]
    [InlineData("m.yaml", "materials: {M: {yield_strength: 400 MPa}}", "a improved material")]
    [InlineData("s.yaml", "sections: {S: {shape: circle, diameter: 1 mm}}", "c regressed section")]
    [InlineData("h.csv", "0\n20\n", "h changed data")]
    [InlineData(
        "mine.yaml",
        """
            pack: mine
            extends: general
            safety_factors: {static: 1}
            """,
        "a improved rules"
    )]
    [InlineData("designcheck.yaml", "safety_factors: {buckling: 9999}", "c regressed settings")]
    [InlineData("w.yaml", Waiver, "a improved waiver")]
    public void A_diff_names_each_change_and_its_cause(string file, string text, string expected)
    {
        using var box = new Sandbox()
            .Write("a.yaml", Sandbox.Point("a", 250, "material: M\nrules: mine"))
            .Write("m.yaml", "materials: {M: {yield_strength: 300 MPa}}")
            .Write("mine.yaml", "pack: mine\nextends: general")
            .Write(
                "c.yaml",
                """
                id: c
                kind: column
                material: S355
                section: S
                length: 1 m
                k: 1
                loads: [{compression: 9 kN}]
                """
            )
            .Write("s.yaml", "sections: {S: {shape: circle, diameter: 5 cm}}")
            .Write(
                "h.yaml",
                """
                id: h
                kind: fatigue_member
                material: S355
                history: {file: h.csv, unit: MPa}
                fatigue: {sn_curve: {detail_category: 71 MPa}}
                """
            )
            .Write("h.csv", "0\n10\n");
        box.Check("--today", "2030-01-01");
        box.Write(file, text).Check("--today", "2030-01-01");
        Assert.Equal([expected], Changes(box));
    }

    [Fact]
    public void A_run_on_part_of_a_library_removes_nothing_outside_it()
    {
        using var box = new Sandbox()
            .Write("designcheck.yaml", "")
            .Write("x/a.yaml", Sandbox.Point("a"))
            .Write("x/b.yaml", Sandbox.Point("b"))
            .Write("y/c.yaml", Sandbox.Point("c") + "tags: [t]");
        box.Check();
        box.Check("--tag", "t");
        Assert.Empty(Changes(box));
        box.Remove("x/b.yaml").CheckAt(Path.Join(box.Library, "x"));
        Assert.Equal(["b removed "], Changes(box));
        Assert.Equal(0, box.Run("explain", "c").Exit);
        Assert.Equal(
            ["a", "c"],
            box.Query("check", "--stored", "--pdf", "none", "--reports", box.Reports)
                .All("components")
                .Select(each => (string?)each["id"])
        );
        Assert.Empty(Changes(box));
    }

    [Fact]
    public void Two_libraries_in_one_database_are_kept_apart()
    {
        using var box = new Sandbox()
            .Write("one/a.yaml", Sandbox.Point("a"))
            .Write("two/a.yaml", Sandbox.Point("a", 300));
        Array.ForEach(["one", "two", "one"], name => box.CheckAt(Path.Join(box.Library, name)));
        Assert.Empty(Changes(box));
        Assert.Equal([1, 3], box.Query("history", "a").All("history").Select(each => (int)each["run"]!));
    }

    [Fact]
    public void A_waiver_is_applied_afresh_to_a_reused_result()
    {
        using var box = new Sandbox()
            .Write("a.yaml", Sandbox.Point("a", 250))
            .Write(
                "w.yaml",
                $"{Waiver}\n---\n{Waiver.Replace("component: a", "component: gone", StringComparison.Ordinal)}"
            );
        var last = box.Check("--today", "2030-06-30");
        var after = box.Check("--today", "2030-07-01");
        Assert.Equal((0, 1, 1), (last.Exit, after.Exit, after.Count("reused")));
        Assert.Contains("lapses after 2030-06-30", last.Error, StringComparison.Ordinal);
        Assert.Contains("'gone' matches no check", last.Error, StringComparison.Ordinal);
        Assert.Equal(
            ("waived", 0),
            ((string?)box.Query("results", "--run", "1").Component("a")["status"], box.Run("verify", "1").Exit)
        );
    }

    [Fact]
    public void A_run_is_verified_and_asked_what_if_with_its_files_gone()
    {
        using var box = new Sandbox().WithExamples();
        var first = box.Check();
        Directory.Delete(box.Library, recursive: true);
        Assert.Equal(0, box.Run("verify").Exit);
        Assert.Equal(
            first.Json["components"]!.ToJsonString(),
            box.Query("check", "--stored", "--full", "--pdf", "none", "--reports", box.Reports).Json[
                "components"
            ]!.ToJsonString()
        );
        File.WriteAllText(
            box.At("strict.yaml"),
            """
            pack: strict
            extends: general
            safety_factors: {static: 3}
            """
        );
        Assert.Equal(
            "fail",
            (string?)box.Query("check", "--stored", "--rules", box.At("strict.yaml")).Component("tie-rod-1")["status"]
        );
        Assert.Contains("tie-rod-1 regressed rules", Changes(box));
        Assert.Equal(
            ("pass", 2),
            ((string?)box.Query("results").Component("tie-rod-1")["status"], box.Run("report", "--run", "latest").Exit)
        );
        Assert.Equal(0, box.Query("check", "--stored", "--pdf", "none", "--reports", box.Reports).Exit);
    }

    [Theory]
    [InlineData(
        "UPDATE blobs SET content = CAST(replace(CAST(content AS TEXT), 'Workshop', 'Warehouse') AS BLOB)",
        "hash"
    )]
    [InlineData(
        "UPDATE blobs SET content = CAST(replace(CAST(content AS TEXT), 'time [s]', 'Time [s]') AS BLOB)",
        "bracket-strain.csv"
    )]
    [InlineData("UPDATE checks SET demand = demand * 0.999 WHERE name = 'mawp'", "demand")]
    [InlineData("UPDATE entries SET status = 0", "status")]
    [InlineData("UPDATE results SET utilization = 0.1", "utilization")]
    [InlineData("UPDATE results SET verdict = 0", "verdict")]
    [InlineData("DELETE FROM entries WHERE status = 1; UPDATE runs SET waived = 0", "counts")]
    [InlineData("UPDATE waivers SET approved_by = 'Someone else'", "waiver")]
    [InlineData("UPDATE results SET title = 'Other'", "description")]
    [InlineData("UPDATE results SET file = 'other.yaml'", "hash")]
    [InlineData("UPDATE checks SET site = 'elsewhere'", "site")]
    public void Verify_finds_what_was_tampered_with(string sql, string says)
    {
        using var box = new Sandbox().WithExamples();
        box.Check();
        box.Sql(sql);
        var ran = box.Run("verify");
        Assert.Equal(1, ran.Exit);
        Assert.Contains(says, ran.Out, StringComparison.Ordinal);
    }

    [Fact]
    public void Pruning_keeps_labelled_runs_whole_and_drops_the_rest()
    {
        using var box = new Sandbox().WithExamples();
        for (var night = 1; night <= 4; night++)
            box.Write("a.yaml", Sandbox.Point("a", night)).Check(night == 2 ? ["--label", "release"] : []);
        Assert.Equal(0, box.Run("db", "prune", "--keep", "1").Exit);
        Assert.Equal([2, 4], box.Query("runs").All("runs").Select(run => (int)run["id"]!));
        Assert.Equal(
            (0, 0, 0),
            (box.Run("verify", "release").Exit, box.Run("verify").Exit, box.Run("db", "check").Exit)
        );
        Assert.Equal(
            2L,
            box.Sql("SELECT count(*) FROM blobs WHERE CAST(content AS TEXT) LIKE 'id: a' || char(10) || '%'")[0][0]
        );
    }

    [Fact]
    public void Output_never_replaces_a_database_or_a_spec()
    {
        using var box = new Sandbox().Write("a.yaml", Sandbox.Point("a"));
        box.Check();
        box.Run("db", "backup", box.At("copy"));
        Assert.All([box.Database, box.At("copy"), Path.Join(box.Library, "a.yaml")], file =>
            Assert.Equal(2, box.Run("results", "--output", file).Exit)
        );
        Assert.Equal((0, 0), (box.Check().Exit, box.Run("db", "check", "--db", box.At("copy")).Exit));
    }

    [Fact]
    public void The_views_give_what_the_command_line_does()
    {
        using var box = new Sandbox().WithExamples();
        var arm = box.Check().Component("hoist-arm");
        Assert.Equal(
            ["waived", (double)arm["utilization"]!],
            box.Sql("SELECT status, utilization FROM v_latest WHERE id = 'hoist-arm'").Single()
        );
        Assert.Equal(
            ["waived", 0.01, "m"],
            box.Sql("SELECT status, capacity, unit FROM v_checks WHERE id = 'hoist-arm' AND check_id = 'deflection'")
                .Single()
        );
        Near(
            3100 * 2.5,
            Convert.ToDouble(
                box.Sql("SELECT value FROM v_quantities WHERE id = 'hoist-arm' AND quantity = 'max_moment'").Single()[
                    0
                ],
                null
            )
        );
        Assert.Equal("applied", box.Sql("SELECT state FROM v_waivers").Single()[0]);
    }

    [Fact]
    public void A_run_records_the_librarys_commit()
    {
        var commit = new string('a', 40);
        using var box = new Sandbox()
            .Write("a.yaml", Sandbox.Point("a"))
            .Write(".git/HEAD", "ref: refs/heads/main\n")
            .Write(".git/packed-refs", $"# packed\n{commit} refs/heads/main\n");
        Assert.Equal(commit, (string?)box.Check().Json["run"]!["git_commit"]);
    }

    private static List<string> Changes(Sandbox box) =>
        [
            .. box.Query("diff")
                .All("changes")
                .Select(change => $"{change["id"]} {change["change"]} {string.Join(',', change["causes"]!.AsArray())}"),
        ];
}
