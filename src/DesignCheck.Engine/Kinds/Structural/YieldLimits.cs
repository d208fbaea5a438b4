using DesignCheck.Engine.Catalogs;
using DesignCheck.Mechanics.Columns;
using DesignCheck.Mechanics.Structures;

namespace DesignCheck.Engine.Kinds.Structural;

/// <summary>The places where a structure can yield, each with the axial forces that it can carry.</summary>
internal sealed class YieldLimits
{
    private readonly Solution solution;
    private double? wholeBucklingFactor;

    public YieldLimits(StructuralModel model, Solution solution)
    {
        this.solution = solution;
        foreach (var (member, field) in solution.Fields.Index())
        {
            foreach (var piece in field.Pieces.Where(piece => piece.Segment is not null))
                Add(member, piece, model.StockOf(piece).Start);
        }
    }

    /// <summary>With the area times the yield strength, in tension and in compression.</summary>
    public List<YieldSite> Squashing { get; } = [];

    /// <summary>The same places, with compression held to the Euler load where that is less.</summary>
    public List<YieldSite> Buckling { get; } = [];

    /// <summary>Where the axial force can peak, from the piece's start.</summary>
    private static List<double> PeakPositions(Piece piece)
    {
        var axial = piece[Act.Axial].Force;
        return axial.Degree < 1 ? [0] : [.. axial.Peaks(piece.Length), 0, piece.Length];
    }

    private void Add(int member, Piece piece, Stock stock)
    {
        var tension = stock.Section.Area * stock.Material[MaterialQuantities.YieldStrength];
        var compression = stock.Section.Area * stock.Material[MaterialQuantities.CompressiveYield];
        foreach (var s in PeakPositions(piece))
        {
            var x = s == piece.Length ? piece.End : piece.Start + s;
            var site = new YieldSite(member, piece.Start, piece.End, x, Later: s < piece.Length, tension, compression);
            var euler = EulerLoad(solution.Fields[member].Member, stock, piece[Act.Axial].Force.At(s));
            Squashing.Add(site);
            Buckling.Add(euler < compression ? site with { Compression = euler } : site);
        }
    }

    /// <summary>A bar buckles between its pins, and a beam with the whole. NaN for a beam that is not in compression.</summary>
    private double EulerLoad(Member member, Stock stock, double axialForce)
    {
        if (member.Type == MemberType.Bar)
            return Column.EulerLoad(
                stock.Material[MaterialQuantities.ElasticModulus],
                stock.Section.Weak.SecondMoment,
                member.Length
            );
        if (!(axialForce < 0))
            return double.NaN;
        wholeBucklingFactor ??= BucklingFactorOfWhole();
        return -axialForce * wholeBucklingFactor.Value;
    }

    /// <summary>NaN where there is none, which the buckling check then reports.</summary>
    private double BucklingFactorOfWhole()
    {
        // A straight member under axial load alone is solved without the planes that it buckles in.
        var structure = solution.Structure;
        if (structure.Active == Freedoms.X)
            structure = structure with { Active = Act.BendingY.Moves() | Act.BendingZ.Moves() };
        try
        {
            return Eigenproblems.BucklingFactor(structure, solution);
        }
        catch (MechanismException)
        {
            return double.NaN;
        }
    }
}
