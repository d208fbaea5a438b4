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

    /// <summary>Two rectangles, 10 × 100 and 90 × 10 mm, with the toe of the upright one farthest from their centroid.</summary>
    [Fact]
    public void An_angle_that_is_held_all_along_bends_in_the_plane_of_its_leg()
    {
        const double Centroid = ((1000 * 50) + (900 * 5)) / 1900.0;
        var secondMoment = (10 * 1e6 / 3) + (90 * 1e3 / 3) - (1900 * Centroid * Centroid);
        using var box = new Sandbox();
        var ran = Member(box, "7,2,U,Combination,,0,0,0,0,0,1", $"{Angle}\nunbraced_length: 0 m");
        Near(1e12 * (100 - Centroid) / secondMoment, (double?)ran.Component("m")["checks"]![0]!["demand"]);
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
}
