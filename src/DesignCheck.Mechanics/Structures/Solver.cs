using DesignCheck.Mechanics.Numerics;

namespace DesignCheck.Mechanics.Structures;

/// <summary>
/// The direct stiffness method, for straight members, trusses and frames alike. Member forces are accumulated along with the
/// displacements while the solution is refined, so they balance the loads to rounding even where the stiffness is ill-conditioned.
/// </summary>
internal sealed class Solver
{
    private const int MostRefinements = 12;
    private readonly Assembly assembly;
    private readonly Structure structure;
    private readonly MemberField[] fields;
    private readonly double[] loads;
    private readonly double[] motion;
    private readonly double[] strains;

    private Solver(Assembly assembly, Loading loading)
    {
        this.assembly = assembly;
        structure = assembly.Structure;
        loads = new double[assembly.IsFree.Length];
        motion = new double[assembly.IsFree.Length];
        strains = new double[assembly.Rows.Count];
        fields = new MemberField[assembly.Elements.Length];
        var onMembers = new List<MemberLoad>?[fields.Length];
        foreach (var load in loading.Loads)
        {
            if (load is MemberLoad onMember)
                (onMembers[onMember.Member] ??= []).Add(onMember);
            else if (load is NodeLoad onNode)
                Add(onNode.Node, onNode.Value, 1);
        }
        foreach (var (node, axis) in assembly.Idle)
        {
            var moment = Vector6.Of(loads.AsSpan(6 * node)).Angular;
            if (Math.Abs(moment.Dot(axis)) > 1e-9 * moment.Length)
                throw new MechanismException(node, 3 + Enumerable.Range(0, 3).MaxBy(k => Math.Abs(axis[k])));
        }
        for (var i = 0; i < fields.Length; i++)
        {
            fields[i] = new MemberField(
                assembly.Elements[i],
                onMembers[i] ?? [],
                structure.ShearDeformation,
                assembly.Gaps
            );
            if (onMembers[i] is null)
                continue;
            var (start, end) = fields[i].EndForces();
            Add(fields[i].Member.From, start, -1);
            Add(fields[i].Member.To, end, -1);
        }
    }

    /// <exception cref="MechanismException">A moment acts on a node that nothing holds against it.</exception>
    /// <exception cref="RigidConflictException">The settlements would deform a rigid member.</exception>
    public static Solution Solve(Assembly assembly, Loading loading)
    {
        var solver = new Solver(assembly, loading);
        solver.Lock(loading.Settling);
        var lockedEnergy = solver.strains.Sum(strain => strain * strain) / 2;
        var lockedForce = solver.Largest(solver.Unbalanced());
        var unbalanced = solver.Release();
        var rigidForces = assembly.Constraints?.Forces(unbalanced) ?? [];
        var displacements = new Vector6[assembly.Structure.Nodes.Count];
        for (var node = 0; node < displacements.Length; node++)
            displacements[node] = Vector6.Of(solver.motion.AsSpan(6 * node));
        var noise = solver.CompleteMembers(displacements, rigidForces, lockedForce);
        return new(assembly, loading, displacements, solver.Reactions(unbalanced, noise), solver.fields, lockedEnergy)
        {
            LockedForce = lockedForce,
        };
    }

    private void Add(int node, Vector6 force, double factor)
    {
        for (var freedom = 0; freedom < 6; freedom++)
            loads[(6 * node) + freedom] += factor * force[freedom];
    }

    private double Largest(double[] forces)
    {
        var largest = 0.0;
        for (var i = 0; i < forces.Length; i++)
            largest = Math.Max(largest, Math.Abs(forces[i]) / (i % 6 < 3 ? 1 : assembly.Reach));
        return largest;
    }

    /// <summary>The state with the supports settled and every other node held.</summary>
    private void Lock(double settling)
    {
        foreach (var support in structure.Supports)
        {
            for (var freedom = 0; freedom < 6; freedom++)
                motion[(6 * support.Node) + freedom] += support.Fixed.Has(freedom)
                    ? settling * support.Settlement[freedom]
                    : 0;
        }
        foreach (var relation in assembly.Constraints?.AmongSupports ?? [])
        {
            if (
                Math.Abs(relation.Dot(motion))
                > 1e-9 * relation.Columns.Zip(relation.Values).Sum(term => Math.Abs(term.Second * motion[term.First]))
            )
                throw new RigidConflictException();
        }
        assembly.Unknowns.Follow(motion);
        var row = 0;
        foreach (var (i, element) in assembly.Elements.Index())
        {
            if (element.Member.Type == MemberType.Rigid)
                continue;
            for (var mode = 0; mode < element.Modes.Length; mode++)
                strains[row + mode] = -fields[i].Deformation(element.Modes[mode]);
            element.Weigh(strains.AsSpan(row));
            row += element.Modes.Length;
        }
        foreach (var (support, freedom) in assembly.Springs)
            strains[row++] = -Math.Sqrt(support.Springs[freedom]) * settling * support.Settlement[freedom];
        Strain(motion);
    }

    private void Strain(double[] step)
    {
        for (var row = 0; row < strains.Length; row++)
            strains[row] += assembly.Rows[row].Dot(step);
    }

    private double[] Unbalanced()
    {
        double[] unbalanced = [.. loads];
        for (var row = 0; row < strains.Length; row++)
            assembly.Rows[row].AddTo(unbalanced, -strains[row]);
        return unbalanced;
    }

    /// <summary>Lets the nodes go, and returns what is left unbalanced: the opposite of the reactions.</summary>
    private double[] Release()
    {
        var first = 0.0;
        var previous = double.PositiveInfinity;
        for (var pass = 0; ; pass++)
        {
            var unbalanced = Unbalanced();
            var step = assembly.Unknowns.Gather(unbalanced);
            var size = 0.0;
            foreach (var force in step)
                size += Math.Abs(force);
            first = pass == 0 ? size : first;
            if (pass == MostRefinements || size <= 1e-15 * first || (pass > 2 && !(size < previous / 2)))
                return unbalanced;
            previous = size;
            assembly.Factor.Forward(step);
            assembly.Factor.Backward(step);
            step = assembly.Unknowns.Scatter(step);
            for (var i = 0; i < motion.Length; i++)
                motion[i] += step[i];
            Strain(step);
        }
    }

    /// <summary>Returns the size below which a force is rounding. Such forces are made zero, so that an idle bar is not "in compression".</summary>
    private double CompleteMembers(Vector6[] displacements, double[] rigidForces, double lockedForce)
    {
        var forces = new double[fields.Length][];
        var row = 0;
        var rigidRow = 0;
        var largest = 0.0;
        double Arm(Mode mode) => mode.Act == Act.Axial ? 1 : assembly.Reach;
        foreach (var (i, element) in assembly.Elements.Index())
        {
            var rigid = element.Member.Type == MemberType.Rigid;
            forces[i] = rigid
                ? rigidForces[rigidRow..(rigidRow += element.Modes.Length)]
                : strains[row..(row += element.Modes.Length)];
            if (!rigid)
                element.ToForces(forces[i]);
            for (var mode = 0; mode < forces[i].Length; mode++)
                largest = Math.Max(largest, Math.Abs(forces[i][mode]) / Arm(element.Modes[mode]));
        }
        // Where a settlement or a free strain causes no force at all, the locked force is the only scale there is.
        var noise =
            largest < 1e-12 * lockedForce && Largest(loads) == 0 ? largest : 1e-12 * Math.Max(largest, Largest(loads));
        foreach (var (i, element) in assembly.Elements.Index())
        {
            for (var mode = 0; mode < forces[i].Length; mode++)
            {
                var arm =
                    element.Modes[mode].Act == Act.Axial ? 1
                    : noise == largest ? assembly.Reach
                    : element.Member.Length;
                forces[i][mode] = Math.Abs(forces[i][mode]) / arm <= noise ? 0 : forces[i][mode];
            }
            fields[i].Complete(forces[i], displacements[element.Member.From], displacements[element.Member.To]);
        }
        return noise == largest ? 1e-11 * lockedForce : noise;
    }

    private Vector6[] Reactions(double[] unbalanced, double noise)
    {
        var row = assembly.Elements.Sum(element => element.Member.Type == MemberType.Rigid ? 0 : element.Modes.Length);
        foreach (var (support, freedom) in assembly.Springs)
            unbalanced[(6 * support.Node) + freedom] = Math.Sqrt(support.Springs[freedom]) * strains[row++];
        var reactions = new Vector6[structure.Supports.Count];
        Span<double> reaction = stackalloc double[6];
        foreach (var (i, support) in structure.Supports.Index())
        {
            for (var freedom = 0; freedom < 6; freedom++)
            {
                var force = -unbalanced[(6 * support.Node) + freedom];
                reaction[freedom] =
                    !support.Holds(freedom) || Math.Abs(force) <= noise * (freedom < 3 ? 1 : assembly.Reach)
                        ? 0
                        : force;
            }
            reactions[i] = Vector6.Of(reaction);
        }
        return reactions;
    }
}
