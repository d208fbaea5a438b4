using DesignCheck.Engine.Kinds.Structural;
using DesignCheck.Engine.Quantities;
using DesignCheck.Mechanics.Structures;

namespace DesignCheck.Engine.Kinds.Frameworks;

/// <summary>Trusses and frames, which differ in what their members are by default.</summary>
internal sealed class FrameworkKind : ClosureKind
{
    private readonly MemberType usual;

    private FrameworkKind(string name, string summary, MemberType usual)
        : base(
            name,
            summary,
            FrameworkKeys.All,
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
        var root = spec.Root;
        var framework = new Framework(spec, usual);
        var reader = new FrameworkLoads(framework);
        var loads = reader.Read(root[FrameworkKeys.Loads]);
        var combinations = Combinations.Read(root, root[FrameworkKeys.Loads].Items);
        var unitLoads = StructuralKeys.ReadUnitLoads(root[FrameworkKeys.UnitLoads], (item, force) =>
            reader.OnNode(item[FrameworkKeys.RequiredNode], force, item)
        );
        StructuralKeys.CheckPlastic(root[StructuralKeys.Plastic], framework.Stocks, loads);
        return analysis =>
        {
            var structure = new Structure(
                framework.Points,
                framework.Members,
                framework.Supports,
                framework.IsPlane ? Freedoms.InPlane : Freedoms.All
            )
            {
                ShearDeformation = root[StructuralKeys.ShearDeformation].IsTrue,
            };
            var model = new StructuralModel(
                structure,
                framework.Stocks,
                loads,
                combinations,
                unitLoads,
                root[StructuralKeys.Plastic].IsTrue,
                (member, _) => framework.MemberNames[member]
            );
            LoadTable.Add(
                analysis,
                loads,
                load =>
                    load[FrameworkKeys.Node].Or(load[FrameworkKeys.RequiredNode]).Text is { } node ? $"node {node}"
                    : load[FrameworkKeys.Member].Text is { } member ? $"member {member}"
                    : "all members",
                FrameworkKeys.Node,
                FrameworkKeys.RequiredNode,
                FrameworkKeys.Member
            );
            analysis.HasLimits = root[FrameworkKeys.Limits].IsGiven;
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
                var node = root[FrameworkKeys.Nodes].Items[free.Node];
                node.Error(
                    $"the structure is a mechanism: node {node.Name} is free to {(free.Freedom < 3 ? "move along" : "turn about")} {"xyz"[free.Freedom % 3]}. Add a member or a support"
                );
            }
            catch (RigidConflictException)
            {
                root[FrameworkKeys.Supports].Error("the settlements would deform a rigid member");
            }
        };
    }
}
