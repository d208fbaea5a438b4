using DesignCheck.Engine.Input;
using DesignCheck.Engine.Quantities;
using DesignCheck.Mechanics.Structures;

namespace DesignCheck.Engine.Kinds.Structural;

/// <summary>One pattern of a combination's loads, with any moving load in one position.</summary>
internal sealed record Arrangement(string Name, List<LoadEntry> Acting);

/// <summary>Turns a combination with patterned or moving loads into the arrangements of them that can govern.</summary>
internal sealed class Arrangements(StructuralModel model, OneWaySolver solver, Analysis analysis)
{
    // Superposition fails where one-way parts switch, so up to this many spans are then tried in every pattern.
    private const int MostTriedOneWay = 7;

    // As a share of the member's length: less than the distance at which an axle stands beside a support.
    private const double SamePosition = 5e-8;

    private readonly PatternSearch patterns = new(model, solver.Whole);

    public static bool Vary(Combination combination, List<LoadEntry> acting) =>
        acting.Exists(entry => entry.Train is not null || IsPatterned(entry, combination));

    public List<Arrangement> Of(Combination combination, List<LoadEntry> acting)
    {
        var moving = acting.FindAll(entry => entry.Train is not null);
        foreach (var further in moving.Skip(1))
            further.Source.Error(
                "two moving loads cannot act in one combination; list their axles as one, or give each a case of its own"
            );
        var still = acting.Except(moving).ToList();
        var found = Arranged(triesAll: false);
        var parts = solver.IsLinear ? 0 : PartsOf(still.FindAll(entry => IsPatterned(entry, combination))).Count;
        if (parts <= PatternSearch.MostTriedWhole)
            return found;
        var loadings = found.ConvertAll(each => new Loading(LoadEntry.Factored(combination, each.Acting)));
        var switching = new Switching(solver);
        if (parts <= MostTriedOneWay)
            return loadings.Exists(switching.Matters) ? Arranged(triesAll: true) : found;
        NoteUntried(combination, loadings.Exists(switching.Lifts));
        return found;

        List<Arrangement> Arranged(bool triesAll)
        {
            var standing = Patterned(combination, still, hasMoreLoads: moving.Count > 0, triesAll);
            return moving.Count == 0 ? standing : Rolled(combination, standing, moving[0]);
        }
    }

    private static bool IsPatterned(LoadEntry entry, Combination combination) =>
        combination.Patterned.Count > 0
        && entry.HasSteadyLoads
        && combination.Patterned.Contains(entry.Source[Combinations.CaseKey].Text);

    private static string Describe(List<PatternPart> parts, bool[] pattern)
    {
        var byCase = parts.Zip(pattern).GroupBy(each => each.First.LoadCase);
        return string.Join(
            "; ",
            byCase.Select(loadCase =>
                $"{loadCase.Key} {Where([.. loadCase.Where(each => each.Second).Select(each => each.First.Span)], loadCase.Count())}"
            )
        );

        static string Where(List<string> on, int count)
        {
            if (on.Count == 0)
                return "nowhere";
            return on.Count == count
                ? "everywhere"
                : $"on {string.Join(", ", on).Replace(", span ", ", ", StringComparison.Ordinal)}";
        }
    }

    private void NoteUntried(Combination combination, bool lifts)
    {
        analysis.Assume("The patterns are chosen with every one-way member and support acting.");
        var why =
            $"In {combination.Name} a support lifts, and only up to {MostTriedOneWay} spans are then tried in every pattern. Hold it down, or give each pattern as a combination.";
        if (lifts && combination.Use != Use.Service)
            analysis.LeftOpen[FailureMode.Strength] = why;
        if (lifts && combination.Use != Use.Strength && analysis.HasLimits)
            analysis.LeftOpen[FailureMode.Deflection] = why;
    }

    private List<Arrangement> Patterned(
        Combination combination,
        List<LoadEntry> standing,
        bool hasMoreLoads,
        bool triesAll
    )
    {
        var patterned = standing.FindAll(entry => IsPatterned(entry, combination));
        var parts = PartsOf(patterned);
        if (parts.Count > Limits.PatternParts)
            patterned[0]
                .Source[Combinations.CaseKey]
                .Error($"its pattern has more than the limit of {Limits.PatternParts} spans or members");
        if (parts.Count is 0 or > Limits.PatternParts)
            return [new(combination.Name, standing)];

        List<LoadEntry> steady =
        [
            .. standing.Except(patterned),
            .. patterned.Where(entry => entry.HasStrike).Select(entry => entry with { Loads = [] }),
        ];
        var tried = triesAll
            ? PatternSearch.Every(parts.Count)
            : patterns.Patterns(combination, parts, LoadEntry.Factored(combination, steady), hasMoreLoads);
        return tried.ConvertAll(pattern => new Arrangement(
            $"{combination.Name}, {Describe(parts, pattern)}",
            [.. steady, .. parts.Where((_, i) => pattern[i]).SelectMany(part => part.Entries)]
        ));
    }

    private List<PatternPart> PartsOf(List<LoadEntry> patterned) =>
        [
            .. from entry in patterned
            from load in entry.Loads
            group entry with
            {
                Loads = [load],
                Strike = null,
            } by new { Case = entry.Source[Combinations.CaseKey].Text!, Span = model.PatternPartOf(load) } into part
            select new PatternPart(part.Key.Case, part.Key.Span, [.. part]),
        ];

    /// <summary>For each measure, the pattern and the position that are worst together.</summary>
    private List<Arrangement> Rolled(Combination combination, List<Arrangement> standing, LoadEntry moving)
    {
        var train = moving.Train!;
        var stops = standing.ConvertAll(pattern => StopsOn(combination, pattern, moving));
        var worst = Enumerable
            .Range(0, stops[0].Count)
            .Select(measure =>
                standing
                    .Zip(stops, (pattern, own) => new { pattern, stop = own[measure] })
                    .MaxBy(each => each.stop.Value)!
            )
            .Where((each, measure) => each.stop.Value > 0 || measure == 0)
            .DistinctBy(each => new
            {
                each.pattern.Name,
                Step = Math.Round(each.stop.Position / (SamePosition * train.MemberLength)),
                AxlesOn = train.At(each.stop.Position, moving).Loads.Count,
            });
        var placed = worst
            .OrderBy(each => each.stop.Position)
            .Select(each => new Arrangement(
                $"{each.pattern.Name}, first axle at {train.Show(each.stop.Position)}",
                [.. each.pattern.Acting, train.At(each.stop.Position, moving)]
            ));

        // Positions on either side of a support look alike.
        return
        [
            .. placed
                .GroupBy(each => each.Name)
                .SelectMany(alike =>
                    alike.Select((each, i) => i == 0 ? each : each with { Name = $"{each.Name} ({i + 1})" })
                ),
        ];
    }

    private List<Stop> StopsOn(Combination combination, Arrangement pattern, LoadEntry moving)
    {
        var standing = LoadEntry.Factored(combination, pattern.Acting);
        return new RollingSearch(model, combination.Use, Solve).Worst(
            moving.Train!,
            standing.OfType<PointLoad>().Select(load => load.At)
        );

        Solution Solve(double position)
        {
            var loading = new Loading([
                .. standing,
                .. LoadEntry.Factored(combination, [moving.Train!.At(position, moving)]),
            ]);
            return solver.Solve(loading) ?? Solver.Solve(solver.Whole, loading);
        }
    }
}
