using DesignCheck.Engine.Catalogs;
using DesignCheck.Engine.Quantities;

namespace DesignCheck.Engine.Kinds.Vessels;

/// <summary>Gives one case its sites: the parts, nozzles, flanges and saddles.</summary>
internal sealed class VesselSites(Vessel vessel, PressureCase pressures, Case result)
{
    /// <param name="values">Its stresses.</param>
    public void AddPart(VesselPart part, Values values)
    {
        SetPart(values, part);
        if (part.Attachment is { } attachment)
            SetAttachment(values, attachment);
        Add(PartQuantities.Parts, values, part.Name, part.Material);
    }

    public void AddFittings()
    {
        foreach (var nozzles in vessel.Nozzles.GroupBy(nozzle => nozzle.Part.Name))
            AddNozzles(nozzles.First().Part, [.. nozzles]);

        // A flange is judged once, for both pressures.
        foreach (var flange in pressures == vessel.Cases[0] ? vessel.Flanges.SelectMany(each => each.States) : [])
            AddFlange(flange);
        foreach (var part in vessel.Saddles is null ? [] : vessel.Parts)
        {
            // Zick's moments already carry the contents' weight.
            var values = SetPart(new Values(), vessel.StatesHead ? part : part with { StaticHead = 0 });
            SaddleQuantities.Set(values, vessel.Saddles!, vessel.Parts);
            Add(SaddleQuantities.OnSaddles, values, part.Name, part.Material);
        }
    }

    private static void SetAttachment(Values values, FlatAttachment attachment)
    {
        values.Set(PartQuantities.Attachment, attachment.Factor);
        if (attachment.Flange is { } flange)
            BoltingQuantities.Set(values, flange);
        if (attachment.Shell is { } shell)
        {
            values
                .Set(PartQuantities.ShellRadius, shell.Wall.Inner)
                .Set(PartQuantities.ShellThickness, shell.Wall.Thickness)
                .Set(PartQuantities.ShellAllowable, shell.Material[MaterialQuantities.AllowableStress]);
        }
    }

    private static void SetDimensions(Values values, VesselPart part) =>
        values
            .Set(PartQuantities.Shape, PartQuantities.Shape.Type.Options![(int)part.Shape])
            .Set(PartQuantities.InnerDiameter, part.InnerDiameter)
            .Set(PartQuantities.OuterDiameter, part.OuterDiameter)
            .Set(PartQuantities.IsByOutside, part.Size.IsOutside)
            .Set(PartQuantities.Thickness, part.Thickness)
            .Set(PartQuantities.Corrosion, part.Corrosion)
            .Set(PartQuantities.Length, part.Length)
            .Set(PartQuantities.AxisRatio, part.AxisRatio)
            .Set(PartQuantities.CrownRadius, part.Crown)
            .Set(PartQuantities.KnuckleRadius, part.Knuckle)
            .Set(PartQuantities.HalfAngle, part.HalfAngle)
            .Set(PartQuantities.JointEfficiency, part.JointEfficiency)
            .Set(PartQuantities.GirthEfficiency, part.GirthEfficiency);

    private void AddNozzles(VesselPart part, Nozzle[] nozzles)
    {
        // UG-37(a) finds the wall that an opening takes away for a seamless part.
        var seamless = SetPart(new Values(), part with { JointEfficiency = 1, GirthEfficiency = 1 });
        var wall =
            pressures.External > 0
                ? CollapseShape.Of(part, vessel).ThicknessFor(pressures.External, part.Material.Chart)
                : 0;
        foreach (var nozzle in nozzles)
        {
            var values = new Values();
            NozzleQuantities.Set(values, nozzle, vessel);
            if (pressures.External > 0)
                NozzleQuantities.SetExternal(values, nozzle, pressures.External, wall);
            foreach (var (quantity, value) in seamless.Plain)
                values.Set(quantity, value);
            Add(NozzleQuantities.Nozzles, values, nozzle.Name, part.Material);
        }
    }

    private void AddFlange(Flange flange)
    {
        var values = new Values()
            .Set(PartQuantities.Pressure, pressures.Gas)
            .Set(PartQuantities.External, vessel.Cases.Max(each => each.External));
        FlangeQuantities.Set(values, flange);
        Add(FlangeQuantities.Flanges, values, flange.Name, flange.Material);
    }

    private Values SetPart(Values values, VesselPart part)
    {
        SetDimensions(values, part);
        values
            .Set(PartQuantities.Pressure, pressures.Gas)
            .Set(PartQuantities.StaticHead, pressures.HeadOn(part))
            .Set(PartQuantities.External, pressures.External)
            .Set(PartQuantities.AxialForce, part.Loads.Axial)
            .Set(PartQuantities.AxialCompression, part.AxialCompression)
            .Set(PartQuantities.OverallLength, vessel.OverallLength)
            .Set(PartQuantities.Torque, part.Loads.Torque)
            .Set(PartQuantities.Moment, part.Loads.MomentY)
            .Set(PartQuantities.IsUtility, vessel.IsUtility)
            .Set(PartQuantities.IsJoined, vessel.Parts.Length > 1);
        CollapseQuantities.Set(values, part, vessel, pressures.External);
        return values;
    }

    private void Add(SiteType type, Values values, string name, Material material) =>
        result.Add(type, new PlainSite(values) { Name = name, Material = material });
}
