using DesignCheck.Engine.Catalogs;
using DesignCheck.Engine.Kinds.Fatigue;
using DesignCheck.Engine.Kinds.Structural;
using DesignCheck.Engine.Quantities;
using DesignCheck.Mechanics.Sections;
using DesignCheck.Mechanics.Stress;
using DesignCheck.Mechanics.Structures;

namespace DesignCheck.Engine.Kinds.Straight;

/// <summary>
/// Gives a turning shaft its fatigue sites under one combination, by the stress-life method for shafts of Shigley's
/// Mechanical Engineering Design. It covers round sections, under loads that stand still as the shaft turns.
/// </summary>
internal sealed class ShaftFatigue(
    StraightModel model,
    FatigueBlock block,
    StressScan scan,
    WorstFatigue worst,
    Analysis analysis
)
{
    private const string NotRound = "Fatigue of a turning shaft is covered for round sections alone.";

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

    public static readonly Quantity[] OfNotches = Array.ConvertAll(AtNotch, quantity =>
        quantity.Under("notches.<name>")
    );

    private readonly Case result = scan.Solved.Case;

    private readonly double barDiameter = model
        .Spec.Root[StraightKeys.StockDiameter]
        .Or(
            model.Line.Segments.Max(segment =>
                Math.Max(segment.Section.Geometry.Height, segment.EndSection?.Geometry.Height ?? 0)
            )
        );

    /// <summary>Of the whole shaft, so that its one curve does not turn into a curve of shear stress wherever the moment happens to be zero.</summary>
    private readonly bool isPureTorsion = scan.Solved.Solution.Structure.Active == Freedoms.Rx;

    /// <summary>Whether any stress in the shaft goes up and down as it turns.</summary>
    private readonly bool alternates = scan.Stations.Exists(at => Alternates(at.Forces, block.TorqueRatio));

    /// <param name="notch">Null at a plain section.</param>
    public FatiguePlace Add(LineNotch? notch, NotchedSection notched, NotchFactors factors)
    {
        var (at, shape) = notched;
        var section = at.Section;
        var material = model.Line.MaterialAt(at);
        var exposure = ExposureOf(section.IsRound ? shape.Root : double.NaN, material, at.Forces);
        var endurance = block.At(exposure, analysis);
        var unknown = section.IsRound ? null : NotRound;
        var cycle = NominalCycle(section, at.Forces);
        var values = cycle.Judge(block, endurance, factors, material.IsBrittle, unknown);
        NotchQuantities.Set(values, shape, material, cycle);
        values
            .Set(NotchQuantities.Bar, barDiameter)
            .Set(NotchQuantities.Temperature, block.Temperature)
            .Set(NotchQuantities.IsStated, notch is not null && NotchFactors.AreStated(notch.Source));
        Heat.Note(result, material, block.Temperature);

        var place = new FatiguePlace(notch?.Name, at, exposure, endurance, factors, values);
        if (alternates || CanJudgeMean(material, values))
            AddSite(place);
        if (result.Serves(Use.Strength) && scan.Solved.Method is null)
            worst.Consider(place);
        return place;
    }

    public void AddPlainSections()
    {
        foreach (var station in scan.Stations)
            Add(
                notch: null,
                new(station, new(NotchQuantities.Plain, double.NaN) { Section = station.Section }),
                NotchFactors.None
            );
    }

    /// <summary>Sets a notch's quantities, from the worse of its two sides.</summary>
    public void PublishWorse(string notch, List<FatiguePlace> sides)
    {
        if (!scan.Solved.HasForces)
            return;
        var governing = sides.MaxBy(side => side.Severity)!;
        foreach (var (quantity, pattern) in AtNotch.Zip(OfNotches))
            result.Values.Set(pattern, notch, governing.Values[quantity]);
    }

    private static bool Alternates(in Forces forces, double torqueRatio) =>
        forces.Moment != 0 || (torqueRatio != 1 && (forces.Torque != 0 || forces.Axial != 0));

    /// <summary>Where nothing alternates, the steady stress is judged as a mean only if there are the data to do so.</summary>
    private static bool CanJudgeMean(Material material, Values values) =>
        material.Lacks(MaterialQuantities.UltimateStrength, material.Crushing) is null
        && !double.IsNaN(values[FatigueQuantities.Mean]);

    /// <summary>Bending is fully reversed. Torque and thrust go from their given values to the ratio times those.</summary>
    private Cycle NominalCycle(Section section, in Forces forces)
    {
        var ratio = block.TorqueRatio;
        var axial = section.IsRound ? forces.Axial / section.Area : double.NaN;
        var shear = section.IsRound
            ? Math.Abs(forces.Torque) * section.Geometry.Height / 2 / section.TorsionConstant
            : double.NaN;
        return new Cycle(
            Bending: forces.Moment / section.Y.ElasticModulus,
            Axial: Math.Abs(axial) * (1 - ratio) / 2,
            Shear: shear * (1 - ratio) / 2,
            Mean: axial * (1 + ratio) / 2,
            MeanShear: shear * (1 + ratio) / 2
        );
    }

    private Exposure ExposureOf(double diameter, Material material, in Forces forces) =>
        new(
            material,
            Bending: !isPureTorsion,
            Axial: forces.Axial != 0 && block.TorqueRatio != 1,
            Torsion: true,
            diameter
        );

    private void AddSite(FatiguePlace place)
    {
        var stock = model.Line.StockAt(place.At);
        var site = new PlainSite(place.Values, () =>
            model.Describe(place.At.X, place.Notch is null ? "plain section" : null)
        )
        {
            Name = place.Notch,
            Material = stock.Start.Material,
            Section = stock.CrossSection,
        };
        result.Add(FatigueQuantities.Notches, site);
    }
}
