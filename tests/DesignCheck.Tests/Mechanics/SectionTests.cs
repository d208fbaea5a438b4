using DesignCheck.Mechanics.Sections;
using DesignCheck.Mechanics.Stress;

namespace DesignCheck.Tests.Mechanics;

public class SectionTests
{
    /// <summary>Timoshenko and Goodier's coefficients, to their three figures.</summary>
    [Theory]
    [InlineData(1, 0.1406, 0.208)]
    [InlineData(2, 0.229, 0.246)]
    [InlineData(10, 0.312, 0.312)]
    public void A_rectangle_twists_as_Saint_Venant_found(double ratio, double stiffness, double stress)
    {
        var (constant, arm, _) = Torsion.Rectangle(ratio, 1);
        Near(stiffness * ratio, constant, 0.002);
        Near(stress * ratio, constant / arm, 0.002);
    }

    [Fact]
    public void Simple_shapes_have_their_textbook_factors()
    {
        var round = new Section(new CircleShape(1));
        var flat = new Section(new RectangleShape(2, 1));
        var triangle = new Section(new TrapezoidShape(3, 2, TopWidth: 0));
        Near(16 / (3 * Math.PI), round.Y.PlasticModulus / round.Y.ElasticModulus);
        Near(1.5, flat.Y.PlasticModulus / flat.Y.ElasticModulus);
        Near(1, triangle.Centroid);
        Near(2 * 27 / 36.0, triangle.Y.SecondMoment);
        Near(6.0 / 5, flat.Y.Profile!.FormFactor(flat.Y.Profile));
    }

    [Fact]
    public void A_sections_properties_are_those_of_its_outline() => ForAll(60, random =>
        {
            var height = random.Between(1, 3);
            var width = random.Between(1, 3);
            var web = random.Between(0.05, 0.3);
            var flange = random.Between(0.05, 0.3);
            var geometry = random.Pick<Geometry>(
                new IShape(height, width, web, flange, RootRadius: 0),
                new ChannelShape(height, width, web, flange, RootRadius: 0),
                new TeeShape(height, width, web, flange, RootRadius: 0),
                new TrapezoidShape(height, width, TopWidth: random.Between(0.1, 3))
            );
            var section = new Section(geometry, rotated: random.Next(2) == 0);
            var loop = Outline.Of(section).Single().Points;
            // Green's theorem, round the polygon.
            double Sum(Func<OutlinePoint, OutlinePoint, double> term) =>
                loop.Zip([.. loop[1..], loop[0]], (p, q) => ((p.Z * q.Y) - (q.Z * p.Y)) * term(p, q)).Sum();
            Near(Math.Abs(Sum((_, _) => 0.5)), section.Area);
            Near(Math.Abs(Sum((p, q) => ((p.Y * p.Y) + (p.Y * q.Y) + (q.Y * q.Y)) / 12)), section.Y.SecondMoment);
            Near(Math.Abs(Sum((p, q) => ((p.Z * p.Z) + (p.Z * q.Z) + (q.Z * q.Z)) / 12)), section.Z.SecondMoment);
        });

    [Theory]
    [InlineData(0.01)]
    [InlineData(0.5)]
    [InlineData(20)]
    public void A_curved_rectangle_has_its_logarithmic_neutral_radius(double inner) =>
        Near(
            1 / Math.Log((inner + 1) / inner),
            new CurvedBeam(new Section(new RectangleShape(1, 1)), inner).NeutralRadius,
            1e-7
        );

    [Fact]
    public void An_almost_straight_bar_has_the_stress_of_a_straight_one() =>
        Near(6, new CurvedBeam(new Section(new RectangleShape(1, 1)), 1e8).StressAt(1e8, 1, 0), 1e-6);
}
