using DesignCheck.Mechanics.Numerics;
using DesignCheck.Mechanics.Sections;
using DesignCheck.Mechanics.Stability;
using DesignCheck.Mechanics.Stress;
using DesignCheck.Mechanics.Tipping;

namespace DesignCheck.Engine.Kinds.Imported;

/// <summary>The forces of one combination along a member, as straight lines between its stations and those that its shear forces add.</summary>
internal sealed class StationDiagram
{
    // As a share of the length. Forces at a joint's face are exported a little inside the member.
    private const double NearEnd = 0.1;

    // As a share of the largest moment: what an export leaves of none, as at a pinned end.
    private const double Rounding = 1e-3;

    private readonly ImportedMember member;
    private readonly List<LoadedStation> stations;

    /// <summary>Null for one diagram, and if its stations do not reach both ends.</summary>
    private readonly Envelope? envelope;

    public StationDiagram(ImportedMember member, ImportedCombination combination)
    {
        this.member = member;
        stations = [.. combination.Stations.OrderBy(station => station.At)];
        var reachesEnds = stations[0].At <= NearEnd * member.Length && stations[^1].At >= (1 - NearEnd) * member.Length;
        IsWhole = reachesEnds && combination.Envelope is null;
        envelope = reachesEnds ? combination.Envelope : null;
    }

    /// <summary>Whether its stations reach both ends, and so show its shape.</summary>
    public bool IsWhole { get; }

    private Section Section => member.Stock.Section;

    /// <summary>None if it lies flat, since they then hold its strong direction.</summary>
    private List<LineHold> BracesAgainstTipping => Section.IsStrongAlongY ? member.Braces ?? [] : [];

    /// <summary>Between forks. Whatever bends the diagram at a station is taken to push on a face, which is the worse.</summary>
    public TippingLine Line(TwistingMember twisting, bool strong = true)
    {
        var section = new ThinWalledSection(twisting, side: 1);
        var parts = IsWhole ? Parts(FilledStations.Of(stations), section, strong) : [Uniform(section, strong)];
        return LineOf(parts, BracesAgainstTipping, Kinks(parts));
    }

    /// <summary>
    /// An envelope's largest moment all along, under the worst loads that it shows. Where its moments take both signs, a
    /// brace on one flange does not count. Null if it is no envelope, or it matters which way up its section is.
    /// </summary>
    public TippingLine? EnvelopeLine(TwistingMember twisting)
    {
        var moments = stations.ConvertAll(station => Moment(station.Forces));
        var reverses = Math.Min(moments.Max(), -moments.Min()) > Rounding * moments.Max(Math.Abs);
        if (envelope is null || (reverses && Section.Monosymmetry != 0))
            return null;
        var section = new ThinWalledSection(twisting, side: 1);
        var byOutlines = envelope.Outlines.Select(outline =>
            Kinks(Parts(FilledStations.Of(outline), section, strong: true))
        );
        var height = Math.Max(section.Top, -section.Bottom);
        var byShear = envelope
            .Loads(Section.IsStrongAlongY)
            .Select(load => new RaisedForce(load.At, load.Force * height));
        var braces = BracesAgainstTipping.Where(brace => !reverses || brace.Holds.HasFlag(Holds.Twist));
        return LineOf([Uniform(section, strong: true)], braces, byOutlines.Append(byShear).MaxBy(WorkInHalfWave)!);
    }

    public TippingLine WithEveryBrace(TippingLine line) => line with { Holds = [.. line.Holds.Union(member.Braces!)] };

    /// <summary>Positive where it compresses the top.</summary>
    public double Moment(in Forces forces, bool strong = true) =>
        Section.IsStrongAlongY == strong ? forces.MomentY : forces.MomentZ;

    private static IEnumerable<RaisedForce> Kinks(List<LinePart> parts) => parts.Zip(parts.Skip(1), (before, after) =>
        {
            var downwards = before.Moment.Derivative().At(0) - after.Moment.Derivative().At(0);
            return new RaisedForce(after.Start, downwards * (downwards > 0 ? after.Section.Top : after.Section.Bottom));
        });

    private double WorkInHalfWave(IEnumerable<RaisedForce> forces) =>
        forces.Sum(force => force.Work * Math.Pow(Math.Sin(Math.PI * force.At / member.Length), 2));

    private TippingLine LineOf(List<LinePart> parts, IEnumerable<LineHold> braces, IEnumerable<RaisedForce> forces) =>
        new(parts, [new LineHold(0, Holds.Fork), new LineHold(member.Length, Holds.Fork), .. braces])
        {
            Forces = [.. forces],
        };

    private LinePart Uniform(ThinWalledSection section, bool strong) =>
        new(
            0,
            member.Length,
            section,
            new Polynomial(stations.Select(station => Moment(station.Forces, strong)).MaxBy(Math.Abs)),
            new Polynomial(stations.Min(station => station.Forces.Axial))
        );

    private List<LinePart> Parts(List<LoadedStation> along, ThinWalledSection section, bool strong)
    {
        List<LoadedStation> all = [along[0] with { At = 0 }, .. along, along[^1] with { At = member.Length }];
        return
        [
            .. all.Zip(all.Skip(1))
                .Where(pair => pair.Second.At > pair.First.At)
                .Select(pair =>
                {
                    var (start, end) = pair;
                    Polynomial Between(double first, double second) =>
                        new(first, (second - first) / (end.At - start.At));
                    return new LinePart(
                        start.At,
                        end.At,
                        section,
                        Between(Moment(start.Forces, strong), Moment(end.Forces, strong)),
                        Between(start.Forces.Axial, end.Forces.Axial)
                    );
                }),
        ];
    }
}
