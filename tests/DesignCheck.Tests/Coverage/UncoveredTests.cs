namespace DesignCheck.Tests.Coverage;

/// <summary>What is not judged is said.</summary>
public class UncoveredTests
{
    private const string Rod = "section: {shape: circle, diameter: 40 mm}";
    private const string Ends = "{at: 0 m, type: pin}, {at: 6 m, type: roller}";
    private const string Rolled = "material: S355\nsection: IPE 300\n";

    [Theory]
    [InlineData(
        "rules: [{id: r, kinds: [stress_point], for_each: parts, demand: 2, capacity: 1}]",
        Status.Invalid,
        "can never run"
    )]
    [InlineData("let: {S_t: 1 MPa}", Status.Invalid, "keep their own 'S_t'")]
    [InlineData("let: {S_t: 1 MPa}\nrules: [{id: r, demand: 1, capacity: 2}]", Status.Invalid, "keep their own 'S_t'")]
    [InlineData("functions: {at_seam(S): S / 100}", Status.Invalid, "keep their own 'at_seam'")]
    [InlineData("let: {S_t: 1 MPa}\nrules: [{id: r, demand: principal_1, capacity: S_t}]", Status.Fail, "")]
    public void What_a_pack_asks_for_is_never_dropped_in_silence(string keys, Status status, string says)
    {
        var result = Check(
            $"kind: stress_point\nmaterial: S355\nrules: mine\nstress: {{sx: 50 MPa}}\n---\npack: mine\nextends: general\n{keys}"
        );
        Assert.Equal(status, result.Status);
        Assert.Contains(says, result.Says(), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(
        $"kind: pressure_vessel\n{Steel}\nshape: cylinder\ninner_diameter: 2 m\nthickness: 2 mm\ntorque: 1000 kN*m",
        "torsion"
    )]
    [InlineData(
        $"kind: pressure_vessel\n{Steel}\naxial_force: 9 kN\nparts: [{{name: a, shape: cylinder, inner_diameter: 1 m, thickness: 9 mm}}, {{name: b, shape: cone, half_angle: 30 deg, inner_diameter: 1 m, thickness: 6 mm}}]",
        "cone"
    )]
    [InlineData(
        $"kind: truss\n{Steel}\nsection: {{shape: circle, diameter: 60 mm}}\nnodes: {{A: [0, 0], B: [1 m, 3 cm], C: [2 m, 0]}}\nmembers: [{{from: A, to: B}}, {{from: B, to: C}}]\n"
            + "supports: [{node: A, type: pin}, {node: C, type: pin}]\nloads: [{node: B, fy: -9 kN}]",
        "snaps through"
    )]
    [InlineData(
        "kind: fatigue_member\nrules: en1993\nmaterial: 6061-T6\nspectrum: [{range: 60 MPa, cycles: 1e6}]\nfatigue: {sn_curve: {detail_category: 71 MPa}}",
        "steel"
    )]
    [InlineData(
        "kind: column\nrules: en1993\nmaterial: S235\nsection: {shape: box, width: 448 mm, height: 448 mm, thickness: 10 mm}\nlength: 3 m\nk: 1\nloads: [{compression: 9 kN}]",
        "class 4"
    )]
    [InlineData(
        $"kind: shaft\n{Steel}\n{Rod}\nspeed: 9 rpm\nsegments: [{{length: 5 m}}, {{length: 1 m, material: {{elastic_modulus: 200 GPa, yield_strength: 300 MPa, ultimate_strength: 500 MPa}}}}]\n"
            + $"supports: [{Ends}]\nloads: [{{wy: 1 N/m}}]",
        "density"
    )]
    [InlineData(
        "kind: beam\nmaterial: S355\nlength: 1 m\nsection: {shape: layers, layers: [{width: 9 cm, height: 1 cm, joint_strength: 1 kPa}, {width: 9 cm, height: 1 cm, material: 6061-T6}]}\n"
            + "supports: [{at: 0, type: fixed}]\nloads: [{temperature_change: 9 K}]",
        "unequal expansion"
    )]
    public void A_way_to_fail_that_is_not_covered_is_named(string spec, string says)
    {
        var result = Solve(spec);
        Assert.Equal(Status.Unverified, result.Status);
        Assert.Contains(says, result.Says(), StringComparison.Ordinal);
    }
}
