namespace DesignCheck.Tests.Kinds;

/// <summary>What holds a member, and what thrust adds.</summary>
public class StabilityTests
{
    private const string Rod = "section: {shape: circle, diameter: 40 mm}";
    private const string Ends = "{at: 0 m, type: pin}, {at: 6 m, type: roller}";
    private const string Rolled = "material: S355\nsection: IPE 300\n";

    [Theory]
    [InlineData(
        $$$"""
            kind: beam
            length: 6 m
            loads: [{wy: -9 kN/m}]
            supports: [{{{Ends}}}, {at: 3 m, springs: {y: 1 N/mm}}]
            """
    )]
    [InlineData(
        $$"""
            kind: beam
            length: 6 m
            loads: [{wy: -9 kN/m}]
            supports: [{{Ends}}, {at: 3 m, fix: [y]}]
            """
    )]
    [InlineData(
        """
            kind: beam
            length: 3 m
            loads: [{wy: -9 kN/m}]
            supports: [{at: 0 m, type: fixed}, {at: 3 m, springs: {y: 1 N/m}}]
            """
    )]
    [InlineData(
        """
            kind: frame
            nodes: {A: [0, 0, 0], M: [3 m, 0, 0], B: [6 m, 0, 0]}
            members: [{from: A, to: M}, {from: M, to: B}]
            supports: [{node: A, fix: [x, y, z, rx]}, {node: B, fix: [y, z, rx]}]
            loads: [{node: M, fy: -9 kN}]
            """
    )]
    [InlineData(
        """
            kind: frame
            nodes: {A: [0, 0], M: [1 m, 0], B: [3 m, 0]}
            members: [{from: A, to: M}, {from: M, to: B}]
            supports: [{node: A, type: fixed}]
            loads: [{node: B, fy: -9 kN}]
            """
    )]
    [InlineData(
        """
            kind: frame
            nodes: {A: [0, 0], M: [3 m, 0], B: [6 m, 0], S: [3 m, -1 cm]}
            members: [{from: A, to: M}, {from: M, to: B}, {from: M, to: S}]
            supports: [{node: A, type: pin}, {node: B, type: roller}]
            loads: [{node: M, fy: -9 kN}]
            """
    )]
    [InlineData(
        """
            kind: frame
            nodes: {A: [0, 0], M: [1 m, 0], B: [3 m, 0], S: [1 m, -1 cm]}
            members: [{from: M, to: S}, {from: A, to: M}, {from: M, to: B}]
            supports: [{node: A, type: fixed}]
            loads: [{node: B, fy: -9 kN}]
            """
    )]
    public void What_does_not_hold_a_beam_sideways_is_no_brace(string model) =>
        Assert.Equal(
            Solve(
                    $$"""
                    kind: beam
                    {{Rolled}}length: 6 m
                    loads: [{wy: -9 kN/m}]
                    supports: [{{Ends}}]
                    """
                )
                .Entry("lateral_buckling")
                .Capacity,
            Solve(Rolled + model).Entry("lateral_buckling").Capacity
        );

    [Fact]
    public void A_shallow_pair_of_bars_may_snap_through_in_a_frame_too() =>
        Assert.Equal(
            Status.Unverified,
            Solve(
                """
                kind: frame
                material: S355
                section: SHS 100x5
                nodes: {A: [0, 0], B: [2 m, 5 cm], C: [4 m, 0]}
                members: [{from: A, to: B, type: bar}, {from: B, to: C, type: bar}]
                supports: [{node: A, type: pin}, {node: C, type: pin}]
                loads: [{node: B, fy: -3.5 kN}]
                """
            ).Status
        );

    [Fact]
    public void Thrust_lowers_the_critical_speed_and_amplifies_the_bending_that_acts_with_torsion()
    {
        var inertia = Math.PI * Math.Pow(0.04, 4) / 64;
        var area = Math.PI * 4e-4;
        var thrust = 0.3 * Math.PI * Math.PI * E * inertia / 36;
        var shaft = Solve(
            $$"""
            kind: shaft
            {{Steel}}
            {{Rod}}
            length: 6 m
            speed: 60 rpm
            supports: [{at: 0 m, type: pin}, {at: 6 m, type: bearing}]
            loads: [{at: 6 m, fx: -{{thrust}} N, torque: 500 N*m, mz: 90 N*m}, {at: 0 m, mz: -90 N*m}]
            """
        );
        Near(
            Math.Pow(Math.PI / 6, 2) * Math.Sqrt(0.7 * E * inertia / (8000 * area)),
            shaft.Entry("critical_speed_with_thrust").Capacity,
            1e-4
        );
        Near(
            double.Hypot(
                (thrust / area) + (90 * 0.02 / inertia * (1 + (0.273 * 0.45)) / (1 - 0.45)),
                Math.Sqrt(3) * 500 * 0.01 / inertia
            ),
            shaft.Entry("beam_column_torsion").Demand,
            1e-4
        );
    }

    [Fact]
    public void Compression_and_bending_tip_a_beam_together()
    {
        var beam = Solve(
            $$"""
            kind: beam
            {{Rolled}}length: 6 m
            supports: [{{Ends}}]
            loads: [{at: 6 m, fx: -100 kN, mz: 25 kN*m}, {at: 0 m, mz: -25 kN*m}]
            """
        );
        double Of(string name) => beam.Value($"section.{name}");
        var factor = 1 / beam.Entry("lateral_buckling_with_thrust").Demand!.Value;
        var polar = (Of("i_strong") + Of("i_weak")) / Of("area");
        var flexural = Math.PI * Math.PI * 210e9 * Of("i_weak") / 36;
        var torsional =
            ((210e9 / 2.6 * Of("torsion_constant")) + (Math.PI * Math.PI * 210e9 * Of("warping_constant") / 36))
            / polar;
        Near(polar * (flexural - (factor * 1e5)) * (torsional - (factor * 1e5)), Math.Pow(factor * 25e3, 2));
        Assert.Equal(
            (Status.Pass, Status.Pass, Status.Fail),
            (beam.Entry("buckling").Status, beam.Entry("lateral_buckling").Status, beam.Status)
        );
    }

    [Fact]
    public void A_free_post_in_a_plane_frame_buckles_out_of_the_plane_as_a_column_does() =>
        Near(
            Solve(
                    $$"""
                    kind: column
                    {{Rolled}}length: 3 m
                    ends: fixed-free
                    loads: [{compression: 9 kN}]
                    """
                )
                .Entry("buckling")
                .Capacity!.Value,
            Solve(
                    $$"""
                    kind: frame
                    {{Rolled}}nodes: {A: [0, 0], B: [0, 3 m]}
                    members: [{from: A, to: B}]
                    supports: [{node: A, type: fixed}]
                    loads: [{node: B, fy: -9 kN}]
                    """
                )
                .Entry("buckling")
                .Capacity
        );

    [Fact]
    public void A_strut_buckles_before_it_can_take_what_a_yielding_tie_sheds() =>
        Near(
            ((Yield * Math.PI * 1e-4) + (Math.PI * Math.PI * E * Math.PI * 4e-8 / 4)) / 90e3,
            Solve(
                    $$$"""
                    kind: truss
                    {{{Steel}}}
                    {{{Rod}}}
                    plastic: true
                    nodes: {A: [0, 2 cm], B: [0, -2 m], D: [0, 0]}
                    members: [{from: A, to: D, section: {shape: circle, diameter: 2 cm}}, {from: B, to: D}]
                    supports: [{node: A, type: pin}, {node: B, type: pin}, {node: D, fix: [x]}]
                    loads: [{node: D, fy: -90 kN}]
                    """
                )
                .Entry("collapse_by_buckling")
                .Capacity
        );
}
