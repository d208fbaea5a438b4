namespace DesignCheck.Tests.Rules;

/// <summary>Rules share their steps, and are tried at several sites at once. Neither may show in a result.</summary>
public class SharedStepTests
{
    private const string Point = """
        kind: stress_point
        material: S355
        stress: {sx: 200 MPa}
        rules: mine
        ---
        pack: mine
        extends: general

        """;

    [Fact]
    public void A_step_means_in_each_rule_what_that_rules_own_steps_make_of_it()
    {
        var result = Solve(
            Point
                + """
                let: {share: 0.5, limit: share * 400 MPa}
                rules:
                  - {id: usual, for_each: stress_points, demand: principal_1, capacity: limit}
                  - {id: strict, for_each: stress_points, let: {share: 0.25}, demand: principal_1, capacity: limit}
                """
        );

        Near(1, result.Entry("usual").Utilization);
        Near(2, result.Entry("strict").Utilization);
    }

    [Fact]
    public void A_fault_in_a_step_is_met_by_each_rule_that_reads_it_and_by_no_other()
    {
        var result = Solve(
            Point
                + """
                let: {limit: 'if(principal_1 > 100 MPa, unverified("Too high to say."), 300 MPa)'}
                rules:
                  - {id: first, for_each: stress_points, demand: principal_1, capacity: limit}
                  - {id: other, for_each: stress_points, demand: principal_1, capacity: 400 MPa}
                  - {id: second, for_each: stress_points, demand: principal_1, capacity: 'max(limit, 400 MPa)'}
                """
        );

        Assert.Equal("Too high to say.", result.Entry("first").Message);
        Near(0.5, result.Entry("other").Utilization);
        Assert.Equal("Too high to say.", result.Entry("second").Message);
    }

    [Theory]
    [InlineData("en1993")]
    [InlineData("aisc360")]
    [InlineData("general")]
    public void Each_check_of_many_combinations_is_the_worst_of_them_alone(string rules) => ForAll(10, random =>
        {
            var section = random.Pick("IPE 300", "HEB 200", "UPN 200", "SHS 100x100x5");
            var head = $"kind: member\nrules: {rules}\nmaterial: S355\nsection: {section}\nlength: 3 m\nforces:\n";
            var rows = Enumerable.Range(0, random.Next(2, 21)).Select(i => Forces(random, $"U{i}")).ToList();

            var together = Solve(head + string.Concat(rows));

            var alone = rows.SelectMany(row => Solve(head + row).Checks).ToLookup(check => check.Id);
            Assert.Equal(
                alone.Select(checks => checks.Key).Order(),
                together.Checks.Select(check => check.Id).Distinct().Order()
            );
            foreach (var check in together.Checks.Where(check => check.Utilization is not null))
                Assert.Equal(alone[check.Id].Max(each => each.Utilization), check.Utilization);
            Assert.Equal(
                alone
                    .SelectMany(checks => checks)
                    .Where(check => check.Utilization is null)
                    .Select(check => check.Id)
                    .Distinct()
                    .Order(),
                together.Checks.Where(check => check.Utilization is null).Select(check => check.Id).Distinct().Order()
            );
        });

    /// <summary>A code reads no stress point, so a member is given them all only where its pack adds a rule that does.</summary>
    [Fact]
    public void A_house_rule_on_a_code_sees_every_stress_point()
    {
        var result = Solve(
            """
            kind: member
            rules: mine
            material: S355
            section: {shape: rectangle, width: 100 mm, height: 200 mm}
            forces: [{at: 0 m, moment_strong: 10 kN*m}, {at: 2 m, moment_strong: 60 kN*m}]
            ---
            pack: mine
            extends: en1993
            rules: [{id: cap, for_each: stress_points, demand: 'max(principal_1, 0 MPa)', capacity: 100 MPa}]
            """
        );

        // M/W, with W = bh²/6.
        Near(60e3 / (0.1 * 0.2 * 0.2 / 6) / 100e6, result.Entry("cap").Utilization);
    }

    /// <summary>Each force is as often absent as not, so that the combinations take different branches of the rules.</summary>
    private static string Forces(Random random, string name)
    {
        int Some(int size) => random.Next(2) * random.Next(-size, size);
        return $$"""
              - {combination: {{name}}, axial: {{Some(900)}} kN, shear_strong: {{random.Next(
                1,
                300
            )}} kN, moment_strong: {{Some(90)}} kN*m, moment_weak: {{Some(9)}} kN*m}

            """;
    }
}
