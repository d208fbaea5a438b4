using DesignCheck.Engine.Kinds.Structural;
using DesignCheck.Engine.Quantities;
using DesignCheck.Mechanics.Structures;
using K = DesignCheck.Engine.Kinds.Frameworks.FrameworkKeys;
using S = DesignCheck.Engine.Kinds.Structural.StructuralKeys;

namespace DesignCheck.Engine.Kinds.Frameworks;

/// <summary>Trusses and frames, which differ in what their members are by default.</summary>
internal sealed class FrameworkKind : ClosureKind
{
    private readonly MemberType usual;

    private FrameworkKind(string name, string summary, MemberType usual)
        : base(
            name,
            summary,
            K.All,
            [.. FrameworkResults.Quantities, .. StressScan.Quantities, .. ModelSolver.Quantities]
        ) => this.usual = usual;

    public static Kind Truss() =>
        new FrameworkKind("truss", "Pin-jointed bars, in a plane or in space.", MemberType.Bar);

    public static Kind Frame() =>
        new FrameworkKind("frame", "Rigidly jointed members, in a plane or in space.", MemberType.Beam);

    public override SiteType[] SiteTypes => [Sites.StressPoints, Sites.Members, Sites.Walls, Sites.Joints];

    public override IReadOnlyList<ModeDeclaration> Modes { get; } =
    [
        .. MemberModes.OfAnyMember,
        MemberModes.SecondOrder,
        .. WholeStability.Modes,
        MemberModes.SmallDeflections,
        CommonModes.SteadyLoads,
        MemberModes.AtRest,
        CommonModes.Connections,
        ModeDeclaration.Never(FailureMode.Links, "It has none."),
        .. MemberModes.BeyondBeams,
        .. CommonModes.Surroundings,
    ];

    public override Action<Analysis> Read(Spec spec)
    {
        var (root, framework) = (spec.Root, new Framework(spec, usual));
        var reader = new FrameworkLoads(framework);
        var (loads, combinations) = (reader.Read(root[K.Loads]), Combinations.Read(root, root[K.Loads].Items));
        var unitLoads = S.ReadUnitLoads(root[K.UnitLoads], (item, force) =>
            reader.OnNode(item[K.RequiredNode], force, item)
        );
        S.CheckPlastic(root[S.Plastic], framework.Stocks, loads);
        return analysis =>
        {
            var structure = new Structure(
                framework.Points,
                framework.Members,
                framework.Supports,
                framework.IsPlane ? Freedoms.InPlane : Freedoms.All
            )
            {
                ShearDeformation = root[S.ShearDeformation].IsTrue,
            };
            var model = new StructuralModel(
                structure,
                framework.Stocks,
                loads,
                combinations,
                unitLoads,
                root[S.Plastic].IsTrue,
                (member, _) => framework.MemberNames[member]
            );
            LoadTable.Add(
                analysis,
                loads,
                load =>
                    load[K.Node].Or(load[K.RequiredNode]).Text is { } node ? $"node {node}"
                    : load[K.Member].Text is { } member ? $"member {member}"
                    : "all members",
                K.Node,
                K.RequiredNode,
                K.Member
            );
            analysis.HasLimits = root[K.Limits].IsGiven;
            if (framework.IsPlane)
                analysis.Assume(
                    "The model is plane: it is taken to be held out of that plane at its supports and wherever members meet at an angle, and to buckle out of it only between those nodes."
                );
            if (framework.Members.Exists(member => member.Type is MemberType.Spring or MemberType.Rigid))
                analysis.LeftOutside[FailureMode.Links] = "The strength of springs and rigid members.";
            try
            {
                var solutions = new ModelSolver(model, analysis, actsAreApart: false).SolveAll().ToList();
                var results = new FrameworkResults(
                    spec,
                    framework,
                    model,
                    solutions,
                    usual == MemberType.Beam,
                    analysis
                );
                foreach (var solved in solutions)
                    results.Add(solved);
                results.Draw();
            }
            catch (MechanismException free)
            {
                var node = root[K.Nodes].Items[free.Node];
                node.Error(
                    $"the structure is a mechanism: node {node.Name} is free to {(free.Freedom < 3 ? "move along" : "turn about")} {"xyz"[free.Freedom % 3]}. Add a member or a support"
                );
            }
            catch (RigidConflictException)
            {
                root[K.Supports].Error("the settlements would deform a rigid member");
            }
        };
    }
}
