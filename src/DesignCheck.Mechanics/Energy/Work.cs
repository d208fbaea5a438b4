using DesignCheck.Mechanics.Numerics;
using DesignCheck.Mechanics.Structures;

namespace DesignCheck.Mechanics.Energy;

/// <summary>Work or energy, split by the internal force that does it.</summary>
/// <param name="Free">Through stress-free strain: temperature, misfit, yielding.</param>
internal readonly record struct Work(double Axial, double Bending, double Shear, double Torsion, double Free)
{
    public double Elastic => Axial + Bending + Shear + Torsion;

    public double Total => Elastic + Free;

    public static Work operator +(Work a, Work b) =>
        new(a.Axial + b.Axial, a.Bending + b.Bending, a.Shear + b.Shear, a.Torsion + b.Torsion, a.Free + b.Free);

    public static Work operator *(double f, Work a) =>
        new(f * a.Axial, f * a.Bending, f * a.Shear, f * a.Torsion, f * a.Free);

    /// <summary>Half the work of the internal forces through their own strains.</summary>
    public static Work StrainEnergy(Solution solution)
    {
        var sum = default(Work);
        foreach (var field in solution.Fields)
        {
            foreach (var piece in field.Pieces)
                sum += Between(piece, piece);
        }
        return 0.5 * sum;
    }

    /// <summary>The integrals of nN/EA, mM/EI, fs·vV/GA, tT/GJ and the free strain, over what two pieces have in common.</summary>
    public static Work Between(Piece forces, Piece strains)
    {
        var start = Math.Max(forces.Start, strains.Start);
        var length = Math.Min(forces.End, strains.End) - start;
        var forceOffset = start - forces.Start;
        var strainOffset = start - strains.Start;
        double Integral(Polynomial force, Polynomial real, Polynomial compliance) =>
            force.IsZero || compliance.IsZero
                ? 0
                : force.From(forceOffset).Dot((real * compliance).From(strainOffset), length);

        var sum = default(Work);
        for (var act = Act.Axial; act <= Act.BendingZ && length > 0; act++)
        {
            ref var real = ref strains[act];
            var force = forces[act].Force;
            var direct = Integral(forces[act].Force, real.Force, real.Compliance);
            sum += new Work(
                act == Act.Axial ? direct : 0,
                act.Bends() ? direct : 0,
                Integral(forces[act].Shear, real.Shear, real.ShearCompliance),
                act == Act.Torsion ? direct : 0,
                real.FreeStrain == 0 ? 0 : real.FreeStrain * force.From(forceOffset).Integral(0).At(length)
            );
        }
        return sum;
    }
}

/// <summary>A displacement by the unit-load method: integrated from the internal forces, not read off the stiffness solution.</summary>
/// <param name="Shares">The work in each piece of the real solution.</param>
/// <param name="Supports">The share of springs and settlements.</param>
internal sealed record VirtualWork(
    Solution Unit,
    IReadOnlyList<(int Member, Piece Piece, Work Work)> Shares,
    double Supports
)
{
    public double Displacement => Shares.Sum(share => share.Work.Total) + Supports;

    public static VirtualWork Of(Solution real, Load unitLoad)
    {
        var unit = Solver.Solve(real.Assembly, new Loading([unitLoad], 0));
        var shares =
            from member in Enumerable.Range(0, real.Fields.Length)
            from piece in real.Fields[member].Pieces
            select (
                member,
                piece,
                unit.Fields[member].Pieces.Aggregate(default(Work), (sum, forces) => sum + Work.Between(forces, piece))
            );
        var supports =
            from each in real.Structure.Supports.Index()
            from freedom in Enumerable.Range(0, 6)
            let spring = each.Item.Fixed.Has(freedom) ? 0 : each.Item.Springs[freedom]
            let stretch = spring > 0 ? real.Reactions[each.Index][freedom] / spring : 0
            select unit.Reactions[each.Index][freedom]
                * (stretch - (real.Loading.Settling * each.Item.Settlement[freedom]));
        return new(unit, [.. shares], supports.Sum());
    }
}

internal static class Impact
{
    /// <summary>The displacement under, and along, a unit load, from its strain energy.</summary>
    public static double Flexibility(Assembly assembly, Load unitLoad) =>
        VirtualWork.Of(Solver.Solve(assembly, new Loading([unitLoad], 0)), unitLoad).Displacement;

    /// <summary>The static force that stores the energy of a weight that falls a height and then through the deflection.</summary>
    public static double Falling(double weight, double height, double flexibility) =>
        weight * (1 + Math.Sqrt(1 + (2 * height / (weight * flexibility))));

    /// <summary>The static force that stores a kinetic energy.</summary>
    public static double Moving(double mass, double velocity, double flexibility) =>
        velocity * Math.Sqrt(mass / flexibility);
}
