using DesignCheck.Engine.Catalogs;
using DesignCheck.Mechanics.Columns;
using DesignCheck.Mechanics.Numerics;
using DesignCheck.Mechanics.Sections;
using DesignCheck.Mechanics.Stress;

namespace DesignCheck.Engine.Kinds.Columns;

/// <summary>A column's buckling about one axis.</summary>
internal sealed record BucklingAxis(string Name, double EffectiveLength, double RadiusOfGyration, double EulerLoad)
{
    public double Slenderness => EffectiveLength / RadiusOfGyration;

    /// <inheritdoc cref="ColumnModel.StrongShare"/>
    public double Share { get; init; }

    /// <summary>ψ over the length between its braces.</summary>
    public double EndRatio(double fall) => 1 - (fall * Share);
}

/// <summary>
/// A straight prismatic column's buckling loads, and its stress by the secant formula (Timoshenko and Gere, Theory of Elastic
/// Stability). The formula is for moments at the ends, while elastic and below the Euler load.
/// </summary>
internal sealed class Strut
{
    // Halving so often leaves the load at first yield good to 14 figures.
    private const int Bisections = 48;

    private readonly bool areMomentsSecondOrder;

    public Strut(ColumnModel model)
    {
        var stock = model.Stock;
        var restraint = model.Restraint;
        Stock = stock;
        areMomentsSecondOrder = restraint.IsSecondOrder;
        var effects = new MemberEffects(stock);
        Strong = new(
            "strong",
            restraint.Strong,
            RadiusOfGyration(stock.Section.Strong),
            effects.EulerLoad(true, restraint.Strong)
        )
        {
            Share = model.StrongShare,
        };
        Weak = new(
            "weak",
            restraint.Weak,
            RadiusOfGyration(stock.Section.Weak),
            effects.EulerLoad(false, restraint.Weak)
        )
        {
            Share = model.WeakShare,
        };
    }

    public Stock Stock { get; }

    public BucklingAxis Strong { get; }

    public BucklingAxis Weak { get; }

    public double Area => Stock.Section.Area;

    /// <summary>In compression.</summary>
    public double Strength => Stock.Material[Stock.Material.Crushing];

    public double EulerLoad => Math.Min(Strong.EulerLoad, Weak.EulerLoad);

    public double Slenderness => Math.Max(Strong.Slenderness, Weak.Slenderness);

    /// <summary>Johnson's parabola up to the transition slenderness, and Euler's load beyond.</summary>
    public double CriticalLoad => Area * Column.CriticalStress(EulerLoad / Area, Strength);

    /// <summary>E A α, between ends that cannot move apart.</summary>
    public double CompressionPerKelvin =>
        Stock.Material[MaterialQuantities.ElasticModulus] * Area * Stock.Material[MaterialQuantities.Expansion];

    /// <summary>The peak moment over the end moment; NaN once the column has buckled about either axis.</summary>
    public double Amplification(double compression, BucklingAxis axis, double fall)
    {
        if (areMomentsSecondOrder)
            return 1;
        return compression < EulerLoad
            ? Column.PeakOverEndMoment(compression, axis.EulerLoad, axis.EndRatio(fall))
            : double.NaN;
    }

    /// <summary>At the ends, with the moments as they are given.</summary>
    public Forces EndForces(ColumnLoads loads) =>
        Stock.Section.Y == Stock.Section.Strong
            ? new(-loads.Compression, MomentY: loads.StrongMoment, MomentZ: loads.WeakMoment)
            : new(-loads.Compression, MomentY: loads.WeakMoment, MomentZ: loads.StrongMoment);

    /// <summary>The same, with the shear that unequal end moments give over a length.</summary>
    public Forces EndForcesWithShear(ColumnLoads loads, double length)
    {
        var falls = EndForces(
            loads with
            {
                StrongMoment = loads.StrongMoment * loads.StrongFall,
                WeakMoment = loads.WeakMoment * loads.WeakFall,
            }
        );
        return EndForces(loads) with { ShearY = falls.MomentY / length, ShearZ = falls.MomentZ / length };
    }

    /// <summary>The moments are NaN where the secant formula does not hold.</summary>
    public Forces PeakForces(ColumnLoads loads) =>
        EndForces(
            loads with
            {
                StrongMoment = PeakMoment(loads.StrongMoment, loads.StrongFall, loads.Compression, Strong),
                WeakMoment = PeakMoment(loads.WeakMoment, loads.WeakFall, loads.Compression, Weak),
            }
        );

    /// <summary>Which side a moment compresses is not said, so both are tried.</summary>
    public List<PointStress> Stresses(Forces forces)
    {
        var points = new List<PointStress>();
        SectionStress.Collect(Stock.Section, forces, points);
        if (forces.Moment != 0)
            SectionStress.Collect(Stock.Section, WithMomentsReversed(forces), points);
        return points;
    }

    public static Forces WithMomentsReversed(Forces forces) =>
        forces with
        {
            MomentY = -forces.MomentY,
            MomentZ = -forces.MomentZ,
        };

    /// <summary>The compression at which a fibre reaches its strength, as the loads grow together; NaN if that cannot be found.</summary>
    public double YieldLoad(ColumnLoads loads)
    {
        // It yields before it buckles, and before the compression alone would crush it.
        var greatestFactor = Math.Min(EulerLoad / loads.Compression, Strength * Area / loads.Compression);
        if (double.IsNaN(greatestFactor) || double.IsNaN(Utilization(loads.Times(greatestFactor / 2))))
            return double.NaN;
        return loads.Compression
            * Search.Boundary(factor => Utilization(loads.Times(factor)) < 1, 0, greatestFactor, Bisections);
    }

    private double RadiusOfGyration(Axis axis) => Math.Sqrt(axis.SecondMoment / Area);

    /// <summary>Tension would lessen the moment, and earns no credit.</summary>
    private double PeakMoment(double endMoment, double fall, double compression, BucklingAxis axis) =>
        endMoment == 0 || compression <= 0 ? endMoment : endMoment * Amplification(compression, axis, fall);

    private double Utilization(ColumnLoads loads) =>
        Stresses(PeakForces(loads)).Select(StressOverStrength).Aggregate(Math.Max);

    private double StressOverStrength(PointStress point)
    {
        var material = Stock.MaterialOf(point.Layer);
        if (point.Direct < 0)
            return -point.Direct / material[material.Crushing];
        return point.Direct
            / material[material.IsBrittle ? MaterialQuantities.UltimateStrength : MaterialQuantities.YieldStrength];
    }
}
