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
        var overlap = new PieceOverlap(forces, strains);
        var sum = default(Work);
        if (overlap.Length > 0)
        {
            for (var act = Act.Axial; act <= Act.BendingZ; act++)
                sum += overlap.WorkOf(act);
        }

        return sum;
    }

    private readonly struct PieceOverlap(Piece forces, Piece strains)
    {
        private readonly double start = Math.Max(forces.Start, strains.Start);

        public double Length => Math.Min(forces.End, strains.End) - start;

        private double ForceOffset => start - forces.Start;

        private double StrainOffset => start - strains.Start;

        public Work WorkOf(Act act)
        {
            ref var real = ref strains[act];
            var force = forces[act].Force;
            var direct = Integral(force, real.Force, real.Compliance);
            return new Work(
                Axial: act == Act.Axial ? direct : 0,
                Bending: act.Bends() ? direct : 0,
                Shear: Integral(forces[act].Shear, real.Shear, real.ShearCompliance),
                Torsion: act == Act.Torsion ? direct : 0,
                Free: real.FreeStrain == 0 ? 0 : real.FreeStrain * force.From(ForceOffset).Integral(0).At(Length)
            );
        }

        private double Integral(Polynomial force, Polynomial real, Polynomial compliance)
        {
            if (force.IsZero || compliance.IsZero)
                return 0;
            return force.From(ForceOffset).Dot((real * compliance).From(StrainOffset), Length);
        }
    }
}
