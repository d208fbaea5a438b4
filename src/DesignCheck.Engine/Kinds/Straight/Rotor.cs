using DesignCheck.Engine.Kinds.Fatigue;
using DesignCheck.Engine.Kinds.Structural;
using DesignCheck.Engine.Schema;

namespace DesignCheck.Engine.Kinds.Straight;

/// <param name="Source">Absent for a step that declares no notch.</param>
internal sealed record ShaftNotch(string Name, double At, Field Source)
{
    public bool IsDeclared => Source.IsGiven;
}

/// <summary>A mass that a shaft carries, for its inertia alone.</summary>
internal sealed record Disc(double At, double Mass);

/// <summary>What a shaft's spec adds to a straight member: its speed, its discs, its notches and its fatigue data.</summary>
/// <param name="Speed">NaN if it does not turn.</param>
internal sealed record Rotor(double Speed, FatigueBlock Fatigue, List<Disc> Discs, List<ShaftNotch> Notches)
{
    private const string Shoulder = "shoulder";

    public bool Turns => !double.IsNaN(Speed);

    public static Rotor Read(Spec spec, StraightMember line)
    {
        var root = spec.Root;
        var fatigue = new FatigueBlock(root[FatigueKeys.OfShaft]);
        if (!root[StraightKeys.Speed].IsGiven)
            root.Refuse("fatigue is checked only for a shaft that turns; give its 'speed'", FatigueKeys.OfShaft);
        foreach (var stock in line.Stocks)
            fatigue.RefuseAboveUltimate(stock.Start.Material);
        var discs = root[StraightKeys.Masses].Items.Select(item => ReadDisc(item, line)).ToList();
        return new Rotor(root[StraightKeys.Speed].Number, fatigue, discs, ReadNotches(spec, line));
    }

    private static Disc ReadDisc(Field item, StraightMember line) =>
        new(line.Position(item[StraightKeys.RequiredAt]), item[StructuralKeys.Mass].Number);

    /// <summary>Those that are declared, and then each step that none of them describes.</summary>
    private static List<ShaftNotch> ReadNotches(Spec spec, StraightMember line)
    {
        var steps = line.Steps();
        var declared = ReadDeclaredNotches(spec, line, steps);
        var undeclared = steps
            .Where(x => !declared.Exists(notch => DescribesStep(notch, x)))
            .Select(x => new ShaftNotch(line.StepName(x), x, Field.Absent));
        return [.. declared, .. undeclared];
    }

    private static List<ShaftNotch> ReadDeclaredNotches(Spec spec, StraightMember line, List<double> steps)
    {
        var notches = new List<ShaftNotch>();
        var names = new Names<bool>();
        foreach (var item in spec.Root[StraightKeys.Notches].Items)
        {
            if (item[StructuralKeys.RequiredName].Text is not { } name)
                continue;
            NotchFactors.Check(item);
            var x = line.Position(item[StraightKeys.RequiredAt]);
            notches.Add(new ShaftNotch(name, x, item));
            names.Add(name, true, item[StructuralKeys.RequiredName]);
            if (item[NotchFactors.Type].Text == Shoulder && !spec.Log.Failed && !steps.Contains(x))
                item[StraightKeys.RequiredAt]
                    .Error("a shoulder lies where the diameter steps, and it does not step here");
        }
        return notches;
    }

    /// <summary>A keyseat or a groove at a step leaves the step's own corner undescribed.</summary>
    private static bool DescribesStep(ShaftNotch notch, double x) =>
        notch.At == x && notch.Source[NotchFactors.Type].Text is null or Shoulder;
}
