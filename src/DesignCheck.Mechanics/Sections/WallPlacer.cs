namespace DesignCheck.Mechanics.Sections;

/// <summary>Turns the walls of an upright shape into the member's axes, with the stress that each force gives them.</summary>
internal sealed class WallPlacer(Section section)
{
    // A stockier flat bar tips or buckles as a whole before it can buckle as a plate.
    private const double StockyFlat = 20;

    public Profile AlongHeight => section.AlongHeight.DrawnProfile;

    public Profile AlongWidth => section.AlongWidth.DrawnProfile;

    /// <summary>At a point of the upright shape, from the middle of its bounding box.</summary>
    /// <param name="stiffness">The wall's elastic modulus over the reference material's.</param>
    public WallEdge Edge(double y, double z, double stiffness = 1)
    {
        var axial = stiffness / section.Area;
        var overHeight = stiffness * section.AlongHeight.StressAt(y - AlongHeight.Centroid);
        var overWidth = stiffness * section.AlongWidth.StressAt(z - AlongWidth.Centroid);
        return section.Rotated ? new(axial, -overWidth, overHeight) : new(axial, overHeight, overWidth);
    }

    /// <param name="stress">Per unit of shear force along the upright shape's height.</param>
    public ThinWall ShearedAlongHeight(ThinWall wall, double stress) =>
        section.Rotated ? wall with { ShearZ = stress } : wall with { ShearY = stress };

    public ThinWall ShearedAlongWidth(ThinWall wall, double stress) =>
        section.Rotated ? wall with { ShearY = stress } : wall with { ShearZ = stress };

    /// <summary>The whole section as one plate. Even with both its edges held, as by a deck and a floor, it can buckle between them.</summary>
    public IEnumerable<ThinWall> FlatBar(double stiffness = 1)
    {
        var geometry = section.Geometry;
        var aspect = geometry.Height / geometry.Width;
        var shear = RectangleShape.PeakOverMeanShear / (geometry.Height * geometry.Width);
        if (aspect > StockyFlat)
        {
            var standing = Plate(aspect, Edge(AlongHeight.Low, 0, stiffness), Edge(AlongHeight.High, 0, stiffness));
            yield return ShearedAlongHeight(standing, shear);
        }

        if (1 / aspect > StockyFlat)
        {
            var lying = Plate(1 / aspect, Edge(0, AlongWidth.Low, stiffness), Edge(0, AlongWidth.High, stiffness));
            yield return ShearedAlongWidth(lying, shear);
        }
    }

    private static ThinWall Plate(double slenderness, WallEdge root, WallEdge tip) =>
        new("plate", WallForm.Internal, slenderness, root, tip);
}
