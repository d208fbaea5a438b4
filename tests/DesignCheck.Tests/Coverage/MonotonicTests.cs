namespace DesignCheck.Tests.Coverage;

/// <summary>Making a component worse never turns a failure into a pass, and one member has one verdict in any kind.</summary>
public class MonotonicTests
{
    private static readonly string[] MemberPacks = ["general", "aisc360", "en1993"];

    public static TheoryData<string> Kinds =>
        [
            "beam",
            "bar",
            "shaft",
            "column",
            "truss",
            "frame",
            "pressure_vessel",
            "fatigue_member",
            "stress_point",
            "compound_bar",
            "curved_beam",
        ];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void More_load_never_helps(string kind) =>
        NeverHelps(12, random => RandomParts.Of(kind, random), step => new Knobs { Load = Math.Pow(1.7, step - 6) });

    [Theory]
    [InlineData("beam")]
    [InlineData("bar")]
    [InlineData("column")]
    [InlineData("truss")]
    [InlineData("frame")]
    [InlineData("pressure_vessel")]
    [InlineData("compound_bar")]
    [InlineData("curved_beam")]
    public void A_thinner_wall_never_helps(string kind) =>
        NeverHelps(
            10,
            random => RandomParts.Of(kind, random),
            step => new Knobs { Wall = 1.5 * Math.Pow(0.7, step), Load = 0.5 }
        );

    [Theory]
    [InlineData("beam")]
    [InlineData("column")]
    [InlineData("truss")]
    [InlineData("frame")]
    public void A_longer_unbraced_length_never_helps(string kind) =>
        NeverHelps(
            9,
            random => RandomParts.Of(kind, random),
            step => new Knobs { Unbraced = step * step * 0.3, Load = 0.6 }
        );

    [Fact]
    public void A_lost_brace_never_helps() =>
        NeverHelps(4, RandomParts.BracedGirder, step => new Knobs { BracesLost = step }, seeds: 40);

    [Theory]
    [InlineData("shoulder")]
    [InlineData("keyseat")]
    [InlineData("groove")]
    public void A_sharper_notch_never_lowers_its_factor(string type) => ForAll(10, random =>
        {
            var shaft = RandomParts.NotchedShaft(type, random);
            var factors = Enumerable
                .Range(0, 24)
                .Select(step => Solve(shaft(4 * Math.Pow(0.8, step))).Quantities["default"])
                .Select(quantities => quantities.FirstOrDefault(each => each.Name == "notches.n.kf").Value)
                .Where(factor => factor > 0)
                .ToList();

            Assert.True(factors.Count > 3);
            Assert.All(factors.Zip(factors.Skip(1)), step =>
                Assert.True(step.Second >= step.First * (1 - 1e-3), $"{step}")
            );
        });

    [Fact]
    public void One_strut_has_one_verdict_as_a_beam_a_column_and_a_frame()
    {
        var verdicts = new HashSet<Status>();
        ForAll(120, random =>
        {
            var length = random.Between(0.5, 7);
            var force = Math.Round(Math.Pow(10, random.Between(0.5, 3.2)), 2);
            var common = $"""
                material: S355
                rules: {random.Pick(MemberPacks[..2])}
                section: {RandomParts.Section(random)(1)}

                """;
            ComponentResult[] results =
            [
                Solve(
                    $$"""
                    kind: column
                    {{common}}length: {{length}} m
                    k: 1
                    loads: [{compression: {{force}} kN}]
                    """
                ),
                Solve(
                    $$"""
                    kind: beam
                    {{common}}length: {{length}} m
                    supports: [{at: 0 m, type: pin}, {at: {{length}} m, type: roller}]
                    loads: [{at: {{length}} m, fx: -{{force}} kN}]
                    """
                ),
                Solve(
                    $$"""
                    kind: frame
                    {{common}}nodes: {A: [0 m, 0 m], B: [{{length}} m, 0 m]}
                    members: [{from: A, to: B}]
                    supports: [{node: A, type: pin}, {node: B, type: roller}]
                    loads: [{node: B, fx: -{{force}} kN}]
                    """
                ),
            ];

            verdicts.Add(results[0].Status);
            Assert.All(results, result => Assert.Equal(results[0].Status, result.Status));
            Assert.All(results, result => Near(results[0].Utilization ?? 0, result.Utilization ?? 0, 1e-3));
        });
        Assert.Superset(new HashSet<Status> { Status.Pass, Status.Fail }, verdicts);
    }

    [Fact]
    public void One_bent_member_has_one_verdict_as_a_beam_and_as_a_frame() => ForAll(120, random =>
        {
            var length = random.Between(1, 7);
            var common = $"""
                material: S355
                rules: {random.Pick(MemberPacks)}
                section: {RandomParts.Section(random)(1)}

                """;
            var load = $"wy: -{random.Between(0.5, 25)} kN/m";
            var beam = Solve(
                $$"""
                kind: beam
                {{common}}length: {{length}} m
                supports: [{at: 0 m, type: pin}, {at: {{length}} m, type: roller}]
                loads: [{{{load}}}]
                """
            );
            var frame = Solve(
                $$"""
                kind: frame
                {{common}}nodes: {A: [0 m, 0 m], B: [{{length}} m, 0 m]}
                members: [{from: A, to: B}]
                supports: [{node: A, type: pin}, {node: B, type: roller}]
                loads: [{member: A-B, {{load}}}]
                """
            );

            Assert.Equal(beam.Status, frame.Status);
            Near(beam.Utilization ?? 0, frame.Utilization ?? 0, 1e-6);
        });

    /// <summary>Walks each random part from better to worse. Once it has failed, it must never pass.</summary>
    private static void NeverHelps(
        int steps,
        Func<Random, Func<Knobs, string>> make,
        Func<int, Knobs> knobsAt,
        int seeds = 24
    )
    {
        var crossings = 0;
        ForAll(seeds, random =>
        {
            var part = make(random);
            var statuses = Enumerable.Range(0, steps).Select(step => Solve(part(knobsAt(step))).Status).ToList();
            var failure = statuses.IndexOf(Status.Fail);
            crossings += failure > 0 && statuses.Contains(Status.Pass) ? 1 : 0;
            Assert.False(
                failure >= 0 && statuses.LastIndexOf(Status.Pass) > failure,
                $"{string.Join(' ', statuses)}\n{part(knobsAt(failure < 0 ? 0 : failure))}"
            );
        });
        Assert.True(crossings > 0, "No part went from passing to failing, so nothing was shown.");
    }
}
