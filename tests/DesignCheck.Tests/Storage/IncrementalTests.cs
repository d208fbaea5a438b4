namespace DesignCheck.Tests.Storage;

public class IncrementalTests
{
    [Fact]
    public void After_any_edits_an_incremental_run_equals_a_full_one() => ForAll(6, random =>
        {
            using var box = new Sandbox();
            string Part(int i) =>
                random.Next(5) switch
                {
                    0 => $$$"""
                        id: p{{{i}}}
                        kind: fatigue_member
                        material: {{{random.Pick("A", "B")}}}
                        history: {file: h.csv, unit: MPa}
                        fatigue: {sn_curve: {detail_category: 71 MPa}}
                        """,
                    1 => $$"""
                        id: p{{i}}
                        kind: column
                        material: S355
                        section: {{random.Pick("Post", "IPE 300")}}
                        length: 2 m
                        k: 1
                        loads: [{compression: {{random.Next(2, 5)}}00 kN}]
                        """,
                    _ => new string('\n', random.Next(2))
                        + Sandbox.Point(
                            $"p{random.Pick(i, i, i, 0)}",
                            random.Next(1, 4) * 100,
                            $"material: {random.Pick("A", "B", "S355", "C")}\n{random.Pick("", "rules: mine")}"
                        ),
                };
            (string File, Func<string> Text)[] files =
            [
                .. Enumerable.Range(0, 6).Select(i => ($"p{i}.yaml", (Func<string>)(() => Part(i)))),
                ("m.yaml", () => $$"""
                        materials:
                          A: {yield_strength: {{random.Next(2, 5)}}00 MPa}
                          B: {base: {{random.Pick("A", "S275")}}}
                        {{random.Pick("", "  S355: {base: A}", "  C: {base: B}", "  : [")}}
                        """),
                ("s.yaml", () => $"sections: {{Post: {{shape: circle, diameter: {random.Next(5, 9)} cm}}}}"),
                ("mine.yaml", () => $$"""
                        pack: mine
                        extends: {{random.Pick("base", "general")}}
                        rules: [{id: own, demand: {{random.Pick("1", "3", "oops")}}, capacity: 2}]
                        """),
                ("base.yaml", () => $$"""
                        pack: base
                        extends: general
                        safety_factors: {static: {{random.Next(1, 4)}}}
                        """),
                ("designcheck.yaml", () =>
                    random.Pick(
                        "",
                        "units: us",
                        "safety_factors: {static: 2}",
                        "criteria: {static: tresca}",
                        "rules: mine",
                        "exclude: [p1.yaml]"
                    )
                ),
                ("w.yaml", () =>
                    $"waivers: [{{component: p{random.Next(3)}, check: static.von_mises, reason: r, approved_by: a, expires: {random.Pick(2001, 2999)}-01-01}}]"
                ),
                ("h.csv", () => $"0\n{random.Next(1, 5)}00\n0"),
                ("t.csv", () =>
                    $"id,s [MPa]\n{random.Pick("", "r0,1\n")}r1,{random.Next(1, 4)}00\nr2,{random.Pick("5", "x")}"
                ),
            ];
            Array.ForEach(files, file => box.Write(file.File, file.Text()));
            box.Write(
                "f.yaml",
                """
                kind: stress_point
                material: A
                stress: {sx: = s}
                table: {file: t.csv}
                """
            );
            var reused = 0;
            for (var night = 0; night < 20; night++)
            {
                var (name, text) = random.Pick(files);
                _ = random.Next(8) > 0 ? box.Write(name, text()) : box.Write(name, "");
                var ran = box.Check();
                Assert.Equal(
                    box.Check("--full", "--db", box.At("full.db")).Json["components"]!.ToJsonString(),
                    ran.Json["components"]!.ToJsonString()
                );
                reused += ran.Count("reused");
            }
            Assert.True(reused > 50);
        });

    [Fact]
    public void Editing_a_material_rechecks_its_users_alone_and_the_diff_says_what_changed()
    {
        using var box = new Sandbox()
            .Write("a.yaml", Sandbox.Point("a", 200, "material: A"))
            .Write("b.yaml", Sandbox.Point("b", 200, "material: B"));
        box.Write("m.yaml", "materials: {A: {yield_strength: 355 MPa}, B: {yield_strength: 355 MPa}}").Check();
        var ran = box.Write(
                "m.yaml",
                "# Downgraded\nmaterials: {A: {yield_strength: 275 MPa}, B: {yield_strength: 355 MPa}}"
            )
            .Check();
        Assert.Equal((1, 1), (ran.Count("evaluated"), ran.Count("reused")));
        var diff = box.Run("diff", "--fail-on-regression");
        Assert.Equal(1, diff.Exit);
        Assert.Contains("yield_strength 355 MPa → 275 MPa", diff.Out, StringComparison.Ordinal);
    }

    [Fact]
    public void A_result_of_another_build_is_not_reused()
    {
        using var box = new Sandbox().Write("a.yaml", Sandbox.Point("a"));
        box.Check();
        box.Sql(
            $"UPDATE shared SET json = replace(json, '{DesignCheck.Engine.Library.Definitions.Build}', 'another'), hash = randomblob(32); UPDATE results SET digest = randomblob(16)"
        );
        Assert.Equal(0, box.Check().Count("reused"));
    }

    [Fact]
    public void An_unchanged_night_and_a_full_one_add_only_entries()
    {
        using var box = new Sandbox().WithExamples().Write("broken.yaml", "kind: [");
        long[] Rows() =>
            [
                .. "results checks blobs shared"
                    .Split(' ')
                    .Select(table => (long)box.Sql($"SELECT count(*) FROM {table}")[0][0]!),
            ];
        box.Check();
        var before = Rows();
        Assert.Equal((0, 0), (box.Check().Count("evaluated"), box.Check("--full").Count("reused")));
        Assert.Equal(before, Rows());
    }
}
