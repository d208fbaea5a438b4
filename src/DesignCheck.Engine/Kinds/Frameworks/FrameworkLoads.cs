using DesignCheck.Engine.Catalogs;
using DesignCheck.Engine.Kinds.Structural;
using DesignCheck.Engine.Schema;
using DesignCheck.Formulas.Units;
using DesignCheck.Mechanics.Numerics;
using DesignCheck.Mechanics.Structures;

namespace DesignCheck.Engine.Kinds.Frameworks;

/// <summary>Reads the loads on a truss or a frame.</summary>
internal sealed class FrameworkLoads(Framework framework)
{
    public List<Applied> Read(Field list) =>
        [.. list.Items.Select(ReadOne).Where(applied => applied.Loads.Count > 0 || applied.Strike is not null)];

    public NodeLoad OnNode(Field node, Vector6 force, Field at)
    {
        framework.RefuseOutOfPlane(force, at);
        return new(framework.NodeOf(node), force);
    }

    private Applied ReadOne(Field item)
    {
        var loads = new List<Load>(1);
        var impact = item[FrameworkKeys.Impact];
        var onMember = item.HasAny([
            .. StructuralKeys.Lines,
            StructuralKeys.Heating,
            StructuralKeys.Misfit,
            StructuralKeys.SelfWeight,
        ]);
        if (item.HasAny(StructuralKeys.Forces))
            loads.Add(
                OnNode(
                    item.Require(FrameworkKeys.Node, "a force or a moment acts on a node"),
                    StructuralKeys.SixOf(item, StructuralKeys.Forces),
                    item
                )
            );
        else if (item.IsSound)
            item.Refuse("this belongs to a force or a moment, and there is none", FrameworkKeys.Node);
        if (onMember)
            AddOnMembers(item, loads);
        else if (item.IsSound)
            item.Refuse(
                "this belongs to a load on a member, and there is none; for a force between its ends, add a node",
                FrameworkKeys.Member
            );
        if (
            item.IsMap
            && item.IsSound
            && !onMember
            && !item.HasAny([.. StructuralKeys.Forces, FrameworkKeys.Impact, FrameworkKeys.Node, FrameworkKeys.Member])
        )
            item.Error("this load is empty");
        return new(
            item,
            loads,
            impact.IsMap
                ? StructuralKeys.ReadStrike(impact, force => OnNode(impact[FrameworkKeys.RequiredNode], force, impact))
                : null
        );
    }

    private void AddOnMembers(Field item, List<Load> loads)
    {
        var named = item.HasAny([.. StructuralKeys.Lines, StructuralKeys.Misfit])
            ? item.Require(FrameworkKeys.Member, "a distributed load or a misfit acts on a member")
            : item[FrameworkKeys.Member];
        var (start, end) = StructuralKeys.LineOf(item, StructuralKeys.Lines);
        framework.RefuseOutOfPlane(start, item);
        framework.RefuseOutOfPlane(end, item);
        var members =
            !named.IsGiven
                ? Enumerable
                    .Range(0, framework.Members.Count)
                    .Where(member => framework.StockOf(member) is not null)
                    .ToList()
            : framework.MemberIndex.TryFind(named.Text, named, "member", out var only) ? [only]
            : [];
        if (item[StructuralKeys.Heating].IsGiven)
            StructuralKeys.RequireProperty(
                item[StructuralKeys.Heating],
                members.Select(framework.StockOf),
                Material.Expansion
            );
        if (item[StructuralKeys.SelfWeight].IsTrue)
            StructuralKeys.RequireProperty(
                item[StructuralKeys.SelfWeight],
                members.Select(framework.StockOf),
                Material.Density
            );
        foreach (var index in members)
        {
            var member = framework.Members[index];
            var axes = framework.Members[index].Axes;
            if (member.Type is MemberType.Spring or MemberType.Rigid)
                item.Refuse(
                    $"'{named.Text}' has no material for this to act on",
                    StructuralKeys.Heating,
                    StructuralKeys.SelfWeight
                );
            if (member.Type is MemberType.Spring or MemberType.Rigid)
                item.Refuse(
                    $"the {(member.Type == MemberType.Spring ? "spring" : "rigid member")} '{named.Text}' cannot take this",
                    member.Type == MemberType.Spring ? StructuralKeys.Lines : [StructuralKeys.Misfit]
                );
            if (item.HasAny(StructuralKeys.Lines))
                loads.Add(
                    new LineLoad(
                        index,
                        0,
                        member.Length,
                        new(axes.ToLocal(start.Linear), default),
                        new(axes.ToLocal(end.Linear), default)
                    )
                );
            if (item.HasAny(StructuralKeys.Heating, StructuralKeys.Misfit))
                loads.Add(
                    new FreeStrain(
                        index,
                        0,
                        member.Length,
                        item[StructuralKeys.Heating].Or(0),
                        item[StructuralKeys.Misfit].Or(0) / member.Length
                    )
                );
            if (item[StructuralKeys.SelfWeight].IsTrue)
                loads.Add(new Weight(index, axes.ToLocal(new Vector3D(0, -UnitTable.Gravity, 0))));
        }
    }
}
