namespace DesignCheck.Mechanics.Sections;

/// <summary>A part of a section's width between two heights. Parts add, and a negative width cuts away.</summary>
internal abstract record Band(double Low, double High)
{
    public abstract double Width(double y);

    /// <summary>The area, and its first and second moments about y = 0, of what lies above a height.</summary>
    public (double Area, double First, double Second) Above(double y) =>
        y < High ? Between(Math.Max(y, Low), High) : default;

    protected abstract (double Area, double First, double Second) Between(double low, double high);
}

/// <summary>A band whose width varies linearly.</summary>
internal sealed record Strip(double Low, double High, double LowWidth, double HighWidth) : Band(Low, High)
{
    public Strip(double low, double high, double width)
        : this(low, high, width, width) { }

    public override double Width(double y) => LowWidth + ((HighWidth - LowWidth) * (y - Low) / (High - Low));

    // Simpson's rule is exact for these cubics.
    protected override (double Area, double First, double Second) Between(double low, double high)
    {
        var middle = (low + high) / 2;
        var sixth = (high - low) / 6;
        var a = sixth * Width(low);
        var b = 4 * sixth * Width(middle);
        var c = sixth * Width(high);
        return (
            a + b + c,
            (a * low) + (b * middle) + (c * high),
            (a * low * low) + (b * middle * middle) + (c * high * high)
        );
    }
}

/// <summary>A band whose width is a number of half-chords of a circle.</summary>
internal sealed record Arc(double Low, double High, double Centre, double Radius, double HalfChords) : Band(Low, High)
{
    public override double Width(double y) =>
        HalfChords * Math.Sqrt(Math.Max(0, (Radius - y + Centre) * (Radius + y - Centre)));

    protected override (double Area, double First, double Second) Between(double low, double high)
    {
        var from = Primitive(low);
        var to = Primitive(high);
        var area = to.Area - from.Area;
        var first = to.First - from.First;
        var second = to.Second - from.Second;
        return (
            HalfChords * area,
            HalfChords * (first + (Centre * area)),
            HalfChords * (second + (2 * Centre * first) + (Centre * Centre * area))
        );
    }

    private (double Area, double First, double Second) Primitive(double y)
    {
        var u = Math.Clamp(y - Centre, -Radius, Radius);
        var r2 = Radius * Radius;
        var s = Math.Sqrt((Radius - u) * (Radius + u));
        var angle = Math.Atan2(u, s);
        return (((u * s) + (r2 * angle)) / 2, -s * s * s / 3, ((u * ((2 * u * u) - r2) * s) + (r2 * r2 * angle)) / 8);
    }
}
