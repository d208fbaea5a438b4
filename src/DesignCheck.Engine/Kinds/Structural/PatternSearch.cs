using DesignCheck.Mechanics.Structures;

namespace DesignCheck.Engine.Kinds.Structural;

/// <summary>The loads of one patterned case on one span or member.</summary>
internal sealed record PatternPart(string LoadCase, string Span, List<LoadEntry> Entries);

/// <summary>
/// Finds the patterns that can govern. By superposition, an effect is greatest with just those parts on that add to it
/// (the principle behind influence lines). That is done for each effect, in each zone, at the station where it is worst.
/// </summary>
internal sealed class PatternSearch
{
    /// <summary>So few parts are simply tried in every pattern.</summary>
    public const int MostTriedWhole = 3;

    // Steps along each zone. The sign of an influence changes only near its ends.
    private const int Steps = 16;

    // A part whose influence is under this share of the effect is left on, so that rounding makes no new pattern.
    private const double Negligible = 1e-9;

    /// <summary>After the effects come the reactions of the supports that may lift.</summary>
    private static readonly int Reactions = Enum.GetValues<Effect>().Length;

    private readonly Assembly assembly;
    private readonly List<Zone> zones;
    private readonly Dictionary<string, double[][]> influences = [];

    public PatternSearch(StructuralModel model, Assembly assembly)
    {
        this.assembly = assembly;
        zones = EffectZones.Of(model);
    }

    public static List<bool[]> Every(int parts) =>
        [
            .. Enumerable
                .Range(0, 1 << parts)
                .Select(off => Enumerable.Range(0, parts).Select(i => ((off >> i) & 1) == 0).ToArray()),
        ];

    /// <summary>Each as whether every part is on. The first has them all on.</summary>
    /// <param name="steady">The factored loads that are in every pattern.</param>
    /// <param name="hasMoreLoads">Whether a moving load will add to any effect, in either sense.</param>
    public List<bool[]> Patterns(Combination combination, List<PatternPart> parts, List<Load> steady, bool hasMoreLoads)
    {
        if (parts.Count <= MostTriedWhole)
            return Every(parts.Count);
        var fixedValues = Sampled(Solver.Solve(assembly, new Loading(steady)));
        var ofParts = parts.ConvertAll(Influence);
        var factors = parts.ConvertAll(part => combination.On(part.Entries[0].Source));
        var found = new List<bool[]> { parts.Select(_ => true).ToArray() };
        foreach (var effect in EffectZones.For(combination.Use).Select(each => (int)each))
        {
            foreach (var sense in (int[])[1, -1])
            {
                var envelope = EnvelopeOf(effect, sense);
                found.AddRange(WorstStations(envelope, hasMoreLoads).Select(envelope.PatternAt));
            }
        }
        var uplift = EnvelopeOf(Reactions, sense: -1);
        found.AddRange(uplift.Steady.Select((_, support) => uplift.PatternAt(support)));
        return [.. found.DistinctBy(pattern => string.Concat(pattern.Select(isOn => isOn ? '1' : '0')))];

        Envelope EnvelopeOf(int effect, int sense) =>
            new(
                fixedValues[effect],
                [.. ofParts.Zip(factors, (own, factor) => new Scaled(own[effect], factor))],
                sense
            );
    }

    /// <summary>The worst in each half of each zone, where the effect takes this sense at all.</summary>
    private IEnumerable<int> WorstStations(Envelope envelope, bool hasMoreLoads) =>
        from zone in Enumerable.Range(0, zones.Count)
        from half in (int[])[0, Steps / 2]
        let station = Enumerable.Range((zone * (Steps + 1)) + half, (Steps / 2) + 1).MaxBy(envelope.At)
        where envelope.At(station) > 0 || hasMoreLoads
        select station;

    /// <summary>Unfactored, and so the same in every combination.</summary>
    private double[][] Influence(PatternPart part)
    {
        var key = $"{part.LoadCase}\0{part.Span}";
        if (!influences.ContainsKey(key))
            influences[key] = Sampled(
                Solver.Solve(assembly, new Loading([.. part.Entries.SelectMany(entry => entry.Loads)], Settling: 0))
            );
        return influences[key];
    }

    /// <summary>By effect, and then by station.</summary>
    private double[][] Sampled(Solution solution)
    {
        var effects = Enum.GetValues<Effect>();
        var values = Array.ConvertAll(effects, _ => new double[zones.Count * (Steps + 1)]);
        foreach (var (index, zone) in zones.Index())
        {
            for (var step = 0; step <= Steps; step++)
            {
                var x = zone.Start + ((zone.End - zone.Start) * step / Steps);
                var piece = solution.Fields[zone.Member].PieceAt(x, later: step < Steps);
                foreach (var effect in effects)
                    values[(int)effect][(index * (Steps + 1)) + step] = EffectZones
                        .Curve(piece, effect)
                        .At(x - piece.Start);
            }
        }
        var reactions = solution
            .Structure.Supports.Zip(solution.Reactions)
            .Where(each => each.First.Lifts)
            .Select(each => each.First.Upwards(each.Second));
        return [.. values, [.. reactions]];
    }

    private readonly record struct Scaled(double[] Values, double Factor);

    /// <summary>The most that one effect can be in one sense.</summary>
    private sealed record Envelope(double[] Steady, Scaled[] Parts, int Sense)
    {
        public double At(int station)
        {
            var sum = Sense * Steady[station];
            foreach (var part in Parts)
                sum += Math.Max(0, Sense * part.Factor * part.Values[station]);
            return sum;
        }

        public bool[] PatternAt(int station)
        {
            var least = -Negligible * Math.Abs(At(station));
            return Array.ConvertAll(Parts, part => Sense * part.Factor * part.Values[station] >= least);
        }
    }
}
