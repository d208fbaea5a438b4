using DesignCheck.Engine.Schema;
using DesignCheck.Formulas.Units;
using DesignCheck.Mechanics.Structures;
using S = DesignCheck.Engine.Kinds.Structural.StructuralKeys;

namespace DesignCheck.Engine.Kinds.Frameworks;

/// <summary>The keys of trusses and frames.</summary>
internal static class FrameworkKeys
{
    public static readonly Freedoms[] SupportTypes = [Freedoms.All, Freedoms.Translations, Freedoms.Y];

    public static readonly Key Nodes = new Key(
            "nodes",
            new NamedForm(new ListForm(new NumberForm(Measure.Length))),
            "two coordinates each for a plane model, three for space"
        ).Required(),
        From = Key.Reference("from", "its start node").Required(),
        To = Key.Reference("to", "its end node").Required(),
        Type = new("type", OptionForm.Of<MemberType>(), "by default bar in a truss, and beam in a frame"),
        Stiffness = Key.Positive("stiffness", Measure.LineLoad, "of a spring"),
        Releases =
            new("releases", new ListForm(new OptionForm(["start", "end"])), "the ends that carry no bending moment"),
        Roll = Key.Number(
            "roll",
            Measure.Angle,
            "turns the section about the member; without it, its height lies in the vertical plane, or along x in a vertical member"
        ),
        Unbraced = Key.AtLeast(
            "unbraced_length",
            Measure.Length,
            0,
            "of its compression flange, and where longer, in buckling out of plane; by default the distance between braces, and twice that in a cantilever"
        ),
        Members = Key.ListOf(
                "members",
                "section and material default to the component's",
                S.Name,
                From,
                To,
                Type,
                Spec.SectionKey,
                Spec.MaterialKey,
                Stiffness,
                Releases,
                Roll,
                Unbraced
            )
            .Required(),
        Apart =
            new(
                "apart",
                new ListForm(Form.Name),
                "nodes that lie on a member or on another node, and are meant not to be joined to it"
            ),
        Node = Key.Reference("node", "the node's name"),
        RequiredNode = Node.Required(),
        Member = Key.Reference(
            "member",
            "the member's name; without it, a temperature change or self-weight acts on all"
        ),
        SupportType = Key.Option(
            "type",
            "fixed holds all six; pin the translations; roller y",
            "fixed",
            "pin",
            "roller"
        ),
        Supports = Key.ListOf("supports", "what holds it", RequiredNode, SupportType, S.Fix, S.Springs, S.Settlement),
        Impact = S.Impact(RequiredNode),
        Loads = Key.ListOf(
            "loads",
            "on nodes, or on members per member length; all in global axes",
            [Node, .. S.Forces, Member, .. S.Lines, S.Heating, S.Misfit, S.SelfWeight, Impact, Combinations.CaseKey]
        ),
        Displacement = Key.Positive("displacement", Measure.Length, "of any point of any member"),
        Limits = Key.Map("limits", "checked under the service combinations, whatever the packs", Displacement),
        UnitLoads = S.UnitLoads(RequiredNode);

    public static readonly Key[] All =
    [
        Nodes,
        Members,
        Apart,
        Spec.SectionKey,
        Supports,
        Loads,
        Combinations.Key,
        Limits,
        UnitLoads,
        S.ShearDeformation,
        S.Plastic,
    ];
}
