using DesignCheck.Engine.Schema;
using DesignCheck.Formulas.Units;
using DesignCheck.Mechanics.Fatigue;

namespace DesignCheck.Engine.Kinds.Fatigue;

/// <summary>The <c>sn_curve</c> of a fatigue block: a point and slopes, or a detail category of EN 1993-1-9.</summary>
internal sealed class GivenCurve
{
    private readonly Field block;
    private readonly Field map;
    private readonly double slopeAfter;

    public GivenCurve(Field block)
    {
        this.block = block;
        map = block[FatigueKeys.Curve];
        slopeAfter = ReadSlopeAfter();
    }

    public bool IsGiven => map.IsGiven;

    public bool IsCategory => map[FatigueKeys.Category].IsGiven;

    /// <summary>Reports keys that are missing, or that belong to another sort of curve.</summary>
    public void Check()
    {
        block.Refuse(
            "this belongs to an estimated curve, not to an sn_curve",
            [FatigueKeys.Limit, FatigueKeys.MethodKey, .. FatigueKeys.Corrections, FatigueKeys.Fraction]
        );
        var level = map.OneOf(FatigueKeys.Amplitude, FatigueKeys.Range, FatigueKeys.Category);
        if (level.Key == FatigueKeys.Category)
            CheckCategory();
        else
            CheckPointAndSlope();
    }

    public SnCurve ToCurve(bool inShear)
    {
        if (IsCategory)
            return SnCurve.DetailCategory(map[FatigueKeys.Category].Number / map[FatigueKeys.Gamma].Or(1), inShear);
        var amplitude = map[FatigueKeys.Amplitude].Or(map[FatigueKeys.Range].Number / 2);
        return new SnCurve(amplitude, map[FatigueKeys.CurveCycles].Number, map[FatigueKeys.Slope].Number, slopeAfter);
    }

    /// <summary>Infinite for a cut-off, where the curve runs level.</summary>
    private double ReadSlopeAfter()
    {
        var after = map[FatigueKeys.SlopeAfter];
        if (after.Text?.Trim().ToLowerInvariant() is "cutoff" or "cut-off" or "cut_off")
            return double.PositiveInfinity;
        return after.As(NumberForm.Positive(Measure.Number)).Or(map[FatigueKeys.Slope].Number);
    }

    private void CheckPointAndSlope()
    {
        map.Require(FatigueKeys.CurveCycles);
        map.Require(FatigueKeys.Slope);
        map.Refuse("this belongs to a detail_category", FatigueKeys.Gamma);
    }

    private void CheckCategory()
    {
        map.Refuse(
            "a detail category has its own slopes and knees",
            FatigueKeys.CurveCycles,
            FatigueKeys.Slope,
            FatigueKeys.SlopeAfter
        );
        if (block[FatigueKeys.MeanLine].Or(MeanStressLine.None) != MeanStressLine.None)
            block[FatigueKeys.MeanLine].Error("a detail category takes no mean-stress correction");
    }
}
