using DesignCheck.Engine.Catalogs;
using DesignCheck.Engine.Quantities;
using DesignCheck.Engine.Results;
using DesignCheck.Formulas.Units;
using DesignCheck.Mechanics.Columns;
using DesignCheck.Mechanics.Numerics;
using DesignCheck.Mechanics.Stress;

namespace DesignCheck.Engine.Kinds.Columns;

/// <summary>What one combination puts on a column.</summary>
internal readonly record struct ColumnLoads(double Compression, double Heating, double StrongMoment, double WeakMoment);

/// <summary>A column's buckling loads, and its stress by the secant formula.</summary>
internal sealed class ColumnAnalysis
{
    private const string PastBuckling =
        "The load is at or past the Euler load, where the secant formula gives no stress.";
    private const string AtPeak = "the peak moment";

    private static readonly Quantity AxialForce = new("axial_force", Measure.Force, "P", "compression positive");
    private static readonly Quantity Slenderness = new("slenderness", Measure.Number, "lambda", "the governing KL/r");
    private static readonly Quantity CriticalLoad = new(
        "critical_load",
        Measure.Force,
        "P_cr",
        "Johnson's below the transition slenderness, else Euler's"
    );
    private static readonly Quantity MaxStress = new(
        "max_compressive_stress",
        Measure.Stress,
        "sigma_max",
        "by the secant formula"
    );
    private static readonly Quantity YieldLoad = new(
        "first_yield_load",
        Measure.Force,
        "P_fy",
        "the compression, growing with the moments, at which the secant stress reaches the strength"
    );
    private static readonly Quantity CriticalHeating = new(
        "critical_temperature_change",
        Measure.TemperatureChange,
        "Delta_T_cr",
        "the heating alone that buckles it between fixed ends"
    );

    public static readonly Quantity[] Quantities =
    [
        AxialForce,
        Slenderness,
        Sites.EulerLoad,
        CriticalLoad,
        MaxStress,
        YieldLoad,
        CriticalHeating,
        Heat.StrengthRetention,
    ];

    private readonly Stock stock;
    private readonly Restraint restraint;
    private readonly Analysis analysis;
    private readonly double strongLoad;
    private readonly double weakLoad;
    private readonly double euler;
    private readonly double slenderness;
    private readonly double strength;
    private readonly Table secant = new(
        "The secant formula",
        ["Loads", "Axis", "P", "End moment", "sec(π/2 √(P/Pe))", "Peak moment M"],
        [],
        "The peak stress is P/A + M/S, summed over the axes."
    );

    private (double Compression, Forces Forces) worst;

    public ColumnAnalysis(Stock stock, Restraint restraint, Analysis analysis)
    {
        this.stock = stock;
        this.restraint = restraint;
        this.analysis = analysis;
        strength = stock.Material[stock.Material.Crushing];
        var section = stock.Section;
        var effects = new MemberEffects(stock);
        strongLoad = effects.EulerLoad(true, restraint.Strong);
        weakLoad = effects.EulerLoad(false, restraint.Weak);
        euler = Math.Min(strongLoad, weakLoad);
        double Ratio(double length, double secondMoment) => length / Math.Sqrt(secondMoment / section.Area);
        slenderness = Math.Max(
            Ratio(restraint.Strong, section.Strong.SecondMoment),
            Ratio(restraint.Weak, section.Weak.SecondMoment)
        );
        analysis.Uses(stock);
        Cell[] Row(string axis, double length, double secondMoment, double load) =>
            [
                axis,
                Cell.Of(length, Measure.Length),
                Cell.Of(Math.Sqrt(secondMoment / section.Area), Measure.Length),
                Ratio(length, secondMoment),
                Cell.Of(load, Measure.Force),
            ];
        analysis.Sheet.Tables.Add(
            new Table(
                "Buckling about each axis",
                ["Axis", "Effective length KL", "Radius of gyration r", "KL/r", "Euler load π²EI/(KL)²"],
                [
                    Row("strong", restraint.Strong, section.Strong.SecondMoment, strongLoad),
                    Row("weak", restraint.Weak, section.Weak.SecondMoment, weakLoad),
                ]
            )
        );
    }

    private double Critical => stock.Section.Area * Column.CriticalStress(euler / stock.Section.Area, strength);

    /// <summary>Whether one flange is held all along, and the strong-axis moment has both signs.</summary>
    public bool HasFreeFlange { get; init; }

    /// <summary>A force that is not known counts, since its checks say what to add.</summary>
    public bool IsEverCompressed { get; private set; }

    public void Add(Case result, ColumnLoads loads)
    {
        var (applied, heating, strongMoment, weakMoment) = loads;
        var perKelvin =
            stock.Material[Material.ElasticModulus] * stock.Section.Area * stock.Material[Material.Expansion];
        var compression = applied + (heating == 0 ? 0 : heating * perKelvin);
        if (double.IsNaN(compression))
            result.Fault = stock.Material.Lacks(Material.ElasticModulus, Material.Expansion)
                ?? "'section.area' is needed, and not given.";
        IsEverCompressed |= !(compression <= 0);
        Heat.Note(result, stock.Material, Heat.RoomTemperature + heating);
        var isBent = strongMoment != 0 || weakMoment != 0;
        var effects = new MemberEffects(stock);
        var forces = ForcesOf(compression, strongMoment, weakMoment, !restraint.IsSecondOrder);
        var unknown =
            !double.IsNaN(forces.Moment) ? null
            : double.IsNaN(euler) ? "The secant formula needs the elastic modulus and both second moments."
            : PastBuckling;
        var points = unknown is null
            ? Points(forces)
            : [new PointStress("extreme fibre", 0, double.NaN, double.NaN, 0)];
        foreach (var point in points)
        {
            var why = double.IsNaN(point.Direct) ? unknown ?? StressSite.WhyUnknown(stock.Section, forces) : null;
            result.Add(
                Sites.StressPoints,
                new StressSite(point.Principals, isBent ? AtPeak : null)
                {
                    Material = stock.MaterialOf(point.Layer),
                    Section = stock.CrossSection,
                    Cause = (new(forces), point.Direct, point.Shear),
                    Unknown = why,
                }
            );
        }
        var firstOrder = ForcesOf(compression, strongMoment, weakMoment, false);
        effects.Add(firstOrder);
        effects.BendingStress = Points(firstOrder).Select(point => Math.Abs(point.Bending)).Aggregate(Math.Max);
        foreach (var sign in isBent ? [-1, 1] : (ReadOnlySpan<int>)[])
        {
            var peak = unknown is null ? forces : firstOrder;
            effects.AddToWalls(peak with { MomentY = sign * peak.MomentY, MomentZ = sign * peak.MomentZ });
        }
        effects.AddTo(analysis, result, null, null, restraint with { FreeFlange = FreeFlangeUnder(strongMoment) });
        result
            .Values.Set(AxialForce, compression)
            .Set(Slenderness, slenderness)
            .Set(Sites.EulerLoad, euler)
            .Set(CriticalLoad, Critical)
            .Set(MaxStress, points.Select(point => -point.Direct).Append(0).Aggregate(Math.Max), unknown)
            .Set(CriticalHeating, Critical / perKelvin);
        if (isBent && compression > 0)
        {
            result.Values.Set(
                YieldLoad,
                compression * FactorToYield(compression, strongMoment, weakMoment),
                stock.Material.Lacks(stock.Material.Crushing, Material.ElasticModulus)
            );
            analysis.Assume(
                restraint.IsSecondOrder
                    ? "The moments include second-order effects, so they are not amplified."
                    : "The end moments are equal, and bend the column in single curvature."
            );
            Tabulate(result, compression, (strongMoment, weakMoment));
        }
        worst = compression >= worst.Compression && result.Serves(Use.Strength) ? (compression, forces) : worst;
    }

    public void Draw()
    {
        analysis.Sheet.Figures.AddRange(SectionFigures.WithStress(stock, worst.Forces, AtPeak));
        var modulus = stock.Material[Material.ElasticModulus];
        var transition = Math.PI * Math.Sqrt(2 * modulus / strength);
        if (!double.IsFinite(transition + slenderness))
            return;
        var reach = Math.Max(2 * transition, 1.2 * slenderness);
        var stress = worst.Compression / stock.Section.Area;
        double Euler(double ratio) => Math.PI * Math.PI * modulus / (ratio * ratio);
        static IEnumerable<double> Steps(double from, double to, int count) =>
            Enumerable.Range(0, count + 1).Select(i => from + ((to - from) * i / count));
        analysis.Sheet.Figures.Add(
            new Figure(
                "Column curve of Euler and Johnson",
                Layout.Chart,
                [
                    Trace.Of(
                        Stroke.Line,
                        Steps(0, transition, 10)
                            .Concat(Steps(0, 1, 16).Select(part => transition * Math.Pow(reach / transition, part)))
                            .Select(ratio => (ratio, Column.CriticalStress(Euler(ratio), strength))),
                        "Johnson, then Euler"
                    ),
                    Trace.Of(
                        Stroke.Dashed,
                        Steps(0.68 * transition, transition, 6).Select(ratio => (ratio, Euler(ratio))),
                        "Euler"
                    ),
                    Trace.At(Stroke.Mark, slenderness, stress, "P/A", Cell.Of(stress, Measure.Stress)),
                ],
                new("slenderness KL/r", ""),
                new("stress", Measure.Stress.Unit)
            )
        );
    }

    private FreeFlange? FreeFlangeUnder(double strongMoment)
    {
        if (!HasFreeFlange || strongMoment == 0)
            return null;
        analysis.Assume(FreeFlange.EitherIsHeld);
        return FreeFlange.Uniform(Math.Abs(strongMoment), Math.Max(restraint.Length, restraint.Twist));
    }

    /// <summary>The secant formula at the working load and at first yield, so that either can be followed by hand.</summary>
    private void Tabulate(Case result, double compression, (double Strong, double Weak) moments)
    {
        if (secant.Rows.Count == 0)
            analysis.Sheet.Tables.Add(secant);
        foreach (
            var (load, at) in new[]
            {
                (compression, result.Name),
                (result.Values[YieldLoad], $"{result.Name}, grown to first yield"),
            }
        )
        {
            foreach (
                var (axis, moment, eulerLoad) in new[]
                {
                    ("strong", moments.Strong, strongLoad),
                    ("weak", moments.Weak, weakLoad),
                }.Where(each => each.Item2 != 0)
            )
            {
                var first = moment * load / compression;
                var factor =
                    restraint.IsSecondOrder ? 1
                    : load < euler ? Column.Secant(load, eulerLoad)
                    : double.NaN;
                secant.Rows.Add([
                    at,
                    axis,
                    Cell.Of(load, Measure.Force),
                    Cell.Of(first, Measure.Moment),
                    factor,
                    Cell.Of(first * factor, Measure.Moment),
                ]);
            }
        }
    }

    /// <summary>The moments are NaN where the secant formula does not hold.</summary>
    private Forces ForcesOf(double compression, double strongMoment, double weakMoment, bool amplify)
    {
        double Grown(double moment, double eulerLoad) =>
            !amplify || moment == 0 || compression <= 0 ? moment
            : compression < euler ? moment * Column.Secant(compression, eulerLoad)
            : double.NaN;
        var strong = Grown(strongMoment, strongLoad);
        var weak = Grown(weakMoment, weakLoad);
        return stock.Section.Y == stock.Section.Strong
            ? new(-compression, MomentY: strong, MomentZ: weak)
            : new(-compression, MomentY: weak, MomentZ: strong);
    }

    /// <summary>Which side a moment compresses is not said, so both are tried.</summary>
    private List<PointStress> Points(Forces forces)
    {
        var points = new List<PointStress>();
        SectionStress.Collect(stock.Section, forces, points);
        if (forces.Moment != 0)
            SectionStress.Collect(
                stock.Section,
                forces with
                {
                    MomentY = -forces.MomentY,
                    MomentZ = -forces.MomentZ,
                },
                points
            );
        return points;
    }

    private double FactorToYield(double compression, double strongMoment, double weakMoment)
    {
        double Used(double factor) =>
            Points(ForcesOf(factor * compression, factor * strongMoment, factor * weakMoment, !restraint.IsSecondOrder))
                .Select(point =>
                {
                    var material = stock.MaterialOf(point.Layer);
                    return point.Direct < 0
                        ? -point.Direct / material[material.Crushing]
                        : point.Direct
                            / material[material.IsBrittle ? Material.UltimateStrength : Material.YieldStrength];
                })
                .Aggregate(Math.Max);

        var most = Math.Min(
            euler / compression,
            double.IsNaN(euler) ? double.NaN : strength * stock.Section.Area / compression
        );
        return double.IsNaN(most) || double.IsNaN(Used(most / 2))
            ? double.NaN
            : Search.Boundary(factor => Used(factor) < 1, 0, most, 48);
    }
}
