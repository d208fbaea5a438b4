using static DesignCheck.Tests.Support.ForcesTable;

namespace DesignCheck.Tests.Kinds;

/// <summary>Which way an imported member's section stands, and what holds it.</summary>
public class ImportedAxesTests
{
    private const string Angle = $$"""
        kind: member
        {{Steel}}
        section: {shape: angle, height: 100 mm, width: 100 mm, thickness: 10 mm}
        """;

    // That angle is two rectangles, of 10 × 100 and 90 × 10. These are in millimetres.
    private const double Centroid = ((1000 * 50) + (900 * 5)) / 1900.0;
    private const double InLegPlane = (10 * 1e6 / 3) + (90 * 1e3 / 3) - (1900 * Centroid * Centroid);

    /// <summary>Its weak direction is upwards, where a brace does not hold it.</summary>
    [Theory]
    [InlineData("{shape: rectangle, width: 200 mm, height: 100 mm}")]
    [InlineData("{shape: rectangle, width: 100 mm, height: 200 mm, rotated: true}")]
    public void A_brace_does_not_shorten_the_weak_length_of_a_member_that_lies_flat(string section)
    {
        var result = Solve(
            $$"""
            kind: member
            {{Steel}}
            section: {{section}}
            length: 6 m
            braces: [3 m]
            forces: [{axial: -100 kN}]
            """
        );
        var euler = Math.PI * Math.PI * E * (0.2 * 0.001 / 12) / 36;
        Near(euler, result.Entry("buckling").Capacity);
    }

    [Fact]
    public void An_angle_that_is_held_all_along_bends_in_the_plane_of_its_leg()
    {
        using var box = new Sandbox();
        var ran = Member(box, "7,2,U,Combination,,0,0,0,0,1e-15,1", $"{Angle}\nunbraced_length: 0 m");
        Near(1e12 * (100 - Centroid) / InLegPlane, (double?)ran.Component("m")["checks"]![0]!["demand"]);
    }

    [Theory]
    [InlineData(Angle)]
    [InlineData("kind: member\nmaterial: S355\nsection: UPE 200")]
    public void The_side_to_which_the_flanges_point_is_not_guessed(string spec)
    {
        double? Stress(double sideways)
        {
            using var box = new Sandbox();
            var ran = Member(box, $"7,2,U,Combination,,50,0,0,0,{sideways},2", spec);
            return (double?)ran.Component("m")["checks"]![0]!["demand"];
        }

        Near(Stress(1)!.Value, Stress(-1));
    }

    [Theory]
    [InlineData("member", "forces: [{axial: -50 kN, moment_weak: 1 N*m}]")]
    [InlineData(
        "beam",
        "supports: [{at: 0 m, type: pin}, {at: 6 m, type: roller}]\nloads: [{at: 6 m, fx: -50 kN}, {wz: 1 N/m}]"
    )]
    public void A_braced_angle_can_still_buckle_in_the_plane_of_its_leg(string kind, string loads)
    {
        var result = Solve(
            $"{Angle.Replace("member", kind, StringComparison.Ordinal)}\nlength: 6 m\nbraces: [{{from: 0 m}}]\n{loads}"
        );
        Near(Math.PI * Math.PI * E * InLegPlane * 1e-12 / 36, result.Entry("buckling").Capacity, 1e-3);
    }

    [Fact]
    public void A_flat_member_keeps_its_diagram_and_gains_nothing_against_tipping_from_its_braces()
    {
        static double? Tipping(string rotated, string braces) =>
            Solve(
                    $$"""
                    kind: member
                    rules: en1993
                    material: S355
                    section: {base: IPE 300, rotated: {{rotated}}}
                    braces: {{braces}}
                    forces: [{at: 0 m}, {at: 3 m, moment_strong: 90 kN*m}, {at: 6 m}]
                    """
                )
                .Entry("lateral_buckling")
                .Utilization;

        Near(Tipping("false", "supports")!.Value, Tipping("true", "[3 m]"));
    }
}
