using DesignCheck.Engine.Catalogs;
using DesignCheck.Engine.Kinds.Fatigue;
using DesignCheck.Engine.Kinds.Structural;
using DesignCheck.Engine.Quantities;
using DesignCheck.Engine.Results;
using DesignCheck.Engine.Schema;
using DesignCheck.Formulas.Units;
using DesignCheck.Mechanics.Sections;
using DesignCheck.Mechanics.Stress;
using DesignCheck.Mechanics.Structures;
using K = DesignCheck.Engine.Kinds.Straight.StraightKeys;
using Q = DesignCheck.Engine.Kinds.Fatigue.FatigueQuantities;

namespace DesignCheck.Engine.Kinds.Straight;

/// <summary>What a shaft adds to a straight member: notches, fatigue as it turns, and its critical speed.</summary>
internal sealed class Rotor
{
    private static readonly Quantity[] AtNotch = [Q.Kt, Q.Kts, Q.Kf, Q.Kfs, Q.Amplitude, Q.Mean, Q.Limit, Q.Life],
        OfNotches = Array.ConvertAll(AtNotch, quantity => quantity.Under("notches.<name>"));

    private static readonly Quantity Speed = new("speed", Measure.Speed, "omega", "running speed"),
        CriticalSpeed = new("critical_speed", Measure.Speed, "omega_c", "first bending mode, with the shaft's own mass if its density is given");

    public static readonly Quantity[] Quantities = [.. OfNotches, Speed, CriticalSpeed];

    private readonly Spec spec;
    private readonly Line line;
    private readonly FatigueBlock block;
    private readonly List<(double At, double Mass)> masses;
    private readonly List<(string Name, double At, Field Source)> notches = [];
    private readonly Dictionary<string, Place> worst = [];

    /// <summary>Of the whole shaft, so that its one curve does not turn into a curve of shear stress wherever the moment happens to be zero.</summary>
    private bool isPureTorsion;

    public Rotor(Spec spec, Line line)
    {
        var (root, names) = (spec.Root, new Names<bool>());
        (this.spec, this.line, block) = (spec, line, new FatigueBlock(root[FatigueKeys.OfShaft]));
        if (!root[K.Speed].IsGiven)
            root.Refuse("fatigue is checked only for a shaft that turns; give its 'speed'", FatigueKeys.OfShaft);
        masses = [.. root[K.Masses].Items.Select(item => (line.Position(item[K.RequiredAt]), item[StructuralKeys.Mass].Number))];
        var steps = line
            .Segments.Zip(line.Segments.Skip(1))
            .Where(pair => IsStep(pair.First.EndSection ?? pair.First.Section, pair.Second.Section))
            .Select(pair => pair.Second.Start)
            .ToList();
        foreach (var item in root[K.Notches].Items.Where(item => item[StructuralKeys.RequiredName].Text is not null))
        {
            NotchFactors.Check(item);
            notches.Add((item[StructuralKeys.RequiredName].Text!, line.Position(item[K.RequiredAt]), item));
            names.Add(notches[^1].Name, true, item[StructuralKeys.RequiredName]);
            if (item[NotchFactors.Type].Text == "shoulder" && !spec.Log.Failed && !steps.Contains(notches[^1].At))
                item[K.RequiredAt].Error("a shoulder lies where the diameter steps, and it does not step here");
        }
        notches.AddRange([
            .. steps
                .Where(x => !notches.Exists(notch => notch.At == x && notch.Source[NotchFactors.Type].Text is null or "shoulder"))
                .Select(x => ($"step at {spec.Show(x, Measure.Length, 6)}", x, Field.Absent)),
        ]);
    }

    private bool Turns => spec.Root[K.Speed].IsGiven;

    public void Add(Solved solved, Survey survey, Analysis analysis)
    {
        isPureTorsion = solved.Solution.Structure.Active == Freedoms.Rx;
        foreach (var (name, x, source) in notches)
        {
            var sides = new[] { line.Find(solved.Solution, x, later: false), line.Find(solved.Solution, x) }
                .Select(side => new Station(side.Piece, side.S, side.Piece.ForcesAt(side.S)))
                .ToList();
            double Diameter(Station side) => side.Piece.SectionAt(side.S).Geometry.Height;
            var (small, large) = (sides.MinBy(side => side.Piece.SectionAt(side.S).Y.ElasticModulus), sides.Max(Diameter));
            var places = new List<Place>();
            foreach (var side in sides)
            {
                var at = IsStep(side.Piece.SectionAt(side.S), small.Piece.SectionAt(small.S)) ? small with { Forces = side.Forces } : side;
                var factors = source.IsGiven ? NotchFactors.Of(source, MaterialAt(at), large, sides.Min(Diameter)) : NotchFactors.UndeclaredStep;
                if (MaterialAt(at).IsBrittle)
                    AddBrittle(solved.Case, name, at, factors);
                if (Turns)
                    places.Add(AddSite(solved, name, at, factors, analysis));
            }
            if (places.Count == 0 || !solved.HasForces)
                continue;
            var governing = places.MaxBy(place => place.Severity)!;
            foreach (var (quantity, pattern) in AtNotch.Zip(OfNotches))
                solved.Case.Values.Set(pattern, name, governing.Values[quantity]);
        }
        foreach (var station in Turns ? survey.Stations : [])
            AddSite(solved, null, station, NotchFactors.None, analysis);
    }

    public void Finish(Structure structure, Analysis analysis)
    {
        if (!Turns)
        {
            analysis.NotChecked.Add("Fatigue and the critical speed, since it has no speed");
            return;
        }
        var ownMass = line.Segments.TrueForAll(segment => segment.MassPerLength(segment.Start) > 0);
        var (critical, whyNot) =
            !ownMass && line.Segments.Exists(segment => segment.MassPerLength(segment.Start) > 0)
                ? (double.NaN, "The critical speed needs the density of every segment, and some have none.")
            : ownMass || masses.Count > 0 ? Whirl(structure, ownMass)
            : (double.NaN, null);
        if (!ownMass && whyNot is null)
            analysis.NotChecked.Add(
                masses.Count > 0
                    ? "The shaft's own mass in its critical speed, since no density is given"
                    : "The critical speed, since neither a density nor masses are given"
            );
        foreach (var values in analysis.Cases.Select(each => each.Values.Set(Speed, spec.Root[K.Speed].Number)))
            _ = whyNot is null ? values.Set(CriticalSpeed, critical) : values.Set(CriticalSpeed, double.NaN, whyNot);
        analysis.Assume(
            $"As it turns, bending is fully reversed; torque and thrust {(block.TorqueRatio == 1 ? "are steady" : "cycle with the given ratio")}. Thrust takes the notch factor of bending."
        );
        if (notches.Exists(notch => !notch.Source.IsGiven))
            analysis.Assume("A step with no notch declared counts as a sharp shoulder: Kt = 2.7, Kts = 2.2.");
        Describe(analysis);
    }

    private static bool IsStep(Section before, Section after) =>
        !(Math.Abs((before.Geometry.Height / after.Geometry.Height) - 1) < 1e-9 && Math.Abs((before.Area / after.Area) - 1) < 1e-9)
        && before != after;

    private Material MaterialAt(Station station) => line.Stocks[station.Piece.Segment!.Index].Start.Material;

    /// <summary>A brittle material cannot yield its stress concentration away, so the static criteria see it.</summary>
    private void AddBrittle(Case result, string name, Station at, NotchFactors factors)
    {
        var points = new List<PointStress>();
        SectionStress.Collect(at.Piece.SectionAt(at.S), at.Forces with { ShearY = 0, ShearZ = 0 }, points);
        static double Times(double stress, double elastic, double fatigue) => stress == 0 ? 0 : stress * (double.IsNaN(elastic) ? fatigue : elastic);
        foreach (var point in points)
        {
            var principals = Principals.OfBeam(Times(point.Direct, factors.Kt, factors.Kf), Times(point.Shear, factors.Kts, factors.Kfs));
            result.Add(
                Sites.StressPoints,
                new StressSite(principals, $"{name}, with its stress concentration") { Material = MaterialAt(at), Unknown = factors.Missing }
            );
        }
    }

    private Place AddSite(Solved solved, string? name, Station at, NotchFactors factors, Analysis analysis)
    {
        var (section, f, ratio) = (at.Piece.SectionAt(at.S), at.Forces, block.TorqueRatio);
        var (axial, shear) = section.IsRound
            ? (f.Axial / section.Area, Math.Abs(f.Torque) * section.Geometry.Height / 2 / section.TorsionConstant)
            : (double.NaN, double.NaN);
        var cycle = new Cycle(
            f.Moment / section.Y.ElasticModulus,
            Math.Abs(axial) * (1 - ratio) / 2,
            shear * (1 - ratio) / 2,
            axial * (1 + ratio) / 2,
            shear * (1 + ratio) / 2
        );
        var exposure = new Exposure(
            MaterialAt(at),
            !isPureTorsion,
            f.Axial != 0 && ratio != 1,
            true,
            section.IsRound ? section.Geometry.Height : double.NaN
        );
        var endurance = block.At(exposure, analysis);
        var values = cycle.Judge(
            block,
            endurance,
            factors,
            section.IsRound ? null : "Fatigue of a turning shaft is covered for round sections alone."
        );
        var stock = line.Stocks[at.Piece.Segment!.Index];
        solved.Case.Add(
            Sites.Notches,
            new PlainSite(values, () => $"x = {spec.Show(at.X, Measure.Length)}{(name is null ? ", plain section" : "")}")
            {
                Name = name,
                Material = stock.Start.Material,
                Section = stock.End is null ? stock.Start.CrossSection : null,
            }
        );
        var place = new Place(at, exposure, endurance, factors, values);
        if (solved.Case.Serves(Use.Strength) && !(worst.GetValueOrDefault(name ?? "")?.Severity >= place.Severity))
            worst[name ?? ""] = place;
        return place;
    }

    private (double Speed, string? WhyNot) Whirl(Structure structure, bool ownMass)
    {
        try
        {
            var speed = new[] { Act.BendingY, Act.BendingZ }
                .Take(IsAlikeInBothPlanes() ? 1 : 2)
                .Select(plane => Eigenproblems.LowestFrequency(structure with { Active = plane.Moves() }, masses, ownMass))
                .Aggregate(Math.Min);
            return (
                double.IsFinite(speed) ? speed : double.NaN,
                double.IsNaN(speed) ? "The critical speed needs the elastic modulus and the second moments of every segment." : null
            );
        }
        catch (MechanismException)
        {
            return (double.NaN, "The supports do not hold the shaft in both planes, so it has no critical speed.");
        }
    }

    private bool IsAlikeInBothPlanes() =>
        line.Segments.TrueForAll(segment => segment.Section is { IsRound: true, HasEqualAxes: true })
        && line.Supports.Select(each => each.Support)
            .All(s => (s.Fixed.Has(1), s.Fixed.Has(5), s.Springs[1], s.Springs[5]) == (s.Fixed.Has(2), s.Fixed.Has(4), s.Springs[2], s.Springs[4]));

    private void Describe(Analysis analysis)
    {
        static string Title(string name) => name.Length == 0 ? "the worst plain section" : name;
        var tables = analysis.Sheet.Tables;
        var factors = worst
            .Where(each => each.Key.Length > 0)
            .Select(each => (Name: each.Key, Of: each.Value.Factors))
            .Select(notch => new Cell[] { notch.Name, notch.Of.Basis, notch.Of.Kt, notch.Of.Kts, notch.Of.Kf, notch.Of.Kfs })
            .ToList();
        if (factors.Count > 0)
            tables.Add(
                new Table("Notch factors", ["Notch", "Basis", "Kt", "Kts", "Kf", "Kfs"], factors, "Kf = 1 + q (Kt − 1), and likewise in shear.")
            );
        tables.Add(
            new Table(
                "Stress at each notch",
                ["Place", "x", "Diameter", "Moment", "Torque", "σa", "σm", "Se"],
                [
                    .. worst.Select(each =>
                        new Cell[]
                        {
                            Title(each.Key),
                            Cell.Of(each.Value.At.X, Measure.Length),
                            Cell.Of(each.Value.Exposure.Diameter, Measure.Length),
                            Cell.Of(each.Value.At.Forces.Moment, Measure.Moment),
                            Cell.Of(Math.Abs(each.Value.At.Forces.Torque), Measure.Moment),
                            Cell.Of(each.Value.Values[Q.Amplitude], Measure.Stress),
                            Cell.Of(each.Value.Values[Q.Mean], Measure.Stress),
                            Cell.Of(each.Value.Endurance.Limit, Measure.Stress),
                        }
                    ),
                ],
                "σa = Kf M/S and σm = √((Kf N/A)² + 3 (Kfs T r/J)²), for a steady torque and thrust."
            )
        );
        foreach (
            var (i, (name, place)) in worst
                .OrderByDescending(each => each.Value.Severity)
                .DistinctBy(each => each.Value.Endurance.Limit)
                .Take(4)
                .Index()
        )
            FatigueSheet.Describe(analysis, $" at {Title(name)}", place.Endurance, NotchFactors.None, place.Values, draw: i == 0);
    }

    private sealed record Place(Station At, Exposure Exposure, Endurance Endurance, NotchFactors Factors, Values Values)
    {
        /// <summary>Ranks places for the sheet alone; the rules judge them all.</summary>
        public double Severity =>
            (Values[Q.Amplitude] / (Endurance.Limit > 0 ? Endurance.Limit : Endurance.Curve?.Knee ?? 1e8))
            + (Endurance.Correction.Ultimate > 0 ? Math.Max(0, Values[Q.Mean]) / Endurance.Correction.Ultimate : 0);
    }
}
