using System.Globalization;

namespace DesignCheck.Benchmarks;

/// <summary>Imported forces, and patterns.</summary>
internal static class LoadsSuite
{
    private const int Members = 10_000;
    private const int Combinations = 30;
    private const int Stations = 5;
    private const int Rounds = 5;
    private const int Spans = 20;
    private const int Beams = 1000;

    public static void Run(Bench bench)
    {
        var library = Directory.CreateDirectory(bench.At("imported")).FullName;
        var table = Path.Join(library, "forces.csv");
        WriteLibrary(library, table);
        // A machine's speed drifts, so the two are timed in turn, and the round with the middle ratio is reported.
        var (floor, first) = Enumerable
            .Range(0, Rounds)
            .Select(round => (Floor: FloorOf(table), First: bench.Check(library, $"imported-{round}.db")))
            .ToList()
            .OrderBy(round => round.First.Seconds / round.Floor)
            .ElementAt(Rounds / 2);
        bench.Ratio(
            "10,000 members, on 1.5 million rows of forces",
            first.Seconds,
            "reading and parsing them",
            floor,
            6
        );
        bench.Limit("its peak memory", first.PeakMegabytes, "MB", 1024);
        File.AppendAllText(table, "1,0,EXTRA,Combination,-1,0,0,0,0,1\n");
        Bench.Note("the same, with one member's rows changed", $"{bench.Check(library, "imported-0.db").Seconds:G3} s");

        double Beams(string name, bool isPatterned) =>
            bench
                .Check(
                    Specs.Library(bench.At(name), LoadsSuite.Beams, (random, _) => Beam(random, isPatterned)),
                    $"{name}.db"
                )
                .Seconds;
        bench.Ratio(
            "1000 beams of 20 patterned spans",
            Beams("patterned", true),
            "one case",
            Beams("unpatterned", false),
            20
        );
    }

    private static double FloorOf(string table) => Bench.Median(3, () => Bench.Seconds(() => ReadAndParse(table)));

    private static double ReadAndParse(string table)
    {
        var sum = 0.0;
        foreach (var cells in File.ReadLines(table).Skip(2).Select(line => line.Split(',')))
            sum += cells
                .Where((_, column) => column is 1 or > 3)
                .Sum(cell => double.Parse(cell, CultureInfo.InvariantCulture));
        return sum;
    }

    private static void WriteLibrary(string library, string table)
    {
        File.WriteAllLines(
            table,
            Rows()
                .Prepend("Text,m,Text,Text,KN,KN,KN,KN-m,KN-m,KN-m")
                .Prepend("Frame,Station,OutputCase,CaseType,P,V2,V3,T,M2,M3")
        );
        File.WriteAllLines(
            Path.Join(library, "schedule.csv"),
            Enumerable.Range(1, Members).Select(i => $"M{i},{i},HEB {200 + (20 * (i % 8))}").Prepend("id,frame,section")
        );
        File.WriteAllText(
            Path.Join(library, "members.yaml"),
            """
            kind: member
            table: {file: schedule.csv}
            rules: en1993
            material: S355
            section: = section
            forces: {file: forces.csv, member: = frame}
            """
        );
    }

    /// <summary>Columns of 4 m, bent about both axes.</summary>
    private static IEnumerable<string> Rows()
    {
        var random = new Random(1);
        double Within(double size) => size * ((2 * random.NextDouble()) - 1);
        for (var i = 0; i < Members * Combinations; i++)
        {
            double[] forces = [Within(300) - 250, Within(15), Within(3), Within(30), Within(6)];
            for (var x = 0; x < Stations; x++)
                yield return FormattableString.Invariant(
                    $"{(i / Combinations) + 1},{x},ULS{i % Combinations},Combination,{forces[0] + (0.6 * x):F3},{forces[1]:F3},{forces[2]:F3},0,{forces[4] - (forces[2] * x):F4},{forces[3] - (forces[1] * x):F4}"
                );
        }
    }

    private static string Beam(Random random, bool isPatterned) =>
        $$$"""
            kind: beam
            material: S355
            section: IPE 300
            length: {{{5 * Spans}}} m
            supports: [{{{string.Join(
                ", ",
                Enumerable.Range(0, Spans + 1).Select(i => $"{{at: {5 * i} m, type: roller}}")
            )}}}]
            loads: [{wy: -2 kN/m, case: G}, {wy: -{{{random.Next(1000, 4000)}}} N/m, case: Q}]
            cases: {Q: {type: live, pattern: {{{(isPatterned ? "true" : "false")}}}}}
            combinations: [{name: all, factors: {G: 1, Q: 1}}]
            limits: {deflection: L/300}
            """;
}
