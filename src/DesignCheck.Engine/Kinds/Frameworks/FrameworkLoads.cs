using DesignCheck.Engine.Catalogs;
using DesignCheck.Engine.Kinds.Structural;
using DesignCheck.Engine.Schema;
using DesignCheck.Formulas.Units;
using DesignCheck.Mechanics.Numerics;
using DesignCheck.Mechanics.Structures;
using K = DesignCheck.Engine.Kinds.Frameworks.FrameworkKeys;
using S = DesignCheck.Engine.Kinds.Structural.StructuralKeys;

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
        var (loads, impact) = (new List<Load>(1), item[K.Impact]);
        var onMember = item.HasAny([.. S.Lines, S.Heating, S.Misfit, S.SelfWeight]);
        if (item.HasAny(S.Forces))
            loads.Add(
                OnNode(item.Require(K.Node, "a force or a moment acts on a node"), S.SixOf(item, S.Forces), item)
            );
        else if (item.IsSound)
            item.Refuse("this belongs to a force or a moment, and there is none", K.Node);
        if (onMember)
            AddOnMembers(item, loads);
        else if (item.IsSound)
            item.Refuse(
                "this belongs to a load on a member, and there is none; for a force between its ends, add a node",
                K.Member
            );
        if (item.IsMap && item.IsSound && !onMember && !item.HasAny([.. S.Forces, K.Impact, K.Node, K.Member]))
            item.Error("this load is empty");
        return new(
            item,
            loads,
            impact.IsMap ? S.ReadStrike(impact, force => OnNode(impact[K.RequiredNode], force, impact)) : null
        );
    }

    private void AddOnMembers(Field item, List<Load> loads)
    {
        var named = item.HasAny([.. S.Lines, S.Misfit])
            ? item.Require(K.Member, "a distributed load or a misfit acts on a member")
            : item[K.Member];
        var (start, end) = S.LineOf(item, S.Lines);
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
        if (item[S.Heating].IsGiven)
            S.RequireProperty(item[S.Heating], members.Select(framework.StockOf), Material.Expansion);
        if (item[S.SelfWeight].IsTrue)
            S.RequireProperty(item[S.SelfWeight], members.Select(framework.StockOf), Material.Density);
        foreach (var index in members)
        {
            var (member, axes) = (framework.Members[index], framework.Members[index].Axes);
            if (member.Type is MemberType.Spring or MemberType.Rigid)
                item.Refuse($"'{named.Text}' has no material for this to act on", S.Heating, S.SelfWeight);
            if (member.Type is MemberType.Spring or MemberType.Rigid)
                item.Refuse(
                    $"the {(member.Type == MemberType.Spring ? "spring" : "rigid member")} '{named.Text}' cannot take this",
                    member.Type == MemberType.Spring ? S.Lines : [S.Misfit]
                );
            if (item.HasAny(S.Lines))
                loads.Add(
                    new LineLoad(
                        index,
                        0,
                        member.Length,
                        new(axes.ToLocal(start.Linear), default),
                        new(axes.ToLocal(end.Linear), default)
                    )
                );
            if (item.HasAny(S.Heating, S.Misfit))
                loads.Add(
                    new FreeStrain(index, 0, member.Length, item[S.Heating].Or(0), item[S.Misfit].Or(0) / member.Length)
                );
            if (item[S.SelfWeight].IsTrue)
                loads.Add(new Weight(index, axes.ToLocal(new Vector3D(0, -UnitTable.Gravity, 0))));
        }
    }
}
