using DesignCheck.Engine.Results;
using DesignCheck.Formulas.Units;

namespace DesignCheck.Engine.Kinds.Vessels;

/// <summary>Tabulates the stress from pressure at each place that can govern.</summary>
internal static class VesselTable
{
    public static Table Of(List<StressedPart> parts) =>
        new(
            "Stresses from pressure, corroded",
            ["Case", "Part", "Place", "Inner radius", "Wall", "Hoop", "Longitudinal", "Radial"],
            [.. parts.SelectMany(part => part.Points, Row)]
        );

    private static Cell[] Row(StressedPart stressed, WallPoint point) =>
        [
            stressed.CaseName,
            stressed.Part.Name,
            point.Place,
            Cell.Of(stressed.Part.Wall.Inner, Measure.Length),
            Cell.Of(stressed.Part.Wall.Thickness, Measure.Length),
            Cell.Of(point.Stress.Hoop, Measure.Stress),
            Cell.Of(point.Stress.Longitudinal, Measure.Stress),
            Cell.Of(point.Stress.Radial, Measure.Stress),
        ];
}
