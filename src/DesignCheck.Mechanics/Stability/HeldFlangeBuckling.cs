using DesignCheck.Mechanics.Sections;
using MathNet.Numerics.LinearAlgebra;

namespace DesignCheck.Mechanics.Stability;

/// <summary>The moment at a point of a span, with the length that it stands for.</summary>
/// <param name="At">From the span's start.</param>
/// <param name="Moment">Positive where it compresses the free flange.</param>
internal readonly record struct MomentSample(double At, double Weight, double Moment);

/// <summary>
/// Lateral buckling of a span with one flange held sideways all along, so that it can only twist about that flange.
/// With the loads on the held flange, at a distance a from the shear centre, the energy of a twist φ is
/// ∫(ECw + EIz a²) φ″² + GJ φ′² − 2a M φ′² (Trahair, Flexural-Torsional Buckling of Structures, chapter 8).
/// Ritz's method solves it, with φ′ as a series of cosines.
/// </summary>
internal sealed class HeldFlangeBuckling
{
    // Twelve half-waves settle the factor to within 1 %, even where the moment reverses over an eighth of the span.
    private const int Harmonics = 12;

    private readonly double length;
    private readonly int firstHarmonic;
    private readonly double[,] work = new double[Harmonics, Harmonics];

    /// <param name="isOverhang">Whether twist is held at one end only, which allows a uniform φ′ too.</param>
    public HeldFlangeBuckling(double length, bool isOverhang, IEnumerable<MomentSample> samples)
    {
        this.length = length;
        firstHarmonic = isOverhang ? 0 : 1;
        foreach (var sample in samples)
            AddWork(sample);
    }

    /// <summary>The factor on the moments; infinite if it never buckles, and NaN if a stiffness is not known.</summary>
    public double Factor(TwistingMember member)
    {
        // In an unsymmetric section the held flange may be either, so the stiffness and the arm each take the worse.
        var offset = Math.Abs(OffsetFromMidDepth(member.Section));
        var wagner = member.Section.Monosymmetry;
        var nearArm = (member.Depth / 2) - offset;
        var farArm = (member.Depth / 2) + offset;
        var lever = Math.Max((2 * nearArm) + wagner, (2 * farArm) - wagner);
        var warping = member.WarpingStiffness + (member.LateralStiffness * nearArm * nearArm);
        if (double.IsNaN(lever + warping + member.SaintVenantStiffness))
            return double.NaN;

        return 1 / Math.Max(0, LargestEigenvalue(lever, StiffnessRoots(member.SaintVenantStiffness, warping)));
    }

    /// <summary>Of the shear centre, in the plane of strong-axis bending.</summary>
    private static double OffsetFromMidDepth(Section section)
    {
        if (section.Geometry.HasShearCentreAside || section.Strong != section.AlongHeight)
            return 0;
        return section.ShearCentreOffset + (section.Strong.Profile?.Centroid ?? 0);
    }

    /// <summary>Adds to the lower triangle of ∫M φ′ᵢ φ′ⱼ.</summary>
    private void AddWork(MomentSample sample)
    {
        Span<double> shape = stackalloc double[Harmonics];
        for (var i = 0; i < Harmonics; i++)
        {
            shape[i] = Math.Cos(WaveNumber(i) * sample.At);
            for (var j = 0; j <= i; j++)
                work[i, j] += sample.Weight * sample.Moment * shape[i] * shape[j];
        }
    }

    /// <summary>The cosines are orthogonal, so the stiffness matrix is diagonal. These are its terms' square roots.</summary>
    private double[] StiffnessRoots(double saintVenant, double warping)
    {
        var roots = new double[Harmonics];
        for (var i = 0; i < Harmonics; i++)
        {
            var wave = WaveNumber(i);
            var meanSquare = wave == 0 ? 1 : 0.5;
            roots[i] = Math.Sqrt(meanSquare * length * (saintVenant + (warping * wave * wave)));
        }

        return roots;
    }

    /// <summary>Of the work over the stiffness.</summary>
    private double LargestEigenvalue(double lever, double[] roots)
    {
        var modes = Matrix<double>.Build.Dense(Harmonics, Harmonics, Term).Evd(Symmetricity.Symmetric);
        return modes.EigenValues[Harmonics - 1].Real;

        double Term(int i, int j) => lever * work[Math.Max(i, j), Math.Min(i, j)] / (roots[i] * roots[j]);
    }

    private double WaveNumber(int index) => (firstHarmonic + index) * Math.PI / length;
}
