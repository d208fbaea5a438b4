namespace DesignCheck.Tests.Kinds;

/// <summary>Which way an imported member's section stands, and what holds it.</summary>
public class ImportedAxesTests
{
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
}
