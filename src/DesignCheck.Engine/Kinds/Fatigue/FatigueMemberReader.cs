using DesignCheck.Engine.Catalogs;
using DesignCheck.Engine.Schema;
using DesignCheck.Formulas.Units;
using DesignCheck.Mechanics.Fatigue;
using DesignCheck.Mechanics.Sections;

namespace DesignCheck.Engine.Kinds.Fatigue;

/// <summary>The keys of a fatigue member, and the mistakes that can be made with them.</summary>
internal static class FatigueMemberReader
{
    private static readonly SwingKey Stress = new("stress", Measure.Stress, "nominal");
    private static readonly SwingKey Shear = new("shear_stress", Measure.Stress, "nominal");
    private static readonly SwingKey Axial = new("axial_force", Measure.Force, "on the section");
    private static readonly SwingKey Moment = new("bending_moment", Measure.Moment, "on the section");
    private static readonly SwingKey Torque = new("torque", Measure.Moment, "on the section");
    private static readonly Key Rotating = Key.Flag("rotating", "it turns, so the moment is fully reversed");
    private static readonly Key Loading = new(
        "loading",
        OptionForm.Of<LoadType>(),
        "what causes a stress, spectrum or history; by default bending"
    );
    private static readonly Key NotchKey = Key.Map("notch", "applies to amplitude and mean alike", NotchFactors.Keys);

    private static readonly Key[] StressKeys = [Stress.Key, Shear.Key];
    private static readonly Key[] ForceKeys = [Axial.Key, Moment.Key, Torque.Key];
    private static readonly Key[] VariableKeys = [VariableLoad.Spectrum, LoadHistory.Key];
    private static readonly Key[][] SortsOfLoading =
    [
        StressKeys,
        ForceKeys,
        [VariableLoad.Spectrum],
        [LoadHistory.Key],
    ];

    public static readonly Key[] Keys =
    [
        Spec.SectionKey,
        .. StressKeys,
        .. ForceKeys,
        Rotating,
        .. VariableKeys,
        VariableLoad.Repeats,
        Loading,
        NotchKey,
        FatigueKeys.OfMember,
    ];

    public static FatigueMember? Read(Spec spec)
    {
        var root = spec.Root;
        var named = spec.MaterialOf(root);
        var stock = spec.StockOf(root);
        var material = stock?.Material ?? named;
        var block = new FatigueBlock(root[FatigueKeys.OfMember]);
        block.RefuseAboveUltimate(material);
        RefuseSecondLoading(root);
        CheckKeysSuitLoading(root);
        CheckSection(root, stock?.Section);
        NotchFactors.Check(root[NotchKey]);
        var member = WithLoads(new FatigueMember(material ?? Material.None, stock, block, root[NotchKey]), spec);
        if (member.Rotates && Math.Abs(member.Moment.Mean) > 0)
            root[Moment.Key]
                .Error("in a rotating part the moment is fully reversed, so it has no mean; give it as {amplitude: …}");
        return spec.Log.Failed ? null : member;
    }

    private static FatigueMember WithLoads(FatigueMember member, Spec spec)
    {
        var root = spec.Root;
        return member with
        {
            Variable = root.HasAny(VariableKeys) ? new VariableLoad(spec) : null,
            Stress = Stress.Read(root),
            Shear = Shear.Read(root),
            Axial = Axial.Read(root),
            Moment = Moment.Read(root),
            Torque = Torque.Read(root),
            Cause = root[Loading].Or(LoadType.Bending),
            IsGivenForces = root.HasAny(ForceKeys),
            Rotates = root[Rotating].IsTrue,
        };
    }

    private static void RefuseSecondLoading(Field root)
    {
        var given = Array.FindAll(SortsOfLoading, keys => root.HasAny(keys));
        foreach (var keys in given.Skip(1))
        {
            var first = given[0].First(key => root[key].IsGiven);
            root.Refuse($"give one kind of loading; '{first.Name}' is given too", keys);
        }
    }

    private static void CheckKeysSuitLoading(Field root)
    {
        if (root.HasAny(ForceKeys))
        {
            root.Require(Spec.SectionKey, "forces need a section to give stresses");
            root.Refuse("this says what causes a stress, spectrum or history; forces say it themselves", Loading);
        }
        if (root.HasAny(VariableKeys))
            root[FatigueKeys.OfMember]
                .Refuse("a spectrum or history has its own cycles; multiply them with 'repeats'", FatigueKeys.Cycles);
        else
            root.Refuse(
                "this multiplies a spectrum or history; for a constant amplitude give fatigue.cycles",
                VariableLoad.Repeats
            );
        if (root[Stress.Key].IsGiven && root[Loading].Text == "torsion")
            root.Refuse("with 'loading: torsion' the stress is the shear stress already", Shear.Key);
    }

    private static void CheckSection(Field root, Section? section)
    {
        if (section is null)
            return;
        if (root[Rotating].IsTrue && !section.IsRound)
            root[Spec.SectionKey].Error("a rotating part needs a round section");
        else if (section.IsLayered)
            root[Spec.SectionKey].Error("fatigue of a layered section is not covered");
    }
}
