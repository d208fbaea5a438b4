using System.Runtime.CompilerServices;
using DesignCheck.Mechanics.Sections;

namespace DesignCheck.Mechanics.Stress;

/// <summary>The stress at each point of a section that can govern, by elastic beam theory.</summary>
internal static class SectionStress
{
    /// <summary>Adds them to a list, leaving out any that repeats another.</summary>
    public static void Collect(Section section, in Forces forces, List<PointStress> into)
    {
        var stresses = new DistinctStresses(into);
        if (section.IsRound)
        {
            new RimStress(section, forces).AddPeaks(stresses);
            return;
        }

        foreach (ref readonly var point in PointsUnder(section, forces))
            stresses.Add(At(point, forces));
    }

    /// <summary>The first that <see cref="Collect"/> gives.</summary>
    public static PointStress First(Section section, in Forces forces) =>
        section.IsRound ? OnRim(section, forces)[0] : At(PointsUnder(section, forces)[0], forces);

    /// <summary>The largest of what <see cref="Collect"/> gives.</summary>
    public static StressPeaks Peaks(Section section, in Forces forces)
    {
        var peaks = default(StressPeaks);
        if (section.IsRound)
        {
            foreach (var point in OnRim(section, forces))
                peaks.Add(point);
            return peaks;
        }

        foreach (ref readonly var point in PointsUnder(section, forces))
            peaks.Add(At(point, forces));
        return peaks;
    }

    /// <summary>The largest shear stress of Saint-Venant torsion, per unit of torque; NaN if it is not known.</summary>
    public static double ShearPerTorque(Section section) => Peaks(section, new Forces(Torque: 1)).Shear;

    /// <summary>The stresses of two sets of forces, at the same points.</summary>
    public static IEnumerable<(PointStress First, PointStress Second)> Paired(
        Section section,
        Forces first,
        Forces second
    )
    {
        const int RimPoints = 24;
        if (!section.IsRound)
            return section.TwistedPoints.Select(point => (At(point, first), At(point, second)));

        // They start where the first set bends it most.
        var start = Math.Atan2(first.MomentZ, first.MomentY);
        var firstRim = new RimStress(section, first);
        var secondRim = new RimStress(section, second);
        return Enumerable
            .Range(0, RimPoints)
            .Select(i => start + (Math.Tau * i / RimPoints))
            .Select(angle => (firstRim.At(angle), secondRim.At(angle)));
    }

    /// <summary>At any point of a drawn section. Torsion is known there only if it is round.</summary>
    /// <param name="y">From the centroid, as is <paramref name="z"/>.</param>
    public static PointStress At(Section section, double y, double z, in Forces forces)
    {
        var height = section.AlongHeight.DrawnProfile;
        var width = section.AlongWidth.DrawnProfile;
        var up = section.Rotated ? z : y;
        var across = section.Rotated ? -y : z;
        var perTorque = section.IsRound ? 1 / section.TorsionConstant : double.NaN;
        var upright = new SectionPoint(
            "",
            up + height.Centroid,
            across + width.Centroid,
            height.ShearStress(up + height.Centroid),
            width.ShearStress(across + width.Centroid),
            -across * perTorque,
            up * perTorque
        );
        return At(SectionPoints.Placed([upright], section)[0], forces);
    }

    private static List<PointStress> OnRim(Section section, in Forces forces)
    {
        var stresses = new List<PointStress>();
        Collect(section, forces, stresses);
        return stresses;
    }

    private static ReadOnlySpan<SectionPoint> PointsUnder(Section section, in Forces forces)
    {
        var isTwistedAndBent = forces.Torque != 0 && forces.Moment != 0;
        return isTwistedAndBent ? section.TwistedPoints : section.Points;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static PointStress At(in SectionPoint point, in Forces forces)
    {
        var bending = -Times(forces.MomentY, point.BendY) - Times(forces.MomentZ, point.BendZ);
        var direct = Times(forces.Axial, point.Axial) + bending + Times(forces.Heat, point.Thermal);
        var xy = Times(forces.Torque, point.TwistY) - Times(forces.ShearY, point.ShearY);
        var xz = Times(forces.Torque, point.TwistZ) - Times(forces.ShearZ, point.ShearZ);
        var alongWall = Times(forces.ShearY, point.FlowY) + Times(forces.ShearZ, point.FlowZ);
        var shear =
            Math.Sqrt((xy * xy) + (xz * xz)) + Math.Abs(alongWall) + Math.Abs(Times(forces.Torque, point.TwistOpen));
        return new(point.Name, point.Layer, direct, bending, shear);
    }

    /// <summary>A property that is not known matters only if there is a force to need it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Times(double force, double perUnit)
    {
        var product = force * perUnit;
        // Adding zero turns −0 into 0.
        return double.IsNaN(product) && (force == 0 || perUnit == 0) ? 0 : product + 0.0;
    }
}
