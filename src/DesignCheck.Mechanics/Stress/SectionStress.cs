using DesignCheck.Mechanics.Numerics;
using DesignCheck.Mechanics.Sections;

namespace DesignCheck.Mechanics.Stress;

/// <summary>
/// The internal forces at a section. <paramref name="MomentY"/> bends the member in its x-y plane and is positive when
/// the +y side is in compression; <paramref name="ShearY"/> is its slope. Likewise for z.
/// </summary>
/// <param name="Heat">The temperature change times the elastic modulus, which stresses layers that expand differently.</param>
internal readonly record struct Forces(
    double Axial = 0,
    double Torque = 0,
    double MomentY = 0,
    double ShearY = 0,
    double MomentZ = 0,
    double ShearZ = 0,
    double Heat = 0
)
{
    public double Moment => Math.Sqrt((MomentY * MomentY) + (MomentZ * MomentZ));

    public double Shear => Math.Sqrt((ShearY * ShearY) + (ShearZ * ShearZ));
}

/// <param name="Direct">Along the member, tension positive.</param>
/// <param name="Bending">The part of it that bending causes.</param>
/// <param name="Shear">On the cross-section, as a magnitude.</param>
internal readonly record struct PointStress(string Name, int Layer, double Direct, double Bending, double Shear)
{
    /// <summary>How many ways <see cref="Severity"/> has of ranking a stress.</summary>
    public const int Measures = 4;

    public Principals Principals => Principals.OfBeam(Direct, Shear);

    /// <summary>Von Mises, Tresca, tension and compression: the usual criteria peak at, or very near, one of their peaks.</summary>
    public double Severity(int measure) =>
        measure switch
        {
            0 => Math.Sqrt((Direct * Direct) + (3 * Shear * Shear)),
            1 => Math.Sqrt((Direct * Direct) + (4 * Shear * Shear)),
            2 => Principals.First,
            _ => -Principals.Third,
        };
}

/// <summary>The stress at each point of a section that can govern.</summary>
internal static class SectionStress
{
    /// <summary>Adds them to a list, leaving out any that repeats another.</summary>
    public static void Collect(Section section, in Forces f, List<PointStress> into)
    {
        var first = into.Count;
        if (section.IsRound)
        {
            Rim(section, f, into);
            return;
        }
        foreach (
            ref readonly var p in (f.Torque != 0 && f.Moment != 0 ? section.TwistedPoints : section.Points).AsSpan()
        )
        {
            var bending = -Times(f.MomentY, p.BendY) - Times(f.MomentZ, p.BendZ);
            var xy = Times(f.Torque, p.TwistY) - Times(f.ShearY, p.ShearY);
            var xz = Times(f.Torque, p.TwistZ) - Times(f.ShearZ, p.ShearZ);
            var shear = Math.Sqrt((xy * xy) + (xz * xz)) + Math.Abs(Times(f.Torque, p.TwistOpen));
            AddNew(
                into,
                first,
                new(p.Name, p.Layer, Times(f.Axial, p.Axial) + bending + Times(f.Heat, p.Thermal), bending, shear)
            );
        }
    }

    /// <summary>The largest shear stress of Saint-Venant torsion, per unit of torque; NaN if it is not known.</summary>
    public static double ShearPerTorque(Section section)
    {
        var points = new List<PointStress>();
        Collect(section, new Forces(Torque: 1), points);
        return points.Select(point => point.Shear).Aggregate(Math.Max);
    }

    /// <summary>A property that is not known matters only if there is a force to need it.</summary>
    private static double Times(double force, double perUnit) => force == 0 || perUnit == 0 ? 0 : force * perUnit;

    private static void AddNew(List<PointStress> into, int first, PointStress point)
    {
        for (var i = first; i < into.Count; i++)
        {
            if (into[i].Direct == point.Direct && into[i].Shear == point.Shear && into[i].Layer == point.Layer)
                return;
        }
        into.Add(point);
    }

    private static void Rim(Section section, Forces f, List<PointStress> into)
    {
        var first = into.Count;
        var axial = f.Axial / section.Area;
        var my = f.MomentY / section.Y.ElasticModulus;
        var mz = f.MomentZ / section.Z.ElasticModulus;
        var twist = f.Torque * section.Geometry.Height / 2 / section.TorsionConstant;
        var shear = section.Y.Profile!.ShearStress(0);
        // The point is (cos, sin) in (y, z); transverse shear runs along the rim, as torsion does.
        PointStress On(double cos, double sin)
        {
            var bending = -(my * cos) - (mz * sin);
            var name =
                cos > 0.999 ? "top"
                : cos < -0.999 ? "bottom"
                : "rim";
            return new(
                name,
                0,
                axial + bending,
                bending,
                Math.Abs(twist + (shear * ((f.ShearY * sin) - (f.ShearZ * cos))))
            );
        }

        void Opposite(double y, double z)
        {
            var size = Math.Sqrt((y * y) + (z * z));
            AddNew(into, first, size == 0 ? On(-1, 0) : On(-y / size, -z / size));
            AddNew(into, first, size == 0 ? On(1, 0) : On(y / size, z / size));
        }

        Opposite(my, mz);
        if (f.Shear == 0)
            return;
        Opposite(-f.ShearZ, f.ShearY);
        // In one plane, with neither thrust nor torque, the worst is one of those four.
        if (f.Moment == 0 || (axial == 0 && twist == 0 && ((my == 0 && f.ShearY == 0) || (mz == 0 && f.ShearZ == 0))))
            return;
        const int Steps = 24;
        const double Step = 2 * Math.PI / Steps;
        PointStress At(double angle) => Math.SinCos(angle) is var (sin, cos) ? On(cos, sin) : default;
        var ring = new PointStress[Steps];
        for (var i = 0; i < Steps; i++)
            ring[i] = At(i * Step);
        for (var measure = 0; measure < PointStress.Measures; measure++)
        {
            for (var (i, m) = (0, measure); i < Steps; i++)
            {
                var here = ring[i].Severity(m);
                if (here > ring[(i + 1) % Steps].Severity(m) && here >= ring[(i + Steps - 1) % Steps].Severity(m))
                    AddNew(
                        into,
                        first,
                        At(Search.Peak(angle => At(angle).Severity(m), (i - 1) * Step, (i + 1) * Step, 14))
                    );
            }
        }
    }
}
