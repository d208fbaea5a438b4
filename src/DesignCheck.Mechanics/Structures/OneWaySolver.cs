namespace DesignCheck.Mechanics.Structures;

/// <summary>
/// Solves a structure whose members may go slack and whose supports may lift off. Those that act the wrong way are switched
/// until none does: at first all together, and then the first alone, which must end for a stable structure
/// (Murty, Note on a Bard-type scheme for solving the complementarity problem, 1974). Each state is factored once.
/// </summary>
internal sealed class OneWaySolver
{
    // As a share of the largest force or displacement: well above the solver's rounding, and below any printed figure.
    private const double Noise = 1e-8;

    private const int PassesTogether = 8;
    private const int PassesForEach = 6;

    // Keeps the memory bounded in a large structure with many states.
    private const int MostStates = 64;

    private readonly List<Part> parts = [];
    private readonly Dictionary<string, Assembly?> states = [];

    /// <exception cref="MechanismException">The structure can move freely even with everything acting.</exception>
    public OneWaySolver(Structure structure)
    {
        Whole = new Assembly(structure);
        for (var i = 0; i < structure.Members.Count; i++)
        {
            if (structure.Members[i].Acts is not null)
                parts.Add(new Part(Member: i, Support: null));
        }
        for (var i = 0; i < structure.Supports.Count; i++)
        {
            if (structure.Supports[i].Lifts)
                parts.Add(new Part(Member: null, Support: i));
        }
    }

    /// <summary>With everything acting.</summary>
    public Assembly Whole { get; }

    public bool IsLinear => parts.Count == 0;

    /// <summary>The first-order solution of the state that it settles in; null if it never does.</summary>
    /// <param name="judged">Takes a first-order solution to the one whose forces decide the state.</param>
    /// <exception cref="OneWayException">What must be switched off leaves a mechanism.</exception>
    public Solution? Solve(Loading loading, Func<Solution, Solution>? judged = null)
    {
        if (IsLinear)
            return Solver.Solve(Whole, loading);
        var off = new SortedSet<int>();
        var tried = new HashSet<string>();
        for (var pass = 0; pass < PassesTogether + (PassesForEach * (parts.Count + 1)); pass++)
        {
            var assembly = AssemblyOf(off)!;
            var solution = Solver.Solve(assembly, OnNodesWhereSlack(loading, assembly.Structure));
            var wrong = Wrong(judged?.Invoke(solution) ?? solution, loading, off);
            if (wrong.Count == 0)
                return solution;
            tried.Add(KeyOf(off));
            var next = Next(off, pass < PassesTogether ? wrong : [wrong[0]]);
            off = tried.Contains(KeyOf(next)) ? Untried(off, wrong, tried) ?? next : next;
        }
        return null;
    }

    private static string KeyOf(SortedSet<int> off) => string.Join(',', off);

    private static SortedSet<int> Switched(SortedSet<int> off, IEnumerable<int> switched)
    {
        var next = new SortedSet<int>(off);
        next.SymmetricExceptWith(switched);
        return next;
    }

    /// <summary>A part that cannot be spared may hand its work to one that is off.</summary>
    private SortedSet<int> Next(SortedSet<int> off, List<int> wrong)
    {
        var tries = off.Select(other => Switched(off, [wrong[0], other]))
            .Prepend(Switched(off, [wrong[0]]))
            .Prepend(Switched(off, wrong));
        return tries.FirstOrDefault(state => AssemblyOf(state) is not null)
            ?? throw new OneWayException(parts[wrong[0]].Member, parts[wrong[0]].Support);
    }

    /// <summary>Handing work over, and second-order theory, can lead in a circle. This leaves it; null if nothing does.</summary>
    private SortedSet<int>? Untried(SortedSet<int> off, List<int> wrong, HashSet<string> tried) =>
        wrong
            .Select(part => Switched(off, [part]))
            .Concat(wrong.SelectMany(_ => off, (part, other) => Switched(off, [part, other])))
            .FirstOrDefault(state => !tried.Contains(KeyOf(state)) && AssemblyOf(state) is not null);

    /// <summary>Null for a mechanism.</summary>
    private Assembly? AssemblyOf(SortedSet<int> off)
    {
        if (off.Count == 0)
            return Whole;
        var key = KeyOf(off);
        if (states.TryGetValue(key, out var known))
            return known;
        if (states.Count >= MostStates)
            states.Clear();
        try
        {
            states[key] = new Assembly(Without(off), Whole.Gaps);
        }
        catch (MechanismException)
        {
            states[key] = null;
        }
        return states[key];
    }

    private Structure Without(SortedSet<int> off)
    {
        var members = Whole.Structure.Members.ToArray();
        var supports = Whole.Structure.Supports.ToArray();
        foreach (var part in off.Select(index => parts[index]))
        {
            if (part.Member is { } member)
                members[member] = members[member] with { IsSlack = true };
            else if (part.Support is { } support)
                supports[support] = supports[support].Lifted();
        }
        return Whole.Structure with { Members = members, Supports = supports };
    }

    /// <summary>A slack member hands its own loads to its nodes.</summary>
    private Loading OnNodesWhereSlack(Loading loading, Structure structure)
    {
        var onSlack = loading.Loads.OfType<MemberLoad>().Where(load => structure.Members[load.Member].IsSlack).ToList();
        var loads = loading
            .Loads.Where(load => load is not MemberLoad own || !structure.Members[own.Member].IsSlack)
            .ToList();
        foreach (var own in onSlack.GroupBy(load => load.Member))
        {
            var field = new MemberField(Whole.Elements[own.Key], [.. own], shearDeformation: false, Whole.Gaps);
            var (start, end) = field.EndForces();
            loads.Add(new NodeLoad(field.Member.From, -1 * start));
            loads.Add(new NodeLoad(field.Member.To, -1 * end));
        }
        return loading with { Loads = loads };
    }

    /// <summary>The parts that are on with a force of the wrong sign, or off with a gap of the wrong sign.</summary>
    private List<int> Wrong(Solution solution, Loading loading, SortedSet<int> off)
    {
        var force =
            Noise
            * Math.Max(
                solution.LockedForce,
                solution.Reactions.Select(each => each.Linear.Length).DefaultIfEmpty().Max()
            );
        var gap = Noise * solution.Displacements.Max(each => each.Linear.Length + (Whole.Reach * each.Angular.Length));
        return
        [
            .. Enumerable
                .Range(0, parts.Count)
                .Where(i =>
                    off.Contains(i) ? Gap(parts[i], solution, loading) < -gap : Force(parts[i], solution) < -force
                ),
        ];
    }

    /// <summary>Positive in the sense that it can carry.</summary>
    private double Force(Part part, Solution solution)
    {
        if (part.Member is { } member)
            return -Sense(member) * Stability.Chords.MeanCompression(solution.Fields[member]);
        return Whole.Structure.Supports[part.Support!.Value].Upwards(solution.Reactions[part.Support.Value]);
    }

    /// <summary>Positive while it is clear of acting.</summary>
    private double Gap(Part part, Solution solution, Loading loading)
    {
        if (part.Member is not { } index)
        {
            var support = Whole.Structure.Supports[part.Support!.Value];
            return support.Upwards(solution.Displacements[support.Node]) - (loading.Settling * support.Settlement.Y);
        }
        var member = Whole.Structure.Members[index];
        var stretch = (solution.Displacements[member.To].Linear - solution.Displacements[member.From].Linear).Dot(
            member.Axes.X
        );
        var free = loading.Loads.OfType<FreeStrain>().Where(load => load.Member == index).ToList<MemberLoad>();
        var freeStretch =
            free.Count == 0
                ? 0
                : new MemberField(Whole.Elements[index], free, shearDeformation: false, Whole.Gaps).Deformation(
                    Whole.Elements[index].Modes[0]
                );
        return Sense(index) * (freeStretch - stretch);
    }

    private int Sense(int member) => Whole.Structure.Members[member].Acts == OneWay.TensionOnly ? 1 : -1;

    private readonly record struct Part(int? Member, int? Support);
}
