namespace DesignCheck.Reports.Figures;

/// <summary>The part of a canvas that lies between two axes.</summary>
internal sealed record PlotArea(Canvas Canvas, ChartAxis X, ChartAxis Y, Point Corner, Point Size)
{
    /// <summary>The margins of wide charts, which an elevation shares so that it lines up with its diagrams.</summary>
    public const double LeftMargin = 44;
    public const double RightMargin = 22;
    public const double TopMargin = 16;
    public const double WideWidth = Drawing.Wide - LeftMargin - RightMargin;

    private const int FewestTicks = 3;
    private const double TickSpacingAcross = 48;
    private const double TickSpacingUp = 26;

    private double Bottom => Corner.Y + Size.Y;

    public Point At(double x, double y) =>
        new(Corner.X + (X.Share(x) * Size.X), Corner.Y + ((1 - Y.Share(y)) * Size.Y));

    public Point At(Point value) => At(value.X, value.Y);

    /// <summary>Gives both axes one scale, so that a circle is round.</summary>
    public void MakeSquare()
    {
        var perPoint = Math.Max(X.Range / Size.X, Y.Range / Size.Y);
        X.Widen(perPoint * Size.X);
        Y.Widen(perPoint * Size.Y);
    }

    public void DrawAxes(IEnumerable<AxisTick>? xTicks = null)
    {
        Canvas.Write(Y.Title, (0, Corner.Y - 9), Canvas.Small, Anchors.Right);
        Canvas.Write(X.Title, (Corner.X + (Size.X / 2), Bottom + 11), Canvas.Small, Anchors.JustBelow);
        foreach (var tick in Y.Ticks(TicksIn(Size.Y, TickSpacingUp)))
            DrawLevel(tick);
        foreach (var tick in xTicks ?? X.Ticks(TicksIn(Size.X, TickSpacingAcross)))
            DrawUpright(tick);
    }

    private static int TicksIn(double length, double spacing) => Math.Max(FewestTicks, (int)(length / spacing));

    private void DrawLevel(AxisTick tick)
    {
        var y = Bottom - (Y.Share(tick.Value) * Size.Y);
        DrawGridLine(tick, (Corner.X, y), (Corner.X + Size.X, y));
        Canvas.Write(tick.Text, (Corner.X - 4, y), Canvas.Small, Anchors.Left);
    }

    private void DrawUpright(AxisTick tick)
    {
        var x = Corner.X + (X.Share(tick.Value) * Size.X);
        DrawGridLine(tick, (x, Corner.Y), (x, Bottom));
        Canvas.Write(tick.Text, (x, Bottom + 2), Canvas.Small, Anchors.JustBelow);
    }

    private void DrawGridLine(AxisTick tick, Point from, Point to)
    {
        if (tick.Value == 0)
            Canvas.Stroke(Ink.Muted, 0.6, from, to);
        else
            Canvas.Stroke(Ink.Rule, 0.3, from, to);
    }
}
