using DesignCheck.Engine.Quantities;
using DesignCheck.Engine.Results;
using DesignCheck.Formulas.Units;
using DesignCheck.Mechanics.Shells;
using DesignCheck.Mechanics.Stress;

namespace DesignCheck.Engine.Kinds.Vessels;

/// <summary>The stresses in each part of a vessel.</summary>
internal sealed class VesselAnalysis
{
    private static readonly Quantity EachHoop = PartQuantities.Hoop.Under("parts.<name>");
    private static readonly Quantity EachLongitudinal = PartQuantities.Longitudinal.Under("parts.<name>");
    private static readonly Quantity EachRadial = PartQuantities.Radial.Under("parts.<name>");
    private static readonly Quantity MaxPrincipal = new(
        "max_principal_stress",
        Measure.Stress,
        "sigma_1_max",
        "largest principal stress"
    );

    public static readonly Quantity[] Quantities =
    [
        EachHoop,
        EachLongitudinal,
        EachRadial,
        StressSite.MaxVonMises,
        MaxPrincipal,
    ];

    private readonly VesselPart[] parts;
    private readonly Table table = new(
        "Stresses from pressure, corroded",
        ["Case", "Part", "Place", "Inner radius", "Wall", "Hoop", "Longitudinal", "Radial"],
        []
    );

    private double vonMises;
    private double principal;

    public VesselAnalysis(VesselPart[] parts, Analysis analysis)
    {
        this.parts = parts;
        foreach (var part in parts)
        {
            analysis.Uses(part.Material);
            analysis.Assume(
                part.Shape switch
                {
                    PartShape.TorisphericalHead =>
                        "A torispherical knuckle has its crown's stress times the larger of (3 + √(L/r))/4 and the factor that its limit pressure implies.",
                    PartShape.EllipsoidalHead or PartShape.Cone =>
                        "Ellipsoidal heads and cones follow membrane theory on the mid-surface.",
                    _ => part.IsThin
                        ? "Thin-wall theory: p·r/t on the inner radius, with no radial stress."
                        : "Cylinders and spheres follow Lamé's thick-wall solution.",
                }
            );
        }
        analysis.Assume("The corrosion allowance is taken from the inside. No tolerance on thickness is allowed for.");
        analysis.Sheet.Tables.Add(table);
        analysis.Sheet.Figures.Add(VesselOutline.Draw(parts));
    }

    public void Add(Case result, double pressure, double head, double external)
    {
        vonMises = 0;
        principal = double.NegativeInfinity;
        foreach (var part in parts)
        {
            var stresses = part.Stresses(pressure + head, external);
            foreach (var (place, stress, radius) in stresses)
            {
                table.Rows.Add([
                    result.Name,
                    part.Name,
                    place,
                    .. new[] { part.Wall.Inner, part.Wall.Thickness }.Select(size => Cell.Of(size, Measure.Length)),
                    .. new[] { stress.Hoop, stress.Longitudinal, stress.Radial }.Select(value =>
                        Cell.Of(value, Measure.Stress)
                    ),
                ]);
                AddPoints(result, part, place, stress, radius);
            }
            foreach (var (place, stress, radius) in part.AxialCompression > 0 ? Unaided(part, pressure, head) : [])
                AddPoints(result, part, place, stress, radius);

            // A liquid's weight goes to the supports, so its head does not pull on the wall.
            var (_, gas, outer) = part.Stresses(pressure, external)[^1];
            var squeeze = Math.Max(0, Math.Min(0, gas.Longitudinal) - part.Combined(gas, outer, side: -1).Y);
            var bore = stresses[0].Stress;
            result.Values.Set(EachHoop, part.Name, bore.Hoop);
            result.Values.Set(EachLongitudinal, part.Name, bore.Longitudinal);
            result.Values.Set(EachRadial, part.Name, bore.Radial);
            var values = new Values()
                .Set(PartQuantities.Hoop, bore.Hoop, part.OutOfRange)
                .Set(PartQuantities.Longitudinal, bore.Longitudinal, part.OutOfRange)
                .Set(PartQuantities.Radial, bore.Radial, part.OutOfRange)
                .Set(PartQuantities.Shape, PartQuantities.Shape.Type.Options![(int)part.Shape])
                .Set(PartQuantities.InnerDiameter, part.InnerDiameter)
                .Set(PartQuantities.Thickness, part.Thickness)
                .Set(PartQuantities.Corrosion, part.Corrosion)
                .Set(PartQuantities.Length, part.Length)
                .Set(PartQuantities.AxisRatio, part.AxisRatio)
                .Set(PartQuantities.CrownRadius, part.Crown)
                .Set(PartQuantities.KnuckleRadius, part.Knuckle)
                .Set(PartQuantities.HalfAngle, part.HalfAngle)
                .Set(PartQuantities.JointEfficiency, part.JointEfficiency)
                .Set(PartQuantities.GirthEfficiency, part.GirthEfficiency)
                .Set(PartQuantities.Pressure, pressure)
                .Set(PartQuantities.StaticHead, head)
                .Set(PartQuantities.External, external)
                .Set(PartQuantities.AxialForce, part.Loads.Axial)
                .Set(PartQuantities.AxialCompression, part.AxialCompression)
                .Set(
                    PartQuantities.OverallLength,
                    parts.Where(each => each.Shape == PartShape.Cylinder).Sum(each => each.Length)
                )
                .Set(PartQuantities.Torque, part.Loads.Torque)
                .Set(PartQuantities.Moment, part.Loads.MomentY)
                .Set(PartQuantities.Squeeze, part.Loads == default ? 0 : squeeze, part.OutOfRange);
            result.Add(PartQuantities.Parts, new PlainSite(values) { Name = part.Name, Material = part.Material });
        }
        var unknown = parts.Select(part => part.OutOfRange).FirstOrDefault(why => why is not null);
        result.Values.Set(StressSite.MaxVonMises, vonMises, unknown).Set(MaxPrincipal, principal, unknown);
    }

    /// <summary>The states in which the pressure is off, or the head does not help a wall that is in compression.</summary>
    private static IEnumerable<(string Place, WallStress Stress, double Radius)> Unaided(
        VesselPart part,
        double pressure,
        double head
    )
    {
        if (pressure + head == 0)
            yield break;
        foreach (var gas in head > 0 && pressure > 0 ? [0, pressure] : (double[])[0])
        {
            var pulling = part.Stresses(gas, 0);
            foreach (var (i, (place, stress, radius)) in part.Stresses(gas + head, 0).Index())
            {
                var state = gas > 0 ? "without the head's end load" : "with the pressure off";
                yield return (
                    $"{place}, {state}",
                    stress with
                    {
                        Longitudinal = pulling[i].Stress.Longitudinal,
                    },
                    radius
                );
            }
        }
    }

    private void AddPoints(Case result, VesselPart part, string place, WallStress stress, double radius)
    {
        foreach (var side in part.Loads.Moment == 0 ? [1] : (ReadOnlySpan<int>)[1, -1])
        {
            var tensor = part.Combined(stress, radius, side);
            var principals = Principals.Sorted(tensor.InPlane.Larger, tensor.InPlane.Smaller, tensor.Z);
            vonMises = Math.Max(vonMises, principals.VonMises);
            principal = Math.Max(principal, principals.First);
            var label = part.Loads.Moment == 0 ? place : $"{place}, {(side > 0 ? "stretched" : "shortened")} side";
            var site = new StressSite(principals, label)
            {
                Name = part.Name,
                Material = part.Material,
                Efficiency = Math.Min(part.JointEfficiency, part.GirthEfficiency),
                Unknown = part.OutOfRange,
            };
            result.Add(Sites.StressPoints, site);
        }
    }
}
