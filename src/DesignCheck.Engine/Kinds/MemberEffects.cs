using DesignCheck.Engine.Catalogs;
using DesignCheck.Engine.Quantities;
using DesignCheck.Mechanics.Columns;
using DesignCheck.Mechanics.Stability;
using DesignCheck.Mechanics.Stress;

namespace DesignCheck.Engine.Kinds;

/// <summary>The largest of each load effect on a length of one stock, which is what rules for members read.</summary>
/// <param name="hasWallSites">False where no pack could read them.</param>
internal sealed class MemberEffects(Stock stock, bool hasWallSites = true)
{
    public const string UnturnedAngle =
        "An angle bends about both its principal axes. The displacements leave out its movement across the plane of its loads.";

    private const int UsualQuantities = 32;
    private const int UsualSections = 6;

    /// <summary>About the strong axis, at each section that was added.</summary>
    private readonly List<MomentWithShear> together = new(UsualSections);
    private readonly WallSites? walls = hasWallSites ? new(stock) : null;
    private readonly LegEffects? legs = stock.Section.Geometry.HasToe ? new(stock.Section) : null;

    public Stock Stock => stock;

    public double Tension { get; private set; }

    public double Compression { get; private set; }

    public double Moment { get; private set; }

    public double MomentStrong { get; private set; }

    public double MomentWeak { get; private set; }

    public double ShearStrong { get; private set; }

    public double ShearWeak { get; private set; }

    public double Torque { get; private set; }

    public double BendingStress { get; set; }

    public double ShearStress { get; set; }

    /// <summary>The largest rotation of a section about the member.</summary>
    public double SectionTurn { get; set; }

    /// <summary>The largest that heat would give it in the x-y plane, if nothing held it.</summary>
    public double FreeCurvature { get; set; }

    /// <summary>The factor on the loads at which it first yields, by second-order theory; NaN where that is not found.</summary>
    public double FirstYieldFactor { get; set; } = double.NaN;

    /// <summary>Whether it is bent about a strong axis, and so could buckle sideways.</summary>
    public bool CanTip => MomentStrong > 0 && !stock.Section.HasEqualAxes;

    public TwistingMember Twisting =>
        new(stock.Section, stock.Material[MaterialQuantities.ElasticModulus], stock.Material.LeastShearModulus);

    public double AxialForce => Tension >= Compression ? Tension : -Compression;

    public void Add(in Forces forces)
    {
        var inY = new MomentWithShear(Math.Abs(forces.MomentY), Math.Abs(forces.ShearY));
        var inZ = new MomentWithShear(Math.Abs(forces.MomentZ), Math.Abs(forces.ShearZ));
        var isStrongInY = stock.Section.Y == stock.Section.Strong;
        var strong = isStrongInY ? inY : inZ;
        var weak = isStrongInY ? inZ : inY;
        walls?.Add(forces);
        legs?.Add(forces);
        Tension = Math.Max(Tension, forces.Axial);
        Compression = Math.Max(Compression, -forces.Axial);
        Moment = Math.Max(Moment, forces.Moment);
        Torque = Math.Max(Torque, Math.Abs(forces.Torque));
        MomentStrong = Math.Max(MomentStrong, strong.Moment);
        MomentWeak = Math.Max(MomentWeak, weak.Moment);
        together.Add(strong);
        ShearStrong = Math.Max(ShearStrong, strong.Shear);
        ShearWeak = Math.Max(ShearWeak, weak.Shear);
    }

    /// <summary>Forces that its walls must bear, though they are not the member's own first-order ones.</summary>
    public void AddToWalls(in Forces forces) => walls?.Add(forces);

    /// <summary>For moments whose sense is not said, so that either may compress a toe.</summary>
    public void AddReversed(in Forces forces) =>
        legs?.Add(forces with { MomentY = -forces.MomentY, MomentZ = -forces.MomentZ });

    /// <summary>Its length in buckling about one axis, from the compression at which it does so.</summary>
    public double EffectiveLength(bool strong, double eulerLoad) =>
        Column.EffectiveLength(
            stock.Material[MaterialQuantities.ElasticModulus],
            (strong ? stock.Section.Strong : stock.Section.Weak).SecondMoment,
            eulerLoad
        );

    public double EulerLoad(bool strong, double effectiveLength) =>
        Column.EulerLoad(
            stock.Material[MaterialQuantities.ElasticModulus],
            (strong ? stock.Section.Strong : stock.Section.Weak).SecondMoment,
            effectiveLength
        );

    /// <summary>Adds the member's site, and those of its walls.</summary>
    public void AddTo(Analysis analysis, Case result, string? name, Func<string>? place, Restraint restraint)
    {
        if (restraint.UnbracedParts.Count == 0)
            result.Add(Sites.Members, SiteOf(ValuesOf(analysis, restraint, null), name, place));
        for (var i = 0; i < restraint.UnbracedParts.Count; i++)
        {
            var part = restraint.UnbracedParts[i];
            result.Add(Sites.Members, SiteOf(ValuesOf(analysis, restraint, part), name, PlaceOf(restraint, part)));
        }
        HeatBow.Note(this, restraint, result, analysis);
        walls?.AddTo(result, name, place, double.MaxNumber(restraint.Length, restraint.Unbraced));
        if (!stock.Section.HasOutline && (Compression > 0 || Moment > 0 || Torque > 0))
            analysis.LeftOutside[FailureMode.LocalBuckling] =
                "Local buckling: a 'properties' section has no walls to check. Give its shape.";
    }

    private static Func<string> PlaceOf(Restraint restraint, UnbracedPart part) => () => restraint.PlaceOf(part.Length);

    private PlainSite SiteOf(Values values, string? name, Func<string>? place) =>
        new(values, place)
        {
            Name = name,
            Material = stock.Material,
            Section = stock.CrossSection,
        };

    private Values ValuesOf(Analysis analysis, Restraint restraint, UnbracedPart? part)
    {
        var values = Effects(restraint, part);
        MemberTwist.Set(values, this, restraint, analysis);
        part?.Set(values);
        legs?.Set(values);
        restraint.NetSection?.Set(values, stock.Section);
        DiagramQuantities.Strong.Set(values, restraint.StrongDiagram);
        DiagramQuantities.Weak.Set(values, restraint.WeakDiagram);
        return values;
    }

    private Values Effects(Restraint restraint, UnbracedPart? part)
    {
        var values = new Values(UsualQuantities)
            .Set(Sites.Length, restraint.Length)
            .Set(Sites.AxialForce, AxialForce)
            .Set(Sites.Compression, Compression)
            .Set(Sites.Tension, Tension)
            .Set(Sites.MaxMoment, Moment)
            .Set(Sites.MomentStrong, part?.Moment ?? MomentStrong)
            .Set(Sites.MomentWeak, MomentWeak)
            .Set(Sites.SpanMoment, Math.Max(MomentStrong, restraint.SpanMoment))
            .Set(Sites.ShearStrong, ShearStrong)
            .Set(Sites.ShearWeak, ShearWeak)
            .Set(Sites.Torque, Torque)
            .Set(Sites.CoincidentShear, CoincidentShear())
            .Set(Sites.BendingStress, BendingStress, "The bending stress needs the section's elastic moduli.")
            .Set(
                Sites.UnbracedLength,
                part is null || restraint.IsBracingAnalysed ? restraint.Unbraced : part.Length.Unbraced,
                restraint.WhyNoUnbraced
            )
            .Set(StabilityQuantities.IsBracingAnalysed, restraint.IsBracingAnalysed)
            .Set(StabilityQuantities.DepthOverRadius, restraint.DepthOverRadius)
            .Set(Sites.PeakShear, ShearStress, "The shear stress is not known.")
            .Set(StabilityQuantities.FirstYield, FirstYieldFactor)
            .Set(Sites.IsPrismatic, restraint.IsPrismatic)
            .Set(Sites.IsSecondOrder, restraint.IsSecondOrder);
        if (Compression > 0)
            SetBuckling(values, restraint);
        if (restraint.FrameFactor is { } factor)
            values.Set(Sites.FrameFactor, factor, restraint.Unknown);
        return values;
    }

    /// <summary>The largest where the moment is at least half its own largest.</summary>
    private double CoincidentShear()
    {
        var largest = 0.0;
        foreach (var pair in together)
        {
            if (pair.Moment >= MomentStrong / 2)
                largest = Math.Max(largest, pair.Shear);
        }
        return largest;
    }

    private void SetBuckling(Values values, Restraint restraint)
    {
        var lowest = Math.Min(EulerLoad(strong: true, restraint.Strong), EulerLoad(strong: false, restraint.Weak));
        var why = double.IsNaN(lowest) ? WhyNoEulerLoad(restraint) : null;
        values
            .Set(Sites.EulerLoad, lowest, why)
            .Set(Sites.EffectiveStrong, restraint.Strong, why)
            .Set(Sites.EffectiveWeak, restraint.Weak, why);
    }

    private string? WhyNoEulerLoad(Restraint restraint)
    {
        if (stock.Material.Lacks(MaterialQuantities.ElasticModulus) is { } lack)
            return lack;
        var lacksSecondMoment = double.IsNaN(stock.Section.Weak.SecondMoment + stock.Section.Strong.SecondMoment);
        return lacksSecondMoment
            ? "'section.i_strong' and 'section.i_weak' are needed for buckling, and not both given."
            : restraint.Unknown;
    }

    /// <summary>Their sizes at one section.</summary>
    private readonly record struct MomentWithShear(double Moment, double Shear);
}
