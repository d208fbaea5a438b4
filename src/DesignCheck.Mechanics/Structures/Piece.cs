using DesignCheck.Mechanics.Numerics;
using DesignCheck.Mechanics.Sections;
using DesignCheck.Mechanics.Stress;

namespace DesignCheck.Mechanics.Structures;

/// <summary>One act along one piece, as polynomials in the distance from the piece's start.</summary>
internal struct PieceDiagram
{
    public Polynomial Compliance;
    public Polynomial ShearCompliance;
    public Polynomial Load;

    /// <summary>Axial force, torque or bending moment.</summary>
    public Polynomial Force;

    public Polynomial Shear;
    public Polynomial Displacement;

    /// <summary>Of the cross-section, in bending.</summary>
    public Polynomial Rotation;

    /// <summary>Stress-free strain or curvature.</summary>
    public double FreeStrain;

    public readonly Polynomial Strain => (Force * Compliance).PlusLine(FreeStrain, 0);
}

/// <summary>A length of a member with no discontinuity of load or section inside it.</summary>
internal sealed class Piece(double start, double end, Segment? segment)
{
    private readonly PieceDiagram[] lines = new PieceDiagram[4];

    public double Start => start;

    public double End => end;

    public double Length => end - start;

    public Segment? Segment => segment;

    public double Heating { get; set; }

    /// <summary>The point load at its start, in the member's axes.</summary>
    public Vector6 Jump { get; set; }

    public ref PieceDiagram this[Act act] => ref lines[(int)act];

    public Section SectionAt(double s) => segment!.SectionAt(start + s);

    public Forces ForcesAt(double s) =>
        new(
            Clean(lines[0].Force, s),
            Clean(lines[1].Force, s),
            Clean(lines[2].Force, s),
            Clean(lines[2].Shear, s),
            Clean(lines[3].Force, s),
            Clean(lines[3].Shear, s),
            Heating == 0 || segment is null ? 0 : Heating * segment.Substance.ElasticModulus
        );

    /// <summary>In the member's axes.</summary>
    public Vector6 DisplacementAt(double s) =>
        new(
            new(Clean(lines[0].Displacement, s), Clean(lines[2].Displacement, s), Clean(lines[3].Displacement, s)),
            new(Clean(lines[1].Displacement, s), 0 - Clean(lines[3].Rotation, s), Clean(lines[2].Rotation, s))
        );

    /// <summary>A value that is only what rounding left of its neighbours, as the moment at a pin, is zero.</summary>
    private double Clean(Polynomial line, double s)
    {
        var value = line.At(s);
        return
            line.Degree > 0
            && Math.Abs(value)
                < 1e-12 * (Math.Abs(line.At(0)) + Math.Abs(line.At(Length / 2)) + Math.Abs(line.At(Length)))
            ? 0
            : value;
    }
}
