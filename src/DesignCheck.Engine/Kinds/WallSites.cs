using DesignCheck.Engine.Catalogs;
using DesignCheck.Engine.Quantities;
using DesignCheck.Engine.Schema;
using DesignCheck.Formulas.Units;
using DesignCheck.Mechanics.Sections;
using DesignCheck.Mechanics.Stress;

namespace DesignCheck.Engine.Kinds;

/// <summary>Gathers the stresses that can buckle the thin walls of a length of one stock.</summary>
internal sealed class WallSites(Stock stock)
{
    private static readonly Quantity Form = Quantity.Word(
        "wall_form",
        "how it is held",
        OptionForm.Of<WallForm>().Words
    );

    private static readonly Quantity Slenderness = new(
        "wall_slenderness",
        Measure.Number,
        "lambda",
        "clear width, or a tube's mean radius, over the thickness"
    );

    private static readonly Quantity Aspect = new(
        "wall_aspect",
        Measure.Number,
        "L_R",
        "for a tube, its length between braces over its radius"
    );

    private static readonly Quantity Compression = new(
        "wall_compression",
        Measure.Stress,
        "sigma_c",
        "uniform compression in it, or its equivalent in an outstand"
    );

    private static readonly Quantity Bending = new(
        "wall_bending",
        Measure.Stress,
        "sigma_b",
        "compression at its edge from bending in its own plane"
    );

    private static readonly Quantity Shear = new("wall_shear", Measure.Stress, "tau", "shear stress in it");

    private static readonly Quantity CoreModulus = new(
        "core_modulus",
        Measure.Stress,
        "E_core",
        "for a face, √(EG) of the core that it lies on"
    );

    public static readonly Quantity[] Quantities =
    [
        Form,
        Slenderness,
        Aspect,
        Compression,
        Bending,
        Shear,
        CoreModulus,
    ];

    private static readonly double[] FormCodes = Array.ConvertAll(
        [.. Form.Type.Options!],
        Formulas.Compiling.TextCodes.Of
    );

    private readonly ThinWall[] walls = stock.Section.Walls;
    private readonly WallStresses[] envelopes = new WallStresses[stock.Section.Walls.Length];

    public void Add(in Forces forces)
    {
        for (var i = 0; i < walls.Length; i++)
            envelopes[i] = envelopes[i].Envelope(walls[i].Under(forces));
    }

    /// <summary>One site for the walls of each name, which lie next to each other or alternate.</summary>
    /// <param name="length">Between the places where a tube is held round.</param>
    public void AddTo(Case result, string? name, Func<string>? place, double length)
    {
        for (var i = 0; i < walls.Length; i++)
        {
            if (FirstAlike(i) == i)
                result.Add(Sites.Walls, SiteOf(i, name, place, length));
        }
    }

    private PlainSite SiteOf(int index, string? name, Func<string>? place, double length)
    {
        var wall = walls[index];
        var values = ValuesOf(wall, EnvelopeOfAlike(index), length);
        return new PlainSite(values, () => place is null ? wall.Name : $"{place()}, {wall.Name}")
        {
            Name = name,
            Material = stock.MaterialOf(wall.Layer),
            Section = stock.CrossSection,
        };
    }

    /// <summary>Over a wall and the later ones of its name.</summary>
    private WallStresses EnvelopeOfAlike(int first)
    {
        var stresses = envelopes[first];
        for (var other = first + 1; other < walls.Length; other++)
        {
            if (walls[other].Name == walls[first].Name)
                stresses = stresses.Envelope(envelopes[other]);
        }

        return stresses;
    }

    private int FirstAlike(int index)
    {
        var first = 0;
        while (walls[first].Name != walls[index].Name)
            first++;
        return first;
    }

    private Values ValuesOf(ThinWall wall, WallStresses stresses, double length)
    {
        var values = new Values()
            .Set(Form, FormCodes[(int)wall.Form])
            .Set(Slenderness, wall.Slenderness)
            .Set(Compression, stresses.Compression)
            .Set(Bending, stresses.Bending)
            .Set(Shear, stresses.Shear);
        if (wall.Form == WallForm.Tube)
            return values.Set(Aspect, length / (wall.Slenderness * stock.Section.Geometry.Plates.Wall));
        if (wall.Form != WallForm.Face)
            return values;
        var core = stock.MaterialOf(wall.CoreLayer);
        return values.Set(CoreModulus, Math.Sqrt(core[MaterialQuantities.ElasticModulus] * core.LeastShearModulus));
    }
}
