using DesignCheck.Engine.Catalogs;
using DesignCheck.Engine.Kinds.Structural;
using DesignCheck.Engine.Schema;
using DesignCheck.Mechanics.Numerics;
using DesignCheck.Mechanics.Structures;

namespace DesignCheck.Engine.Kinds.Frameworks;

/// <summary>Reads the loads on a truss or a frame.</summary>
internal sealed class FrameworkLoads(Spec spec, Framework framework)
{
    private static readonly Key[] OnNamedMember =
    [
        .. StructuralKeys.Lines,
        StructuralKeys.Misfit,
        FrameworkKeys.At,
        FrameworkKeys.LoadFrom,
        FrameworkKeys.LoadTo,
    ];
    private static readonly Key[] OnMembers =
    [
        .. OnNamedMember,
        StructuralKeys.Heating,
        StructuralKeys.Gradient,
        StructuralKeys.SelfWeight,
    ];
    private static readonly Key[] AnyContent =
    [
        .. StructuralKeys.Forces,
        .. OnMembers,
        FrameworkKeys.Impact,
        FrameworkKeys.Node,
        FrameworkKeys.Member,
    ];

    public List<LoadEntry> Read(Field list) => [.. list.Items.Select(ReadEntry).Where(entry => !entry.IsEmpty)];

    public List<UnitLoad> ReadUnitLoads(Field list) =>
        LoadFields.ReadUnitLoads(list, (item, force) => OnNode(item[FrameworkKeys.RequiredNode], force, item));

    private static void RefuseOnLink(Field item, Member link, string? name)
    {
        item.Refuse(
            $"'{name}' has no material for this to act on",
            StructuralKeys.Heating,
            StructuralKeys.Gradient,
            StructuralKeys.SelfWeight
        );
        if (link.Type == MemberType.Spring)
            item.Refuse($"the spring '{name}' cannot take this", [.. StructuralKeys.Lines, FrameworkKeys.At]);
        else
            item.Refuse($"the rigid member '{name}' cannot take this", StructuralKeys.Misfit);
    }

    private static void RefuseIdleKeys(Field item)
    {
        if (!item.HasAny(StructuralKeys.Forces))
            item.Refuse("this belongs to a force or a moment, and there is none", FrameworkKeys.Node, FrameworkKeys.At);
        else if (item[FrameworkKeys.At].IsGiven)
            item.Refuse("a force acts on a node, or at a place on a member; not both", FrameworkKeys.Node);
        if (
            !item.HasAny([
                .. StructuralKeys.Lines,
                StructuralKeys.Heating,
                StructuralKeys.Gradient,
                StructuralKeys.Misfit,
            ])
        )
            item.Refuse(
                "this belongs to a distributed load, and there is none",
                FrameworkKeys.LoadFrom,
                FrameworkKeys.LoadTo
            );
        if (!item.HasAny([.. StructuralKeys.Lines, FrameworkKeys.At]))
            item.Refuse("this belongs to a force on a member, and there is none", FrameworkKeys.Axes);
        if (!item.HasAny(OnMembers))
            item.Refuse(
                "this belongs to a load on a member, and there is none; for a force between its ends, give 'at'",
                FrameworkKeys.Member
            );
    }

    private LoadEntry ReadEntry(Field item)
    {
        var loads = new List<Load>(1);
        if (item.HasAny(StructuralKeys.Forces) && !item[FrameworkKeys.At].IsGiven)
            loads.Add(ReadNodeLoad(item));
        if (item.HasAny(OnMembers))
            AddOnMembers(item, loads);
        if (item.IsSound)
            RefuseIdleKeys(item);

        if (item.IsMap && item.IsSound && !item.HasAny(AnyContent))
            item.Error("this load is empty");
        var impact = item[FrameworkKeys.Impact];
        return LoadEntry.AtItsLevel(item, loads, impact.IsMap ? ReadStrike(impact) : null, IsBraced(item));
    }

    /// <summary>Whether the member that a load names has braces; for any other load, whether some member has.</summary>
    private bool IsBraced(Field item) =>
        item[FrameworkKeys.Member].Text is { } name && framework.MemberIndex.Match(name) is { } known
            ? framework.Braces.ContainsKey(framework.MemberIndex[known])
            : framework.Braces.Count > 0;

    private NodeLoad ReadNodeLoad(Field item)
    {
        var node = item.Require(
            FrameworkKeys.Node,
            "a force or a moment acts on a node, or on a member 'at' a distance"
        );
        return OnNode(node, LoadFields.ReadVector(item, StructuralKeys.Forces), item);
    }

    private Strike ReadStrike(Field impact) =>
        LoadFields.ReadStrike(impact, force => OnNode(impact[FrameworkKeys.RequiredNode], force, impact));

    /// <param name="at">Where a force out of the plane is reported.</param>
    private NodeLoad OnNode(Field node, Vector6 force, Field at)
    {
        framework.RefuseOutOfPlane(force, at);
        return new NodeLoad(framework.NodeOf(node), force);
    }

    private void AddOnMembers(Field item, List<Load> loads)
    {
        var name = item.HasAny(OnNamedMember)
            ? item.Require(FrameworkKeys.Member, "this load acts on a member")
            : item[FrameworkKeys.Member];
        var members = MembersNamed(name);
        RequireProperties(item, members);
        foreach (var index in members)
        {
            if (framework.Members[index].IsLink())
                RefuseOnLink(item, framework.Members[index], name.Text);
            new FrameMemberLoads(spec, framework, item, index).AddTo(loads);
        }
    }

    /// <summary>With no name, all that have a stock.</summary>
    private List<int> MembersNamed(Field name)
    {
        if (!name.IsGiven)
            return
            [
                .. Enumerable.Range(0, framework.Members.Count).Where(member => framework.StockOf(member) is not null),
            ];
        return framework.MemberIndex.TryFind(name.Text, name, "member", out var only) ? [only] : [];
    }

    private void RequireProperties(Field item, List<int> members)
    {
        var stocks = members.Select(framework.StockOf);
        StockChecks.CheckGradient(item[StructuralKeys.Gradient], stocks);
        if (item[StructuralKeys.Heating].IsGiven)
            StockChecks.RequireProperty(item[StructuralKeys.Heating], stocks, MaterialQuantities.Expansion);
        if (item[StructuralKeys.SelfWeight].IsTrue)
            StockChecks.RequireProperty(item[StructuralKeys.SelfWeight], stocks, MaterialQuantities.Density);
    }
}
