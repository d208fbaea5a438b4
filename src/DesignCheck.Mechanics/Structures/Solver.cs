using DesignCheck.Mechanics.Numerics;

namespace DesignCheck.Mechanics.Structures;

/// <summary>
/// The direct stiffness method, for straight members, trusses and frames alike. Member forces are accumulated along with the
/// displacements while the solution is refined, so they balance the loads to rounding even where the stiffness is ill-conditioned.
/// The refinement is that of the seminormal equations (Björck, Numerical Methods for Least Squares Problems).
/// </summary>
internal sealed class Solver
{
    // Each pass gains many digits, so these are spent only by a structure that is close to a mechanism.
    private const int MostRefinements = 12;

    // The first passes are always made. After them, one that fails to halve the unbalance shows that only rounding is left.
    private const int SurePasses = 2;

    // An unbalance of this share of the first is a few units in the last place of a double.
    private const double Balanced = 1e-15;

    // A sum below this share of its terms is zero but for rounding, as of a settlement along a skew member.
    private const double Negligible = 1e-9;

    private readonly Assembly assembly;
    private readonly MemberField[] fields;

    // By freedom. The loads include what the members' own loads put on the nodes.
    private readonly double[] loads;
    private readonly double[] motion;

    /// <summary>By row of the assembly, the elastic deformation times the root of its stiffness. Half the sum of their squares is the energy.</summary>
    private readonly double[] strains;

    private Solver(Assembly assembly)
    {
        this.assembly = assembly;
        loads = new double[assembly.IsFree.Length];
        motion = new double[assembly.IsFree.Length];
        strains = new double[assembly.Rows.Count];
        fields = new MemberField[assembly.Elements.Length];
    }

    /// <exception cref="MechanismException">A moment acts on a node that nothing holds against it.</exception>
    /// <exception cref="RigidConflictException">The settlements would deform a rigid member.</exception>
    public static Solution Solve(Assembly assembly, Loading loading)
    {
        var solver = new Solver(assembly);
        solver.Apply(loading);
        solver.Lock(loading.Settling);
        var lockedEnergy = solver.strains.Sum(strain => strain * strain) / 2;
        var lockedForce = assembly.LargestForce(solver.Unbalanced());

        var unbalanced = solver.Release();
        var displacements = solver.Displacements();
        var forces = new ForceRecovery(
            assembly,
            solver.strains,
            unbalanced,
            assembly.LargestForce(solver.loads),
            lockedForce
        );
        forces.Complete(solver.fields, displacements);
        return new(assembly, loading, displacements, forces.Reactions(), solver.fields, lockedEnergy)
        {
            LockedForce = lockedForce,
        };
    }

    private static double SumOfMagnitudes(double[] values)
    {
        var sum = 0.0;
        foreach (var value in values)
            sum += Math.Abs(value);
        return sum;
    }

    private void Apply(Loading loading)
    {
        var onMembers = new List<MemberLoad>?[fields.Length];
        foreach (var load in loading.Loads)
        {
            if (load is MemberLoad onMember)
            {
                onMembers[onMember.Member] ??= [];
                onMembers[onMember.Member]!.Add(onMember);
            }
            else if (load is NodeLoad onNode)
            {
                AddToNode(onNode.Node, onNode.Value, 1);
            }
        }
        RefuseMomentsOnIdleRotations();
        for (var i = 0; i < fields.Length; i++)
            fields[i] = ApplyToMember(assembly.Elements[i], onMembers[i]);
    }

    private MemberField ApplyToMember(Element element, List<MemberLoad>? own)
    {
        var field = new MemberField(element, own ?? [], assembly.Structure.ShearDeformation, assembly.Gaps);
        if (own is not null)
        {
            var ends = field.EndForces();
            AddToNode(field.Member.From, ends.Start, -1);
            AddToNode(field.Member.To, ends.End, -1);
        }
        return field;
    }

    private void AddToNode(int node, Vector6 force, double factor)
    {
        for (var freedom = 0; freedom < Freedom.Count; freedom++)
            loads[NodeFreedoms.Index(node, freedom)] += factor * force[freedom];
    }

    private void RefuseMomentsOnIdleRotations()
    {
        foreach (var idle in assembly.Idle)
        {
            var moment = NodeFreedoms.AtNode(loads, idle.Node).Angular;
            if (Math.Abs(moment.Dot(idle.Axis)) > Negligible * moment.Length)
                throw new MechanismException(idle.Node, idle.NearestFreedom);
        }
    }

    /// <summary>The state with the supports settled and every other node held.</summary>
    private void Lock(double settling)
    {
        foreach (var support in assembly.Structure.Supports)
            Settle(support, settling);
        if (assembly.Constraints?.AmongSupports.Exists(IsBroken) == true)
            throw new RigidConflictException();
        assembly.Unknowns.Follow(motion);
        LockMembers();
        LockSprings(settling);
        AddStrains(motion);
    }

    private void Settle(Support support, double settling)
    {
        for (var freedom = 0; freedom < Freedom.Count; freedom++)
        {
            if (support.Fixed.Has(freedom))
                motion[NodeFreedoms.Index(support.Node, freedom)] += settling * support.Settlement[freedom];
        }
    }

    private bool IsBroken(SparseRow relation)
    {
        var size = relation.Columns.Zip(relation.Values, (index, value) => Math.Abs(value * motion[index])).Sum();
        return Math.Abs(relation.Dot(motion)) > Negligible * size;
    }

    /// <summary>Held nodes must undo the deformation that a member's own loads would give it.</summary>
    private void LockMembers()
    {
        var row = 0;
        for (var i = 0; i < fields.Length; i++)
        {
            var element = assembly.Elements[i];
            if (element.IsRigid)
                continue;
            for (var mode = 0; mode < element.Modes.Length; mode++)
                strains[row + mode] = -fields[i].Deformation(element.Modes[mode]);
            element.Weigh(strains.AsSpan(row));
            row += element.Modes.Length;
        }
    }

    private void LockSprings(double settling)
    {
        for (var i = 0; i < assembly.Springs.Count; i++)
        {
            var spring = assembly.Springs[i];
            strains[assembly.FirstSpringRow + i] =
                -spring.RootStiffness * settling * spring.Support.Settlement[spring.Freedom];
        }
    }

    private void AddStrains(double[] step)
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
        for (var pass = 0; pass < MostRefinements; pass++)
        {
            var unbalanced = Unbalanced();
            var onUnknowns = assembly.Unknowns.Gather(unbalanced);
            var size = SumOfMagnitudes(onUnknowns);
            if (pass == 0)
                first = size;
            var isGaining = pass <= SurePasses || size < previous / 2;
            if (size <= Balanced * first || !isGaining)
                return unbalanced;
            previous = size;
            MoveUnder(onUnknowns);
        }
        return Unbalanced();
    }

    /// <summary>Solves RᵀR u = f, overwriting the forces, and adds u to the motion.</summary>
    private void MoveUnder(double[] forces)
    {
        assembly.Factor.Forward(forces);
        assembly.Factor.Backward(forces);
        var step = assembly.Unknowns.Scatter(forces);
        for (var i = 0; i < motion.Length; i++)
            motion[i] += step[i];
        AddStrains(step);
    }

    private Vector6[] Displacements()
    {
        var displacements = new Vector6[assembly.Structure.Nodes.Count];
        for (var node = 0; node < displacements.Length; node++)
            displacements[node] = NodeFreedoms.AtNode(motion, node);
        return displacements;
    }
}
