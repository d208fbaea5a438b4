using DesignCheck.Mechanics.Sections;

namespace DesignCheck.Tests.Mechanics;

public class PrincipalAxesTests
{
    /// <summary>
    /// An L of 6 by 4 by 1 is two rectangles, 6 by 1 and 1 by 3, whose centroids are 2.5 apart in y and 2 in z.
    /// By the parallel-axis theorem, ∫y² dA = 30.75, ∫z² dA = 10.75 and ∫yz dA = −10.
    /// </summary>
    [Fact]
    public void An_unequal_angle_has_the_principal_axes_of_its_two_rectangles()
    {
        var axes = new Section(new SharpAngle(6, 4, 1)).PrincipalAxes;

        Near(-10, axes.ProductOfInertia);
        Near(20.75 + Math.Sqrt(200), axes.Major);
        Near(20.75 - Math.Sqrt(200), axes.Minor);
        Near(-Math.PI / 8, axes.Angle);
    }

    [Fact]
    public void An_equal_angle_has_its_principal_axes_on_the_diagonals() =>
        Near(-Math.PI / 4, new Section(new SharpAngle(5, 5, 0.5)).PrincipalAxes.Angle);

    [Fact]
    public void Rotating_a_section_turns_its_principal_axes_with_it()
    {
        var upright = new Section(new SharpAngle(6, 4, 1)).PrincipalAxes;
        var rotated = new Section(new SharpAngle(6, 4, 1), rotated: true).PrincipalAxes;

        Near(upright.Major, rotated.Major);
        Near(upright.Minor, rotated.Minor);
        Near(upright.Angle + (Math.PI / 2), rotated.Angle);
    }

    [Theory]
    [InlineData(false, 0)]
    [InlineData(true, Math.PI / 2)]
    public void A_symmetric_sections_own_axes_are_principal(bool rotated, double angle)
    {
        var channel = new Section(new ChannelShape(0.2, 0.08, 0.006, 0.011, 0.013), rotated: rotated);

        Assert.Equal(channel.Strong.SecondMoment, channel.PrincipalAxes.Major);
        Assert.Equal(channel.Weak.SecondMoment, channel.PrincipalAxes.Minor);
        Assert.Equal(angle, channel.PrincipalAxes.Angle);
    }

    /// <summary>An L with its heel at the bottom, on the −z side.</summary>
    private sealed record SharpAngle(double Height, double Width, double Thickness) : Geometry(Height, Width)
    {
        public override Shape Shape => throw new NotSupportedException();

        public override bool HasAxisOfSymmetry => false;

        public override Geometry Towards(Geometry end, double fraction) => throw new NotSupportedException();

        public override IEnumerable<Band> BandsAlongHeight() => Legs(Height, Width);

        public override IEnumerable<Band> BandsAlongWidth() => Legs(Width, Height);

        public override IEnumerable<OutlineLoop> Loops()
        {
            var y = Height / 2;
            var z = Width / 2;
            return
            [
                new([
                    new(-z, -y),
                    new(z, -y),
                    new(z, Thickness - y),
                    new(Thickness - z, Thickness - y),
                    new(Thickness - z, y),
                    new(-z, y),
                ]),
            ];
        }

        public override double TorsionConstant(Profile alongHeight, Profile alongWidth) => double.NaN;

        public override IEnumerable<SectionPoint> StressPoints(Section section) => [];

        private Band[] Legs(double along, double across) =>
            [
                new Strip(-along / 2, Thickness - (along / 2), across),
                new Strip(Thickness - (along / 2), along / 2, Thickness),
            ];
    }
}
