using DesignCheck.Engine.Catalogs;
using DesignCheck.Engine.Kinds.Fatigue;
using DesignCheck.Engine.Kinds.Structural;
using DesignCheck.Engine.Quantities;
using DesignCheck.Engine.Results;
using DesignCheck.Engine.Schema;
using DesignCheck.Formulas.Units;
using DesignCheck.Mechanics.Structures;

namespace DesignCheck.Engine.Kinds.Straight;

/// <summary>What a shaft adds to a straight member: notches, fatigue as it turns, and its critical speed.</summary>
internal sealed class Rotor
{
    private static readonly Quantity[] AtNotch =
    [
        FatigueQuantities.Kt,
        FatigueQuantities.Kts,
        FatigueQuantities.Kf,
        FatigueQuantities.Kfs,
        FatigueQuantities.Amplitude,
        FatigueQuantities.Mean,
        FatigueQuantities.Limit,
        FatigueQuantities.Life,
    ];
    private static readonly Quantity[] OfNotches = Array.ConvertAll(AtNotch, quantity =>
        quantity.Under("notches.<name>")
    );

    private static readonly Quantity Speed = new("speed", Measure.Speed, "omega", "running speed");
    private static readonly Quantity CriticalSpeed = new(
        "critical_speed",
        Measure.Speed,
        "omega_c",
        "first bending mode, with the shaft's own mass if its density is given"
    );

    public static readonly Quantity[] Quantities = [.. OfNotches, Speed, CriticalSpeed];

    public static readonly ModeDeclaration[] Modes =
    [
        ModeDeclaration.At(FailureMode.Fatigue, FatigueQuantities.Notches, _ => true, "No stress in it alternates."),
        ModeDeclaration.OfWhole(
            FailureMode.Whirl,
            result => result.Values.IsGiven(CriticalSpeed),
            "No mass of it can move sideways."
        ) with
        {
            Use = Use.Both,
        },
        ModeDeclaration.Outside(FailureMode.Connections, "Keys, splines, fits and bearings."),
    ];

    private readonly Spec spec;
    private readonly StraightMember line;
    private readonly FatigueBlock block;
    private readonly List<(double At, double Mass)> masses;
    private readonly List<(string Name, double At, Field Source)> notches = [];
    private readonly Dictionary<string, Place> worst = [];

    /// <summary>Of the whole shaft, so that its one curve does not turn into a curve of shear stress wherever the moment happens to be zero.</summary>
    private bool isPureTorsion;
    private bool alternates;

    public Rotor(Spec spec, StraightMember line)
    {
        var root = spec.Root;
        var names = new Names<bool>();
        this.spec = spec;
        this.line = line;
        block = new FatigueBlock(root[FatigueKeys.OfShaft]);
        if (!root[StraightKeys.Speed].IsGiven)
            root.Refuse("fatigue is checked only for a shaft that turns; give its 'speed'", FatigueKeys.OfShaft);
        line.Stocks.ForEach(stock => block.RefuseAboveUltimate(stock.Start.Material));
        masses =
        [
            .. root[StraightKeys.Masses]
                .Items.Select(item => (line.Position(item[StraightKeys.RequiredAt]), item[StructuralKeys.Mass].Number)),
        ];
        var steps = line.Steps();
        foreach (
            var item in root[StraightKeys.Notches]
                .Items.Where(item => item[StructuralKeys.RequiredName].Text is not null)
        )
        {
            NotchFactors.Check(item);
            notches.Add((item[StructuralKeys.RequiredName].Text!, line.Position(item[StraightKeys.RequiredAt]), item));
            names.Add(notches[^1].Name, true, item[StructuralKeys.RequiredName]);
            if (item[NotchFactors.Type].Text == "shoulder" && !spec.Log.Failed && !steps.Contains(notches[^1].At))
                item[StraightKeys.RequiredAt]
                    .Error("a shoulder lies where the diameter steps, and it does not step here");
        }
        notches.AddRange([
            .. steps
                .Where(x =>
                    !notches.Exists(notch =>
                        notch.At == x && notch.Source[NotchFactors.Type].Text is null or "shoulder"
                    )
                )
                .Select(x => ($"step at {spec.Show(x, Measure.Length, 6)}", x, Field.Absent)),
        ]);
    }

    private bool Turns => spec.Root[StraightKeys.Speed].IsGiven;

    public void Add(SolvedCase solved, StressScan survey, Analysis analysis)
    {
        isPureTorsion = solved.Solution.Structure.Active == Freedoms.Rx;
        alternates = Alternates(survey);
        foreach (var (name, x, source) in notches)
        {
            var sides = line.SidesOf(solved.Solution, x);
            double Diameter(Station side) => side.Piece.SectionAt(side.S).Geometry.Height;
            var small = sides.MinBy(side => side.Piece.SectionAt(side.S).Y.ElasticModulus);
            var large = sides.Max(Diameter);
            var places = new List<Place>();
            foreach (var side in sides)
            {
                var at = BrittleNotch.IsStep(side.Piece.SectionAt(side.S), small.Piece.SectionAt(small.S))
                    ? small with
                    {
                        Forces = side.Forces,
                    }
                    : side;
                var factors = source.IsGiven
                    ? NotchFactors.Of(source, MaterialAt(at), large, sides.Min(Diameter))
                    : NotchFactors.UndeclaredStep;
                if (MaterialAt(at).IsBrittle)
                    BrittleNotch.Add(solved.Case, at, MaterialAt(at), factors, name);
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
            analysis.LeftOutside[FailureMode.Fatigue] = "Fatigue: it has no speed, so its loads are taken as steady.";
            analysis.LeftOutside[FailureMode.Whirl] = "Whirling: it has no speed.";
            return;
        }
        foreach (var result in analysis.Cases)
            result.Values.Set(Speed, spec.Root[StraightKeys.Speed].Number);
        SetCriticalSpeed(structure, analysis);
        analysis.Assume(
            $"As it turns, bending is fully reversed; torque and thrust {(block.TorqueRatio == 1 ? "are steady" : "cycle with the given ratio")}. Thrust takes the notch factor of bending."
        );
        if (notches.Exists(notch => !notch.Source.IsGiven))
            analysis.Assume("A step with no notch declared counts as a sharp shoulder: Kt = 2.7, Kts = 2.2.");
        Describe(analysis);
    }

    private Material MaterialAt(Station station) => line.MaterialAt(station);

    /// <summary>Whether any stress goes up and down as it turns.</summary>
    private bool Alternates(StressScan survey) =>
        survey.Stations.Exists(at =>
            at.Forces.Moment != 0 || (block.TorqueRatio != 1 && (at.Forces.Torque != 0 || at.Forces.Axial != 0))
        );

    private Place AddSite(SolvedCase solved, string? name, Station at, NotchFactors factors, Analysis analysis)
    {
        var section = at.Piece.SectionAt(at.S);
        var f = at.Forces;
        var ratio = block.TorqueRatio;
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
            exposure.Material.IsBrittle,
            section.IsRound ? null : "Fatigue of a turning shaft is covered for round sections alone."
        );
        var stock = line.Stocks[at.Piece.Segment!.Index];
        var material = stock.Start.Material;
        Heat.Note(solved.Case, material, block.Temperature);

        // Where nothing alternates, the steady stress is judged as a mean only if there are the data to do so.
        var hasStrengths = material.Lacks(Material.UltimateStrength, material.Crushing) is null;
        if (alternates || (hasStrengths && !double.IsNaN(values[FatigueQuantities.Mean])))
        {
            string Where() => $"x = {spec.Show(at.X, Measure.Length)}{(name is null ? ", plain section" : "")}";
            var site = new PlainSite(values, Where)
            {
                Name = name,
                Material = material,
                Section = stock.End is null ? stock.Start.CrossSection : null,
            };
            solved.Case.Add(FatigueQuantities.Notches, site);
        }
        var place = new Place(at, exposure, endurance, factors, values);
        if (solved.Case.Serves(Use.Strength) && !(worst.GetValueOrDefault(name ?? "")?.Severity >= place.Severity))
            worst[name ?? ""] = place;
        return place;
    }

    private void SetCriticalSpeed(Structure structure, Analysis analysis)
    {
        if (!line.Supports.Exists(each => each.Support.Holds(1) || each.Support.Holds(2)))
        {
            analysis.LeftOutside[FailureMode.Whirl] = "Whirling: its bearings are not given.";
            return;
        }

        var ownMass = line.Segments.TrueForAll(segment => segment.MassPerLength(segment.Start) > 0);
        if (!ownMass)
            analysis.LeftOpen[FailureMode.Whirl] =
                "The critical speed needs the shaft's own mass; give the density of every segment's material.";
        if (!ownMass && masses.Count == 0)
            return;

        // Without its own mass the speed is too high, so a failure still stands.
        var (critical, whyNot) = Whirl(structure, ownMass);
        foreach (var values in analysis.Cases.Select(result => result.Values))
            _ = whyNot is null ? values.Set(CriticalSpeed, critical) : values.Set(CriticalSpeed, double.NaN, whyNot);
    }

    private (double Speed, string? WhyNot) Whirl(Structure structure, bool ownMass)
    {
        try
        {
            var speed = new[] { Act.BendingY, Act.BendingZ }
                .Take(IsAlikeInBothPlanes() ? 1 : 2)
                .Select(plane =>
                    Eigenproblems.LowestFrequency(structure with { Active = plane.Moves() }, masses, ownMass)
                )
                .Aggregate(Math.Min);
            return (
                double.IsFinite(speed) ? speed : double.NaN,
                double.IsNaN(speed)
                    ? "The critical speed needs the elastic modulus and the second moments of every segment."
                    : null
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
            .All(s =>
                (s.Fixed.Has(1), s.Fixed.Has(5), s.Springs[1], s.Springs[5])
                == (s.Fixed.Has(2), s.Fixed.Has(4), s.Springs[2], s.Springs[4])
            );

    private void Describe(Analysis analysis)
    {
        static string Title(string name) => name.Length == 0 ? "the worst plain section" : name;
        var tables = analysis.Sheet.Tables;
        var factors = worst
            .Where(each => each.Key.Length > 0)
            .Select(each => (Name: each.Key, Of: each.Value.Factors))
            .Select(notch =>
                new Cell[] { notch.Name, notch.Of.Basis, notch.Of.Kt, notch.Of.Kts, notch.Of.Kf, notch.Of.Kfs }
            )
            .ToList();
        if (factors.Count > 0)
            tables.Add(
                new Table(
                    "Notch factors",
                    ["Notch", "Basis", "Kt", "Kts", "Kf", "Kfs"],
                    factors,
                    "Kf = 1 + q (Kt − 1), and likewise in shear."
                )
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
                            Cell.Of(each.Value.Values[FatigueQuantities.Amplitude], Measure.Stress),
                            Cell.Of(each.Value.Values[FatigueQuantities.Mean], Measure.Stress),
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
            FatigueSheet.Describe(
                analysis,
                $" at {Title(name)}",
                place.Endurance,
                NotchFactors.None,
                place.Values,
                draw: i == 0
            );
    }

    private sealed record Place(Station At, Exposure Exposure, Endurance Endurance, NotchFactors Factors, Values Values)
    {
        /// <summary>Ranks places for the sheet alone; the rules judge them all.</summary>
        public double Severity =>
            (
                Values[FatigueQuantities.Amplitude]
                / (Endurance.Limit > 0 ? Endurance.Limit : Endurance.Curve?.Knee ?? 1e8)
            )
            + (
                Endurance.Correction.Ultimate > 0
                    ? Math.Max(0, Values[FatigueQuantities.Mean]) / Endurance.Correction.Ultimate
                    : 0
            );
    }
}
