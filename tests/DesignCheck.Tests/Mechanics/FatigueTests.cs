using DesignCheck.Mechanics.Fatigue;

namespace DesignCheck.Tests.Mechanics;

public class FatigueTests
{
    [Fact]
    public void Points_between_reversals_change_no_count() => ForAll(200, random =>
        {
            var peaks = History(random);
            var padded = peaks
                .Zip(peaks.Skip(1))
                .SelectMany(leg =>
                    Enumerable
                        .Range(0, random.Next(4))
                        .Select(_ => random.Next(9) / 8.0)
                        .Append(0)
                        .Order()
                        .Select(part => leg.First + (part * (leg.Second - leg.First)))
                )
                .Append(peaks[^1]);
            Assert.Equal(Count(peaks, false), Count(padded, false));
        });

    [Fact]
    public void The_count_is_that_of_the_standards_own_three_point_rule() => ForAll(200, random =>
        {
            var history = History(random);
            Assert.Equal(ThreePoint(history), Count(history, false));
        });

    [Fact]
    public void A_repeating_history_counts_as_one_more_pass_does() => ForAll(200, random =>
        {
            var block = History(random);
            double Damage(int passes, bool repeats) =>
                Count(Enumerable.Repeat(block, passes).SelectMany(each => each), repeats)
                    .Sum(each => each.Value * Math.Pow(each.Key, 3));
            Near(Damage(4, false) - Damage(3, false), Damage(1, true));
        });

    [Fact]
    public void More_load_never_gives_more_life() => ForAll(150, random =>
        {
            var curve = random.Pick(
                "endurance_limit: 150 MPa, cycles: 1e5",
                "method: simple, cycles: 1e5",
                "sn_curve: {detail_category: 90 MPa}, cycles: 1e5",
                "sn_curve: {amplitude: 90 MPa, cycles: 1e6, slope: 4, slope_after: 7}, cycles: 1e5"
            );
            var amplitude = random.Between(20, 250);
            var mean = random.Between(-100, 200);
            var more = random.Between(1, 1.3);
            double Life(double scale) =>
                Solve(
                        $$"""
                        kind: fatigue_member
                        {{Steel}}
                        stress: {amplitude: {{scale * amplitude}} MPa, mean: {{scale * mean}} MPa}
                        fatigue: {{{curve}}}
                        """
                    )
                    .Value("life");
            Assert.True(Life(more) <= Life(1));
        });

    [Fact]
    public void With_a_tensile_mean_Soderberg_is_below_Goodman_and_Goodman_below_Gerber() => ForAll(150, random =>
        {
            var result = Solve(
                $$"""
                kind: fatigue_member
                {{Steel}}
                stress: {amplitude: {{random.Between(0, 200)}} MPa, mean: {{random.Between(0.1, 280)}} MPa}
                fatigue: {endurance_limit: {{random.Between(80, 240)}} MPa}
                criteria: {fatigue: [soderberg, goodman, gerber]}
                """
            );
            double Factor(string name) => result.Entry($"fatigue.{name}").SafetyFactor!.Value;
            Assert.True(
                Factor("soderberg") <= Factor("goodman") && Factor("goodman") <= Factor("gerber") * (1 + 1e-12)
            );
        });

    [Theory]
    [InlineData("stress: {min: 90 MPa, max: 10 MPa}", "above the max")]
    [InlineData("spectrum: [{range: 90 MPa, amplitude: 45 MPa, cycles: 10}]", "not both")]
    [InlineData(
        """
            section: {shape: circle, diameter: 9 mm}
            rotating: true
            bending_moment: {min: 0 N*m, max: 9 N*m}
            """,
        "no mean"
    )]
    [InlineData("stress: {amplitude: 9 MPa}\nspectrum: [{range: 9 MPa, cycles: 1}]", "one kind of loading")]
    public void A_contradictory_loading_is_refused(string keys, string says)
    {
        var result = Check($"kind: fatigue_member\n{Steel}\n{keys}");
        Assert.Equal(Status.Invalid, result.Status);
        Assert.Contains(says, result.Says(), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(
        """
            section: {shape: circle, diameter: 300 mm}
            rotating: true
            bending_moment: {amplitude: 1 kN*m}
            """,
        "254 mm"
    )]
    [InlineData("stress: {amplitude: 9 MPa}", "factors.size")]
    [InlineData(
        """
            stress: {amplitude: 9 MPa}
            loading: axial
            fatigue: {temperature: 700 degC}
            """,
        "factors.temperature"
    )]
    [InlineData(
        """
            stress: {amplitude: 9 MPa}
            shear_stress: {amplitude: 9 MPa}
            notch: {kf: 2}
            fatigue: {endurance_limit: 99 MPa}
            """,
        "kfs"
    )]
    [InlineData(
        """
            stress: {amplitude: 99 MPa}
            fatigue: {sn_curve: {detail_category: 71 MPa}}
            """,
        "fatigue.cycles"
    )]
    public void Outside_a_fit_there_is_no_verdict(string keys, string says)
    {
        var result = Solve($"kind: fatigue_member\n{Steel}\n{keys}");
        Assert.Equal(Status.Unverified, result.Status);
        Assert.Contains(says, result.Says(), StringComparison.Ordinal);
    }

    private static double[] History(Random random) =>
        [.. Enumerable.Range(0, random.Next(2, 60)).Select(_ => (double)random.Next(-20, 21))];

    private static SortedDictionary<double, double> Count(IEnumerable<double> samples, bool repeats)
    {
        var counts = new SortedDictionary<double, double>();
        var counter = new Rainflow((range, _, count) => counts[range] = counts.GetValueOrDefault(range) + count);
        samples.ToList().ForEach(counter.Add);
        counter.Finish(repeats);
        return counts;
    }

    /// <summary>ASTM E1049, 5.4.4, step by step.</summary>
    private static SortedDictionary<double, double> ThreePoint(double[] samples)
    {
        var distinct = samples.Where((sample, i) => i == 0 || sample != samples[i - 1]).ToList();
        var counts = new SortedDictionary<double, double>();
        var stack = new List<double>();
        void Add(double a, double b, double count) =>
            counts[Math.Abs(a - b)] = counts.GetValueOrDefault(Math.Abs(a - b)) + count;
        foreach (
            var reversal in distinct.Where(
                (x, i) => i == 0 || i == distinct.Count - 1 || (x - distinct[i - 1]) * (distinct[i + 1] - x) < 0
            )
        )
        {
            stack.Add(reversal);
            while (stack.Count >= 3 && Math.Abs(stack[^1] - stack[^2]) >= Math.Abs(stack[^2] - stack[^3]))
            {
                Add(stack[^2], stack[^3], stack.Count == 3 ? 0.5 : 1);
                stack.RemoveRange(stack.Count - 3, stack.Count == 3 ? 1 : 2);
            }
        }
        stack.Zip(stack.Skip(1)).ToList().ForEach(leg => Add(leg.First, leg.Second, 0.5));
        return counts;
    }
}
