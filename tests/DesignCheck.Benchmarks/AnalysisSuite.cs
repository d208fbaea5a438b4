using System.Globalization;

namespace DesignCheck.Benchmarks;

/// <summary>The two analyses that can be large: a long truss, and a long history.</summary>
internal static class AnalysisSuite
{
    private const int Samples = 10_000_000;

    public static void Run(Bench bench)
    {
        double Truss(int bays) =>
            bench
                .Check(Specs.Library(bench.At($"truss-{bays}"), 1, (_, _) => Specs.LongTruss(bays)), $"truss-{bays}.db")
                .Seconds;
        bench.Ratio("a truss of 40,000 members", Truss(10_000), "one of 10,000", Truss(2500), 6);

        var random = new Random(20);
        var folder = Specs.Library(bench.At("history"), 1, (_, _) => """
                kind: fatigue_member
                material: S355
                history: {file: samples.csv, column: stress, unit: MPa}
                fatigue: {sn_curve: {detail_category: 71 MPa}}
                """);
        var file = Path.Join(folder, "000", "samples.csv");
        File.WriteAllLines(
            file,
            Enumerable
                .Range(0, Samples)
                .Select(i => $"{(20 * Math.Sin(i / 7.0)) + (30 * (random.NextDouble() - 0.5)):F3}")
                .Prepend("stress")
        );
        var reading = Bench.Median(3, () =>
            Bench.Seconds(() =>
                _ = File.ReadLines(file).Skip(1).Sum(line => double.Parse(line, CultureInfo.InvariantCulture))
            )
        );
        // Validating counts the history as checking does, and stores nothing.
        var cost = Enumerable
            .Range(0, 3)
            .Select(_ => bench.Time(bench.Tool, "validate", folder))
            .OrderBy(each => each.Seconds)
            .ElementAt(1);
        File.WriteAllText(file, "stress\n0\n1\n");
        var start = Bench.Median(3, () => bench.Time(bench.Tool, "validate", folder).Seconds);
        bench.Ratio(
            $"counting 10 million samples in {cost.PeakMegabytes:F0} MB, less {start:G2} s to start",
            cost.Seconds - start,
            "reading and parsing them",
            reading,
            2
        );
    }
}
