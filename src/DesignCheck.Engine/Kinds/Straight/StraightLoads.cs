using DesignCheck.Engine.Catalogs;
using DesignCheck.Engine.Kinds.Machine;
using DesignCheck.Engine.Kinds.Structural;
using DesignCheck.Engine.Schema;
using DesignCheck.Formulas.Units;
using DesignCheck.Mechanics.Numerics;
using DesignCheck.Mechanics.Structures;

namespace DesignCheck.Engine.Kinds.Straight;

/// <summary>Reads the loads on a straight member.</summary>
/// <param name="speed">Turns a power into a torque.</param>
internal sealed class StraightLoads(StraightMember line, Field speed, bool isBraced)
{
    private const int MostAxles = 24;

    // As a share of the length: clear of rounding.
    private const double Clear = 1e-9;

    private static readonly Key[] AtPoint =
    [
        .. StructuralKeys.Forces,
        StraightKeys.Torque,
        StraightKeys.Power,
        Drive.Gear,
        Drive.Pulley,
    ];
    private static readonly Key[] OverLength =
    [
        .. StraightKeys.Lines,
        StructuralKeys.Heating,
        StructuralKeys.Gradient,
        StructuralKeys.Misfit,
    ];
    private static readonly Key[] AnyContent =
    [
        .. AtPoint,
        .. OverLength,
        StructuralKeys.SelfWeight,
        StraightKeys.Impact,
        StraightKeys.At,
        StraightKeys.From,
        StraightKeys.To,
    ];

    public List<LoadEntry> Read(Field list) => [.. list.Items.Select(ReadEntry).Where(entry => !entry.IsEmpty)];

    private static bool HasEnds(Field item) => item.HasAny(StraightKeys.From, StraightKeys.To);

    private static void CheckExtent(Field item, double from, double to)
    {
        if (from >= to)
            item[StraightKeys.To].Or(item[StraightKeys.From]).Error("'from' must lie before 'to'");
        if (item.HasAny(AtPoint) && !HasEnds(item))
            item.Refuse(
                "give a distributed load as an entry of its own; it would not start at this position",
                StraightKeys.At
            );
    }

    private LoadEntry ReadEntry(Field item)
    {
        if (item[StraightKeys.Moving].IsGiven)
            return new LoadEntry(item, []) { Train = ReadTrain(item) };
        var loads = new List<Load>(1);
        if (item.HasAny(AtPoint))
            loads.Add(ReadPointLoad(item));
        else if (item.IsSound)
            item.Refuse(
                "this belongs to a force or a moment, and there is none; a distributed load takes 'from' and 'to'",
                StraightKeys.At
            );

        if (item.HasAny(OverLength))
            AddDistributed(item, loads);
        else if (item.IsSound)
            item.Refuse("this belongs to a distributed load, and there is none", StraightKeys.From, StraightKeys.To);

        if (item[StructuralKeys.SelfWeight].IsTrue)
            AddSelfWeight(item[StructuralKeys.SelfWeight], loads);
        if (item.IsMap && item.IsSound && !item.HasAny(AnyContent))
            item.Error("this load is empty");
        var impact = item[StraightKeys.Impact];
        return LoadEntry.AtItsLevel(item, loads, impact.IsMap ? ReadStrike(impact) : null, isBraced);
    }

    private Train ReadTrain(Field item)
    {
        item.Refuse(
            "give a load that stands still as an entry of its own",
            [.. AtPoint, .. OverLength, StructuralKeys.SelfWeight, StraightKeys.Impact, StraightKeys.At]
        );
        var list = item[StraightKeys.Moving];
        if (
            list.Items.Length is 0 or > MostAxles
            || list.Items.Any(axle => axle.IsSound && !axle.HasAny(StructuralKeys.Forces))
        )
            list.Error($"give from 1 to {MostAxles} axles, each with its force");
        var axles = Array.ConvertAll(list.Items, axle => new Axle(
            axle[StraightKeys.Offset].Or(0),
            LoadFields.ReadVector(axle, StructuralKeys.Forces)
        ));
        var rear = axles.Select(axle => axle.Offset).DefaultIfEmpty().Min();
        var front = axles.Select(axle => axle.Offset).DefaultIfEmpty().Max();

        // Without stops it starts and ends just clear of the member.
        var first = HasEnds(item) ? PositionOr(item[StraightKeys.From], 0) - rear : -front - (Clear * line.Length);
        var last = HasEnds(item)
            ? PositionOr(item[StraightKeys.To], line.Length) - front
            : line.Length - rear + (Clear * line.Length);
        if (first > last + (Clear * line.Length))
            list.Error("these axles do not fit between 'from' and 'to'");
        var level = BraceKeys.ReadLevel(item, isBraced);
        return new Train(axles, first, Math.Max(first, last), line.Length, (x, force) =>
            SkewLine.Turned(line.LoadAt(x, force), line.Axes) with
            {
                Level = level,
            }
        )
        {
            BearingLength = item[StraightKeys.BearingLength].Number,
            Show = line.ShowRoughly,
        };
    }

    private Load ReadPointLoad(Field item)
    {
        var x = line.Position(item.Require(StraightKeys.At, "a force or a moment acts at a position"));
        var torque = ReadTorque(item);
        if (line.Hinges.Contains(x))
            item.Refuse(
                "a couple at a hinge could act on either side; move it a little to the one that it acts on",
                StructuralKeys.Forces[Freedom.Ry],
                StructuralKeys.Forces[Freedom.Rz],
                Drive.Gear
            );
        var forces = LoadFields.ReadVector(item, StructuralKeys.Forces);
        var drive = Drive.ForcesOf(item, torque + forces.Rx, isNearStart: x < line.Length / 2);
        return line.LoadAt(x, forces + drive + (torque * Vector6.Unit(Freedom.Rx)));
    }

    private double ReadTorque(Field item)
    {
        var torque = item[StraightKeys.Torque];
        var power = item[StraightKeys.Power];
        if (!speed.IsGiven)
            power.Error("power gives a torque only with a shaft's 'speed'");
        if (torque.IsGiven)
            item.Refuse("'torque' is 'mx'; give one of them", StructuralKeys.Forces[Freedom.Rx]);
        var fromPower = power.IsGiven ? power.Number / speed.Number : 0;
        return torque.Or(0) + fromPower;
    }

    private Strike ReadStrike(Field impact) =>
        LoadFields.ReadStrike(impact, force => line.LoadAt(line.Position(impact[StraightKeys.RequiredAt]), force));

    private void AddSelfWeight(Field flag, List<Load> loads)
    {
        StockChecks.RequireProperty(flag, line.Stocks.Select(stock => stock.Start), MaterialQuantities.Density);
        foreach (var member in line.MembersOver(0, line.Length))
            loads.Add(new Weight(member, new Vector3D(0, -UnitTable.Gravity, 0)));
    }

    /// <summary>Each member of the structure that a load reaches gets the whole of it, and takes its own part.</summary>
    private void AddDistributed(Field item, List<Load> loads)
    {
        var from = PositionOr(item[StraightKeys.From], 0);
        var to = PositionOr(item[StraightKeys.To], line.Length);
        CheckExtent(item, from, to);
        var heating = item[StructuralKeys.Heating];
        if (heating.IsGiven)
            StockChecks.RequireProperty(heating, StocksBetween(from, to), MaterialQuantities.Expansion);
        var gradient = item[StructuralKeys.Gradient];
        StockChecks.CheckGradient(gradient, StocksBetween(from, to));
        var intensity = LoadFields.ReadLine(item, StraightKeys.Lines);
        var misfitStrain = item[StructuralKeys.Misfit].Or(0) / (to - from);
        foreach (var member in line.MembersOver(from, to))
        {
            if (item.HasAny(StraightKeys.Lines))
                loads.Add(new LineLoad(member, from, to, intensity.Start, intensity.End));
            if (item.HasAny(StructuralKeys.Heating, StructuralKeys.Gradient, StructuralKeys.Misfit))
                loads.Add(new FreeStrain(member, from, to, heating.Or(0), misfitStrain) { Gradient = gradient.Or(0) });
        }
    }

    private double PositionOr(Field field, double otherwise) => field.IsGiven ? line.Position(field) : otherwise;

    private IEnumerable<Stock> StocksBetween(double from, double to) =>
        line
            .Segments.Where(segment => segment.End > from && segment.Start < to)
            .Select(segment => line.Stocks[segment.Index].Start);
}
