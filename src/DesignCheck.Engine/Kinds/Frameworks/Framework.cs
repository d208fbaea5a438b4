using DesignCheck.Engine.Catalogs;
using DesignCheck.Engine.Input;
using DesignCheck.Engine.Kinds.Structural;
using DesignCheck.Engine.Schema;
using DesignCheck.Mechanics.Numerics;
using DesignCheck.Mechanics.Structures;

namespace DesignCheck.Engine.Kinds.Frameworks;

/// <summary>The nodes, members and supports of a truss or a frame.</summary>
internal sealed class Framework
{
    private readonly Spec spec;
    private readonly Dictionary<(Field Section, Field Material), int> shared = [];
    private readonly int[] meeting;
    private readonly double size;

    public Framework(Spec spec, MemberType usual)
    {
        var root = spec.Root;
        var nodes = spec.Root[FrameworkKeys.Nodes].Items;
        this.spec = spec;
        IsPlane = nodes is [{ Items.Length: 2 }, ..];
        meeting = new int[nodes.Length];
        foreach (var node in nodes)
        {
            if (node.Items.Length != (IsPlane ? 2 : 3))
                node.Error("give every node two coordinates for a plane model, or every node three");
            Nodes[node.Name] = Points.Count;
            Points.Add(new Vector3D(Coordinate(node, 0), Coordinate(node, 1), IsPlane ? 0 : Coordinate(node, 2)));
        }
        size = Points.Select(point => (point - Points[0]).Length).DefaultIfEmpty().Max();
        if (root[FrameworkKeys.Members].Items.Length is 0 or > Limits.Members)
            root[FrameworkKeys.Members].Error($"give from 1 to the limit of {Limits.Members} members");
        foreach (var item in root[FrameworkKeys.Members].Items.Take(Limits.Members))
            ReadMember(item, usual);
        foreach (var node in spec.Log.Failed ? [] : nodes.Where((_, i) => meeting[i] == 0))
            node.Error("no member meets this node; connect it, or take it out");
        var apart = root[FrameworkKeys.Apart].Items.Select(NodeOf).ToHashSet();
        foreach (var (node, member) in spec.Log.Failed ? [] : Contacts.Find(Points, Members, apart))
        {
            nodes[node]
                .Error(
                    $"this node lies on the member '{MemberNames[member]}', and is not joined to it. "
                        + "Split the member there, or use its own node; if they are meant to pass each other, list the node under 'apart'"
                );
        }

        var held = new HashSet<int>();
        foreach (var item in root[FrameworkKeys.Supports].Items)
        {
            Supports.Add(
                StructuralKeys.ReadSupport(
                    item,
                    NodeOf(item[FrameworkKeys.RequiredNode]),
                    item[FrameworkKeys.SupportType],
                    FrameworkKeys.SupportTypes
                )
            );
            if (Supports[^1].Node >= 0 && !held.Add(Supports[^1].Node))
                item[FrameworkKeys.RequiredNode].Error("this node has a support already; give one that holds both");
            RefuseOutOfPlane(Supports[^1].Settlement, item[StructuralKeys.Settlement]);
        }
    }

    public bool IsPlane { get; }

    public Names<int> Nodes { get; } = new();

    public List<Vector3D> Points { get; } = [];

    public Names<int> MemberIndex { get; } = new();

    public List<string> MemberNames { get; } = [];

    public List<Member> Members { get; } = [];

    public List<SegmentStock> Stocks { get; } = [];

    public List<Support> Supports { get; } = [];

    /// <summary>−1 if it is unknown, which is then reported.</summary>
    public int NodeOf(Field name) => Nodes.TryFind(name.Text, name, "node", out var node) ? node : -1;

    /// <summary>Null for a spring or a rigid member.</summary>
    public Stock? StockOf(int member) => Members[member].Segments is [var segment] ? Stocks[segment.Index].Start : null;

    /// <summary>What the member says of its own unbraced length; NaN if nothing.</summary>
    public double StatedUnbraced(int member) =>
        spec.Root[FrameworkKeys.Members].Items[member][FrameworkKeys.Unbraced].Number;

    public void RefuseOutOfPlane(Vector6 value, Field at)
    {
        if (IsPlane && (Math.Abs(value[2]) > 0 || Math.Abs(value[3]) > 0 || Math.Abs(value[4]) > 0))
            at.Error("this acts out of the plane; give the nodes three coordinates for a space model");
    }

    private static double Coordinate(Field node, int axis) => node.Items.ElementAtOrDefault(axis)?.Number ?? double.NaN;

    private void ReadMember(Field item, MemberType usual)
    {
        var from = NodeOf(item[FrameworkKeys.From]);
        var to = NodeOf(item[FrameworkKeys.To]);
        var type = item[FrameworkKeys.Type].Or(usual);
        var name = item[StructuralKeys.Name].Text ?? $"{item[FrameworkKeys.From].Text}-{item[FrameworkKeys.To].Text}";
        var line = from < 0 || to < 0 ? Vector3D.UnitX : Points[to] - Points[from];
        MemberIndex.Add(name, Members.Count, item[StructuralKeys.Name].Or(item));
        MemberNames.Add(name);
        if (from >= 0 && to >= 0)
            (meeting[from], meeting[to]) = (meeting[from] + 1, meeting[to] + 1);
        if (from >= 0 && to >= 0 && line.Length <= 1e-9 * size)
            item.Error($"the member '{name}' has zero length: its two nodes are at one place");
        if (IsPlane && Math.Abs(Math.Sin(2 * item[FrameworkKeys.Roll].Or(0))) > 1e-9)
            item[FrameworkKeys.Roll]
                .Error(
                    "in a plane model a section rolls by quarter turns only; at any other angle it would bend out of the plane"
                );
        if (type == MemberType.Spring)
            item.Require(FrameworkKeys.Stiffness);
        else
            item.Refuse("only a spring takes this", FrameworkKeys.Stiffness);
        if (type is MemberType.Spring or MemberType.Bar)
            item.Refuse("a bar or a spring is pinned at both ends already", FrameworkKeys.Releases);
        bool Released(string end) =>
            type is MemberType.Bar or MemberType.Spring
            || item[FrameworkKeys.Releases].Items.Any(release => release.Text == end);
        var start = Released("start");
        var finish = Released("end");
        Members.Add(
            new Member(
                from,
                to,
                type == MemberType.Beam && start && finish ? MemberType.Bar : type,
                0,
                line.Length,
                ReadSegment(item, type, line.Length)
            )
            {
                HingedStart = start,
                HingedEnd = finish,
                CarriesTorsion = !(start && finish),
                Stiffness = item[FrameworkKeys.Stiffness].Or(0),
                Axes = Axes.Along(line, item[FrameworkKeys.Roll].Or(0)),
            }
        );
    }

    private Segment[] ReadSegment(Field item, MemberType type, double length)
    {
        if (type is MemberType.Spring or MemberType.Rigid)
        {
            item.Refuse(
                "a spring or a rigid member has no section or material",
                Spec.SectionKey,
                Spec.MaterialKey,
                FrameworkKeys.Roll,
                FrameworkKeys.Unbraced
            );
            return [];
        }
        if (!spec.Root[Spec.SectionKey].IsGiven)
            item.Require(Spec.SectionKey);
        if (!shared.TryGetValue((item[Spec.SectionKey], item[Spec.MaterialKey]), out var index))
        {
            if (spec.StockOf(item) is not { } stock)
                return [];
            shared[(item[Spec.SectionKey], item[Spec.MaterialKey])] = index = Stocks.Count;
            Stocks.Add(new(stock));
        }
        StructuralKeys.RefuseTinyLength(item[FrameworkKeys.Unbraced], Stocks[index].Start.Section);
        return
        [
            new Segment(0, length, Stocks[index].Start.Section, null, Stocks[index].Start.Material.Substance, index),
        ];
    }
}
