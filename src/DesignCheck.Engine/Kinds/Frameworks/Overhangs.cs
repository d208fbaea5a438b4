using DesignCheck.Mechanics.Numerics;
using DesignCheck.Mechanics.Structures;

namespace DesignCheck.Engine.Kinds.Frameworks;

/// <summary>A line of members that reaches out from its root.</summary>
internal sealed record OverhangingLine(BracedRun Line, int Root);

/// <summary>Finds the lines that reach beyond every support, as a canopy's do. Whatever joins their tips sags with them.</summary>
internal sealed class Overhangs(Framework framework, Structure structure)
{
    // As a share of a run's length.
    private const double Near = 0.02;

    /// <param name="level">The runs that are nearer to level than to vertical, and have no free end.</param>
    public IEnumerable<OverhangingLine> Of(IEnumerable<BracedRun> level)
    {
        var beyond = level.Where(run => RootReach(run) >= -Near * run.Length).ToList();

        // Two arms of a mast share a root, and are in line.
        var roots = beyond.Where(StartsAtSupports).Select(run => RootAndTip(run).Root).ToHashSet();
        return RunLines
            .All(framework, beyond, roots.Contains)
            .Select(runs => new BracedRun(structure, [.. runs.SelectMany(run => run.Members)]))
            .Where(StartsAtSupports)
            .Select(line => new OverhangingLine(line, RootAndTip(line).Root));
    }

    private bool StartsAtSupports(BracedRun run) => Math.Abs(RootReach(run)) <= Near * run.Length;

    /// <summary>Its tip is the end that lies further beyond the supports.</summary>
    private (int Root, int Tip) RootAndTip(BracedRun run)
    {
        var first = run.EndNodes[0];
        var last = run.EndNodes[1];
        return Beyond(last, Plan(first, last)) >= Beyond(first, Plan(last, first)) ? (first, last) : (last, first);
    }

    /// <summary>How far its root lies beyond the supports, on the way to its tip.</summary>
    private double RootReach(BracedRun run)
    {
        var (root, tip) = RootAndTip(run);
        return Beyond(root, Plan(root, tip));
    }

    private double Beyond(int node, Vector3D direction) =>
        structure.Supports.Min(support => (structure.Nodes[node] - structure.Nodes[support.Node]).Dot(direction));

    private Vector3D Plan(int from, int to)
    {
        var step = (structure.Nodes[to] - structure.Nodes[from]) with { Y = 0 };
        return 1 / step.Length * step;
    }
}
