using DesignCheck.Engine.Catalogs;
using DesignCheck.Engine.Quantities;
using DesignCheck.Formulas.Units;
using DesignCheck.Mechanics.Numerics;
using DesignCheck.Mechanics.Stress;

namespace DesignCheck.Engine.Kinds.Columns;

/// <summary>Gives a column's sites and quantities in each combination.</summary>
internal sealed class ColumnSolver(ColumnModel model, Analysis analysis)
{
    public const string AtPeak = "the peak moment";

    private const string NeverCompressed =
        "The column is never compressed. Its 'compression' is positive when it pushes; if it really is a tie, give the load as 'tension'.";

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
        StabilityQuantities.LateralFactor,
        Heat.StrengthRetention,
    ];

    private readonly Stock stock = model.Stock;
    private readonly Strut strut = new(model);

    public ColumnSolution Solve()
    {
        analysis.Uses(stock);
        analysis.HasLoads = model.Loads.Exists(loads => loads != default);
        var cases = model.Combinations.Zip(model.Loads, SolveCase).ToList();

        // A force that is not known counts as compression, since its checks say what to add.
        var isNeverCompressed = cases.TrueForAll(each => each.Loads.Compression <= 0);
        if (analysis.HasLoads && isNeverCompressed && !model.StatesTension)
            analysis.LeftOpen[FailureMode.FlexuralBuckling] = NeverCompressed;
        return new(model.Combinations, strut, cases);
    }

    private SolvedColumnCase SolveCase(Combination combination, ColumnLoads applied)
    {
        var result = analysis.NewCase(combination.Name, combination.Use);
        var loads = WithThermalCompression(applied);
        if (double.IsNaN(loads.Compression))
            result.Fault = stock.Material.Lacks(MaterialQuantities.ElasticModulus, MaterialQuantities.Expansion)
                ?? "'section.area' is needed, and not given.";
        Heat.Note(result, stock.Material, Heat.RoomTemperature + loads.Heating);

        var peak = strut.PeakForces(loads);
        var whyNoPeak = WhyNoMoment(peak);
        var points = whyNoPeak is null
            ? strut.Stresses(peak)
            : [new PointStress("extreme fibre", 0, double.NaN, double.NaN, 0)];
        foreach (var point in points)
            result.Add(Sites.StressPoints, SiteOf(point, peak, loads.IsBent ? AtPeak : null, whyNoPeak));
        AddShearedEnd(result, loads);
        var tipping = AddMember(result, loads, whyNoPeak is null ? peak : strut.EndForces(loads));
        SetQuantities(result.Values, loads, points, whyNoPeak);
        var yieldLoad = loads.IsBent && loads.Compression > 0 ? AddYieldLoad(result.Values, loads) : double.NaN;
        return new(result, loads, peak, yieldLoad) { Tipping = tipping };
    }

    private ColumnLoads WithThermalCompression(ColumnLoads applied)
    {
        var thermal = applied.Heating == 0 ? 0 : applied.Heating * strut.CompressionPerKelvin;
        return applied with { Compression = applied.Compression + thermal };
    }

    private string? WhyNoMoment(Forces peak)
    {
        if (!double.IsNaN(peak.Moment))
            return null;
        return double.IsNaN(strut.EulerLoad)
            ? "The secant formula needs the elastic modulus and both second moments."
            : "The load is at or past the Euler load, where the secant formula gives no stress.";
    }

    private StressSite SiteOf(PointStress point, Forces peak, string? place, string? whyNoPeak) =>
        new(point.Principals, place)
        {
            Material = stock.MaterialOf(point.Layer),
            Section = stock.CrossSection,
            Cause = new(new(peak), point.Direct, point.Shear),
            Unknown = double.IsNaN(point.Direct) ? whyNoPeak ?? StressSite.WhyUnknown(stock.Section, peak) : null,
        };

    private void AddShearedEnd(Case result, ColumnLoads loads)
    {
        var forces = strut.EndForcesWithShear(loads, model.Restraint.Length);
        foreach (var point in forces.Shear > 0 ? strut.Stresses(forces) : [])
            result.Add(Sites.StressPoints, SiteOf(point, forces, "the end with the larger moment", whyNoPeak: null));
    }

    /// <summary>Member rules amplify the moments themselves, so they get those at the ends; the walls feel the peak.</summary>
    /// <returns>Its line, if its lateral buckling is analysed.</returns>
    private BracedLine? AddMember(Case result, ColumnLoads loads, Forces onWalls)
    {
        var atEnds = strut.EndForcesWithShear(loads, model.Restraint.Length);
        var effects = new MemberEffects(stock);
        effects.Add(atEnds);
        effects.AddReversed(atEnds);
        effects.BendingStress = strut.Stresses(atEnds).Select(point => Math.Abs(point.Bending)).Aggregate(Math.Max);
        if (loads.IsBent)
        {
            effects.AddToWalls(Strut.WithMomentsReversed(onWalls));
            effects.AddToWalls(onWalls);
        }
        var restraint = ColumnDiagrams.WithDiagrams(
            model,
            strut,
            loads,
            model.Restraint with
            {
                FreeFlange = FreeFlangeUnder(loads.StrongMoment),
            }
        );
        var tipping = ColumnDiagrams.Tipping(model, strut, loads);
        if (tipping is not null)
        {
            restraint = restraint.WithTipping(tipping, tipping.Line.Start, tipping.Line.End);
            result.Values.Set(StabilityQuantities.LateralFactor, Math.Min(tipping.Factor, BandPencil.Never));
        }
        effects.AddTo(analysis, result, null, null, restraint);
        return tipping;
    }

    private FreeFlange? FreeFlangeUnder(double strongMoment)
    {
        if (!model.HasFreeFlange || strongMoment == 0)
            return null;
        analysis.Assume(FreeFlange.EitherIsHeld);
        return FreeFlange.Uniform(Math.Abs(strongMoment), Math.Max(model.Restraint.Length, model.Restraint.Twist));
    }

    private void SetQuantities(Values values, ColumnLoads loads, List<PointStress> points, string? whyNoPeak) =>
        values
            .Set(AxialForce, loads.Compression)
            .Set(Slenderness, strut.Slenderness)
            .Set(Sites.EulerLoad, strut.EulerLoad)
            .Set(CriticalLoad, strut.CriticalLoad)
            .Set(MaxStress, points.Select(point => -point.Direct).Append(0).Aggregate(Math.Max), whyNoPeak)
            .Set(CriticalHeating, strut.CriticalLoad / strut.CompressionPerKelvin);

    private double AddYieldLoad(Values values, ColumnLoads loads)
    {
        values.Set(
            YieldLoad,
            strut.YieldLoad(loads),
            stock.Material.Lacks(stock.Material.Crushing, MaterialQuantities.ElasticModulus)
        );
        analysis.Assume(
            model.Restraint.IsSecondOrder
                ? "The moments include second-order effects, so they are not amplified."
                : "A 'moment' or an 'eccentricity' is the same at both ends, and bends the column in single curvature."
        );
        return values[YieldLoad];
    }
}
