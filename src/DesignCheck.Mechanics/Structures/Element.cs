using DesignCheck.Mechanics.Numerics;

namespace DesignCheck.Mechanics.Structures;

/// <summary>One independent way that a member deforms: stretch, twist, or the rotation of one end from the chord.</summary>
/// <param name="Row">The deformation from the nodes' freedoms.</param>
internal sealed record Mode(Act Act, bool AtEnd, SparseRow Row);

/// <summary>
/// A member's deformation modes and their flexibility F, integrated along it. With F = LLᵀ, the rows L⁻¹B are the member's
/// share of the square root of the stiffness matrix.
/// </summary>
internal sealed class Element
{
    // L is lower triangular with at most 2 × 2 blocks, the two ends of one bending plane.
    private readonly double[] diagonal;
    private readonly double[] coupling;

    public Element(Member member, Structure structure, Gaps gaps)
    {
        Member = member;
        var modes = new List<Mode>(6);
        for (var act = Act.Axial; act <= Act.BendingZ; act++)
        {
            var along = member.Axes.Along(act);
            Moves[(int)act] = Touches(along, structure.Active) && (act != Act.Torsion || member.CarriesTorsion);
            if (!Moves[(int)act])
                continue;
            var chord = 1 / member.Length * along;
            if (!act.Bends())
                modes.Add(new(act, false, Row(-1 * along, along, structure.Active)));
            if (act.Bends() && !member.HingedStart)
                modes.Add(new(act, false, Row(-1 * (chord + member.Axes.Turn(act)), chord, structure.Active)));
            if (act.Bends() && !member.HingedEnd)
                modes.Add(new(act, true, Row(chord, member.Axes.Turn(act) + (-1 * chord), structure.Active)));
        }
        Modes = [.. modes];
        var flexes = new bool[4];
        foreach (var mode in modes)
            flexes[(int)mode.Act] = true;
        Slices = Slice.Of(member, flexes, structure.ShearDeformation, gaps);
        diagonal = new double[Modes.Length];
        coupling = new double[Modes.Length];
        Rows = new SparseRow[Modes.Length];
        for (var i = 0; i < Modes.Length; i++)
            Rows[i] = member.Type == MemberType.Rigid ? Modes[i].Row : Factor(i);
    }

    public Member Member { get; }

    /// <summary>By act, whether the active freedoms move the member that way.</summary>
    public bool[] Moves { get; } = new bool[4];

    public Mode[] Modes { get; }

    public List<Slice> Slices { get; }

    /// <summary>L⁻¹B; for a rigid member, its constraints B.</summary>
    public SparseRow[] Rows { get; }

    /// <summary>The force along the member that a unit of a mode's force causes, from position x on.</summary>
    public Polynomial Shape(Mode mode, double x) =>
        !mode.Act.Bends() ? new Polynomial(1)
        : mode.AtEnd ? new Polynomial((x - Member.Start) / Member.Length, 1 / Member.Length)
        : new Polynomial((Member.End - x) / Member.Length, -1 / Member.Length);

    /// <summary>Overwrites deformations with L⁻¹ times them.</summary>
    public void Weigh(Span<double> deformations)
    {
        for (var i = 0; i < Modes.Length; i++)
            deformations[i] = (deformations[i] - (i > 0 ? coupling[i] * deformations[i - 1] : 0)) / diagonal[i];
    }

    /// <summary>Overwrites weighted strains with L⁻ᵀ times them, the modes' forces.</summary>
    public void ToForces(Span<double> strains)
    {
        for (var i = Modes.Length - 1; i >= 0; i--)
            strains[i] = (strains[i] - (i + 1 < Modes.Length ? coupling[i + 1] * strains[i + 1] : 0)) / diagonal[i];
    }

    public SparseRow Row(Vector6 start, Vector6 end, Freedoms active)
    {
        Span<int> columns = stackalloc int[12];
        Span<double> values = stackalloc double[12];
        var count = 0;
        for (var i = 0; i < 12; i++)
        {
            (columns[count], values[count]) =
                i < 6 ? ((6 * Member.From) + i, start[i]) : ((6 * Member.To) + i - 6, end[i - 6]);
            count += values[count] != 0 && active.Has(i % 6) ? 1 : 0;
        }
        return new SparseRow([.. columns[..count]], [.. values[..count]]);
    }

    private static bool Touches(Vector6 motion, Freedoms active)
    {
        for (var freedom = 0; freedom < 6; freedom++)
        {
            if (motion[freedom] != 0 && active.Has(freedom))
                return true;
        }
        return false;
    }

    private SparseRow Factor(int i)
    {
        var paired = i > 0 && Modes[i - 1].Act == Modes[i].Act;
        coupling[i] = paired ? Flexibility(Modes[i], Modes[i - 1]) / diagonal[i - 1] : 0;
        diagonal[i] = Math.Sqrt(Flexibility(Modes[i], Modes[i]) - (coupling[i] * coupling[i]));
        var row = new SparseRow(Modes[i].Row.Columns, [.. Modes[i].Row.Values]);
        for (var k = 0; k < row.Values.Length; k++)
            row.Values[k] /= diagonal[i];
        return paired ? row.Plus(Rows[i - 1], -coupling[i] / diagonal[i]) : row;
    }

    private double Flexibility(Mode a, Mode b)
    {
        var sum = 0.0;
        foreach (var slice in Slices)
        {
            var product = Shape(a, slice.Start) * Shape(b, slice.Start);
            var length = slice.End - slice.Start;
            sum += product.Dot(slice.Compliance[(int)a.Act], length);
            if (slice.ShearCompliance[(int)a.Act] is { IsZero: false } shear)
                sum += shear.Integral(0).At(length) * (a.AtEnd == b.AtEnd ? 1 : -1) / (Member.Length * Member.Length);
        }
        return sum;
    }
}
