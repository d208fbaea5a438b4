using DesignCheck.Mechanics.Numerics;

namespace DesignCheck.Mechanics.Structures;

/// <summary>Rows of the square root of a stiffness that the members' own modes do not have.</summary>
internal delegate IEnumerable<SparseRow> FurtherStiffness(IReadOnlyList<Element> elements, Freedoms active);

/// <summary>A structure's stiffness, factored once for any number of loadings.</summary>
internal sealed class Assembly
{
    /// <exception cref="MechanismException">The structure can move freely.</exception>
    public Assembly(Structure structure, Gaps? gaps = null, FurtherStiffness? further = null)
    {
        Structure = structure;
        Gaps = gaps ?? new Gaps();
        Elements = new Element[structure.Members.Count];
        var rigid = new List<SparseRow>();
        var reach = 0.0;
        for (var i = 0; i < Elements.Length; i++)
        {
            Elements[i] = new Element(structure.Members[i], structure, Gaps);
            (structure.Members[i].Type == MemberType.Rigid ? rigid : Rows).AddRange(Elements[i].Rows);
            reach = Math.Max(reach, structure.Members[i].Length);
        }
        Reach = reach;
        IsFree = new bool[6 * structure.Nodes.Count];
        for (var freedom = 0; freedom < IsFree.Length; freedom++)
            IsFree[freedom] = structure.Active.Has(freedom % 6);
        foreach (var support in structure.Supports)
            Hold(support);
        ParkIdleRotations();
        Rows.AddRange(further?.Invoke(Elements, structure.Active) ?? []);
        Constraints = rigid.Count > 0 ? new Constraints(rigid, IsFree, Scale) : null;
        Unknowns = new Unknowns(IsFree, Constraints, Rows);
        Factor = new EnvelopeQr(Rows.ConvertAll(Unknowns.Reduce), Unknowns.Count);
        Mechanisms.Refuse(Factor, Rows, Unknowns, Scale);
    }

    public Structure Structure { get; }

    public Gaps Gaps { get; }

    public Element[] Elements { get; }

    /// <summary>The square root of the stiffness matrix: the elastic members' rows in order, then the springs', then the idle rotations'.</summary>
    public List<SparseRow> Rows { get; } = [];

    public List<(Support Support, int Freedom)> Springs { get; } = [];

    /// <summary>Rotations that nothing resists and that move nothing.</summary>
    public List<(int Node, Vector3D Axis)> Idle { get; } = [];

    public bool[] IsFree { get; }

    public Constraints? Constraints { get; }

    public Unknowns Unknowns { get; }

    public EnvelopeQr Factor { get; }

    /// <summary>The longest member, which makes forces and moments comparable.</summary>
    public double Reach { get; }

    /// <summary>The largest eigenvalue of K⁻¹G, where G is the sum of weight·row·rowᵀ.</summary>
    public double LargestEigenvalue(IEnumerable<(SparseRow Row, double Weight)> form)
    {
        var terms = form.Select(term => (Row: Unknowns.Reduce(term.Row), term.Weight))
            .Where(term => term.Weight != 0)
            .ToList();
        return Lanczos.Largest(
            vector =>
            {
                double[] motion = [.. vector];
                double[] force = new double[vector.Length];
                Factor.Backward(motion);
                foreach (var (row, weight) in terms)
                    row.AddTo(force, weight * row.Dot(motion));
                Factor.Forward(force);
                return force;
            },
            Unknowns.Count
        );
    }

    private double Scale(int freedom) => freedom % 6 < 3 ? Reach : 1;

    private void Hold(Support support)
    {
        for (var freedom = 0; freedom < 6; freedom++)
        {
            var index = (6 * support.Node) + freedom;
            IsFree[index] &= !support.Fixed.Has(freedom);
            if (!IsFree[index] || support.Springs[freedom] <= 0)
                continue;
            Rows.Add(new SparseRow([index], [Math.Sqrt(support.Springs[freedom])]));
            Springs.Add((support, freedom));
        }
    }

    private void ParkIdleRotations()
    {
        var welded = new bool[Structure.Nodes.Count];
        foreach (var member in Structure.Members)
            (welded[member.From], welded[member.To]) = (
                welded[member.From] || !member.HingedStart,
                welded[member.To] || !member.HingedEnd
            );
        if (Array.TrueForAll(welded, each => each))
            return;
        var twisted = Structure
            .Members.Where(member => member.CarriesTorsion)
            .SelectMany(member => new[] { (member.From, member.Axes.X), (member.To, member.Axes.X) })
            .ToLookup(end => end.Item1, end => end.Item2);
        var sprung = Springs.Select(spring => (6 * spring.Support.Node) + spring.Freedom).ToHashSet();
        var stiffness = Rows.SelectMany(row => row.Values).Select(Math.Abs).DefaultIfEmpty(1).Max();
        foreach (var node in Enumerable.Range(0, welded.Length).Where(node => !welded[node]))
        {
            var first = (6 * node) + 3;
            var held = Enumerable
                .Range(0, 3)
                .Where(axis => !IsFree[first + axis] || sprung.Contains(first + axis))
                .Select(Vector3D.Unit);
            foreach (var axis in Mechanisms.IdleAxes([.. held, .. twisted[node]]))
            {
                Idle.Add((node, axis));
                if (Enumerable.Range(0, 3).FirstOrDefault(k => Math.Abs(axis[k]) == 1, -1) is >= 0 and var exact)
                    IsFree[first + exact] = false;
                else
                    Rows.Add(
                        new SparseRow(
                            [first, first + 1, first + 2],
                            [stiffness * axis.X, stiffness * axis.Y, stiffness * axis.Z]
                        )
                    );
            }
        }
    }
}
