using DesignCheck.Engine.Catalogs;
using DesignCheck.Engine.Schema;
using DesignCheck.Formulas.Units;

namespace DesignCheck.Engine.Kinds.Vessels;

/// <summary>Reads one flange, and reports sizes that cannot be built.</summary>
internal sealed class FlangeReader(Spec spec, Field map)
{
    // A hexagon nut is 1.5 diameters across its flats, or more (ASME B18.2.2).
    private const double AcrossNut = 1.5;

    /// <param name="seats">By name, the parts and the nozzles.</param>
    public Flange Read(string name, Names<FlangeSeat> seats)
    {
        var rating = map[FlangeKeys.Rating];
        var seat = SeatOf(seats, rating.IsGiven);
        if (rating.IsGiven)
            map.Refuse("a flange with a 'rating' needs no sizes", FlangeKeys.OfDesign);
        var design = rating.IsGiven ? null : ReadDesign(seat.Corrosion);
        if (design?.Outer <= seat.Bore)
            map[FlangeKeys.Outer]
                .Error(
                    $"this fits inside what it is on, whose bore is {spec.Show(seat.Bore, Measure.Length)}; a flange on an opening names its nozzle as its 'part'"
                );
        var material = spec.MaterialOf(map)?.At(design?.Thickness ?? double.NaN) ?? Material.None;
        return new(name, material, rating.Number, design)
        {
            NeckMaterial = seat.Material,
            StaticHead = seat.StaticHead,
            Corrosion = seat.Corrosion,
            IsLoaded = seat.IsLoaded,
        };
    }

    /// <summary>One that names no part takes the worst of them all, but a rated one is taken as a nozzle's, if any is listed.</summary>
    private FlangeSeat SeatOf(Names<FlangeSeat> seats, bool isRated)
    {
        var named = map[FlangeKeys.Part];
        if (named.IsGiven && seats.TryFind(named.Text, named, "part or nozzle", out var seat))
            return seat;
        var all = seats.Values.DefaultIfEmpty(new(Material.None, 0, 0, IsLoaded: false)).ToList();
        return new(
            all.Select(each => each.Material).MinBy(material => material[MaterialQuantities.AllowableStress])!,
            all.Max(each => each.Corrosion),
            all.Max(each => each.StaticHead),
            !(isRated && all.Exists(each => each.IsNozzle)) && all.Exists(each => each.IsLoaded)
        );
    }

    private FlangeDesign ReadDesign(double corrosion)
    {
        const string Unless = "a flange with no 'rating' is calculated";
        var isLoose = map.Require(FlangeKeys.Type, Unless).Text == "loose";
        var hub = isLoose
            ? map[FlangeKeys.Hub]
            : map.Require(FlangeKeys.Hub, "an integral flange has one, if only its neck's wall");

        var design = new FlangeDesign(
            isLoose,
            map.Require(FlangeKeys.Outer, Unless).Number,
            map.Require(FlangeKeys.Bore, Unless).Number,
            map.Require(FlangeKeys.BoltCircle, Unless).Number,
            map.Require(FlangeKeys.Thickness, Unless).Number,
            hub.IsGiven ? ReadHub(hub, isLoose ? 0 : corrosion) : null,
            ReadGasket(map.Require(FlangeKeys.Gasket, Unless)),
            ReadBolts(map.Require(FlangeKeys.Bolts, Unless))
        )
        {
            AmbientAllowable = map[FlangeKeys.Ambient].Number,
        };
        CheckFit(design);
        return design;
    }

    private static FlangeHub ReadHub(Field hub, double corrosion)
    {
        var read = new FlangeHub(
            hub[FlangeKeys.HubSmall].Number,
            hub[FlangeKeys.HubLarge].Number,
            hub[FlangeKeys.HubLength].Number
        );
        if (read.Small <= corrosion)
            hub[FlangeKeys.HubSmall].Error("corrosion takes the whole hub");
        if (read.Large < read.Small)
            hub[FlangeKeys.HubLarge].Error("this cannot be less than the small end");
        if (read.Large > read.Small && read.Length == 0)
            hub[FlangeKeys.HubLength].Error("a tapered hub needs a length");
        return read;
    }

    private static Gasket ReadGasket(Field gasket)
    {
        var inner = gasket[FlangeKeys.GasketInner].Number;
        var outer = gasket[FlangeKeys.GasketOuter].Number;
        if (outer <= inner)
            gasket[FlangeKeys.GasketOuter].Error("this must be more than the inner_diameter");
        var halfWidth = (outer - inner) / 4;
        return new(
            inner,
            outer,
            gasket[FlangeKeys.GasketFactor].Number,
            gasket[FlangeKeys.SeatingStress].Number,
            gasket[FlangeKeys.BasicWidth].Or(halfWidth),
            gasket[FlangeKeys.RibArea].Or(0)
        );
    }

    private static Bolts ReadBolts(Field bolts)
    {
        var count = bolts[FlangeKeys.BoltCount];
        var diameter = bolts[FlangeKeys.BoltDiameter].Number;
        var area = bolts[FlangeKeys.RootArea];
        var allowable = bolts[FlangeKeys.BoltStress].Number;
        if (count.Number % 1 > 0)
            count.Error("this must be a whole number");
        if (area.Number > Math.PI * diameter * diameter / 4)
            area.Error("this is more than the whole section of one bolt");
        return new(count.Number, diameter, area.Number, allowable, bolts[FlangeKeys.Ambient].Or(allowable));
    }

    private void CheckFit(FlangeDesign design)
    {
        var insideBolts = design.BoltCircle - design.Bolts.Diameter;
        var gasket = map[FlangeKeys.Gasket][FlangeKeys.GasketOuter];
        if (design.BoltCircle + design.Bolts.Diameter > design.Outer)
            map[FlangeKeys.BoltCircle].Error("the bolts reach beyond the outer_diameter");
        if (design.Bolts.Count * AcrossNut * design.Bolts.Diameter > Math.PI * design.BoltCircle)
            map[FlangeKeys.Bolts][FlangeKeys.BoltCount].Error("so many nuts do not fit on the bolt_circle");
        if (design.Bore + (2 * (design.Hub?.Large ?? 0)) > insideBolts)
            map[FlangeKeys.BoltCircle].Error("the bolts cut the bore or the hub");
        if (design.Gasket.Outer > insideBolts)
            gasket.Error(
                $"the gasket must lie inside the bolts, within {spec.Show(insideBolts, Measure.Length)}; a full-face gasket is not covered"
            );
        if (design.Gasket.Outer <= design.Bore)
            gasket.Error("the gasket lies inside the bore");
    }
}

/// <summary>What a flange takes from the part or the nozzle that it is on.</summary>
internal sealed record FlangeSeat(Material Material, double Corrosion, double StaticHead, bool IsLoaded)
{
    public bool IsNozzle { get; init; }

    /// <summary>Of a cylinder or a neck; else 0.</summary>
    public double Bore { get; init; }
}
