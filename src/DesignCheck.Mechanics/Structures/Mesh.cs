using DesignCheck.Mechanics.Numerics;

namespace DesignCheck.Mechanics.Structures;

/// <summary>A structure with its beams cut into short cubic elements, for eigenproblems.</summary>
internal sealed class Mesh
{
    private readonly List<int> parents = [];

    /// <param name="cuts">For each beam, the positions that should be nodes. Beams are cut further, to <paramref name="divisions"/> at least.</param>
    /// <exception cref="MechanismException">The structure can move freely.</exception>
    public Mesh(
        Structure structure,
        int divisions,
        Func<int, IEnumerable<double>> cuts,
        FurtherStiffness? further = null
    )
    {
        var nodes = structure.Nodes.ToList();
        var members = new List<Member>();
        foreach (var (index, member) in structure.Members.Index())
        {
            var positions =
                member.Type == MemberType.Beam ? Positions(member, divisions, cuts(index)) : [member.Start, member.End];
            for (var (i, from) = (1, member.From); i < positions.Count; i++, from = members[^1].To)
            {
                var start = positions[i - 1];
                var end = positions[i];
                var last = i == positions.Count - 1;
                if (!last)
                    nodes.Add(nodes[member.From] + ((end - member.Start) * member.Axes.X));
                members.Add(
                    member with
                    {
                        From = from,
                        To = last ? member.To : nodes.Count - 1,
                        Start = start,
                        End = end,
                        Segments =
                            member.Segments.Count == 1
                                ? member.Segments
                                : [.. member.Segments.Where(segment => segment.End > start && segment.Start < end)],
                        HingedStart = member.HingedStart && i == 1,
                        HingedEnd = member.HingedEnd && last,
                    }
                );
                parents.Add(index);
            }
        }
        Assembly = new Assembly(structure with { Nodes = nodes, Members = members }, further: further);
    }

    public Assembly Assembly { get; }

    public IEnumerable<(Element Element, int Parent)> Elements => Assembly.Elements.Zip(parents);

    /// <summary>The deflection, or its slope, at a fraction of an element's length.</summary>
    public SparseRow Deflection(Element element, Act act, double t, bool slope)
    {
        var member = element.Member;
        var along = element.Member.Axes.Along(act);
        var active = Assembly.Structure.Active;
        var row = slope
            ? element.Row(-1 / member.Length * along, 1 / member.Length * along, active)
            : element.Row((1 - t) * along, t * along, active);
        // The cubics for a unit rotation of each end from the chord. A hinged end takes half the other's, as a propped beam does.
        var (first, second) = slope
            ? (-1 + (4 * t) - (3 * t * t), (3 * t * t) - (2 * t))
            : (-member.Length * t * (1 - t) * (1 - t), -member.Length * t * t * (1 - t));
        foreach (var mode in element.Modes)
        {
            if (mode.Act == act && member.Type != MemberType.Rigid)
                row = row.Plus(
                    mode.Row,
                    mode.AtEnd
                        ? second + (member.HingedStart ? first / 2 : 0)
                        : first + (member.HingedEnd ? second / 2 : 0)
                );
        }
        return row;
    }

    private static List<double> Positions(Member member, int divisions, IEnumerable<double> cuts)
    {
        var closest = 1e-4 * member.Length;
        List<double> kept = [member.Start];
        foreach (var cut in cuts.Order().Where(cut => cut - kept[^1] > closest && member.End - cut > closest))
            kept.Add(cut);
        kept.Add(member.End);
        // A short length may buckle by itself, so while they are few each gets several elements.
        var fewest = Math.Min(divisions, kept.Count <= 12 ? 6 : 1);
        return
        [
            .. kept.Zip(kept.Skip(1))
                .SelectMany(range =>
                {
                    var count = Math.Max(
                        fewest,
                        (int)Math.Ceiling(divisions * (range.Second - range.First) / member.Length)
                    );
                    return Enumerable
                        .Range(0, count)
                        .Select(i => range.First + ((range.Second - range.First) * i / count));
                }),
            member.End,
        ];
    }
}
