namespace DesignCheck.Mechanics.Sections;

/// <summary>An area, with its first and second moments about y = 0.</summary>
internal readonly record struct AreaMoments(double Area, double First, double Second)
{
    public static AreaMoments operator +(AreaMoments a, AreaMoments b) =>
        new(a.Area + b.Area, a.First + b.First, a.Second + b.Second);

    public static AreaMoments operator -(AreaMoments a, AreaMoments b) =>
        new(a.Area - b.Area, a.First - b.First, a.Second - b.Second);
}

/// <summary>A part of a section's width between two heights. Parts add, and a negative width cuts away.</summary>
internal abstract record Band(double Low, double High)
{
    public abstract double Width(double y);

    /// <summary>Of what lies above a height.</summary>
    public AreaMoments Above(double y) => y < High ? Between(Math.Max(y, Low), High) : default;

    protected abstract AreaMoments Between(double low, double high);
}

/// <summary>A band whose width varies linearly.</summary>
internal sealed record Strip(double Low, double High, double LowWidth, double HighWidth) : Band(Low, High)
{
    public Strip(double low, double high, double width)
        : this(low, high, width, width) { }

    public override double Width(double y) => LowWidth + ((HighWidth - LowWidth) * (y - Low) / (High - Low));

    // Simpson's rule is exact for these cubics.
    protected override AreaMoments Between(double low, double high)
    {
        var middle = (low + high) / 2;
        var sixth = (high - low) / 6;
        return Lumped(sixth * Width(low), low)
            + Lumped(4 * sixth * Width(middle), middle)
            + Lumped(sixth * Width(high), high);
    }

    private static AreaMoments Lumped(double area, double y) => new(area, area * y, area * y * y);
}

/// <summary>A band whose width is a number of half-chords of a circle.</summary>
internal sealed record Arc(double Low, double High, double Centre, double Radius, double HalfChords) : Band(Low, High)
{
    public override double Width(double y) =>
        HalfChords * Math.Sqrt(Math.Max(0, (Radius - y + Centre) * (Radius + y - Centre)));

    // The parallel-axis theorem takes the moments from the circle's centre to y = 0.
    protected override AreaMoments Between(double low, double high)
    {
        var (area, first, second) = Antiderivative(high) - Antiderivative(low);
        return new(
            HalfChords * area,
            HalfChords * (first + (Centre * area)),
            HalfChords * (second + (2 * Centre * first) + (Centre * Centre * area))
        );
    }

    /// <summary>∫uⁿ√(r² − u²) du for n = 0, 1 and 2, with u from the circle's centre.</summary>
    private AreaMoments Antiderivative(double y)
    {
        var u = Math.Clamp(y - Centre, -Radius, Radius);
        var r2 = Radius * Radius;
        var halfChord = Math.Sqrt((Radius - u) * (Radius + u));
        var angle = Math.Atan2(u, halfChord);
        return new(
            Area: ((u * halfChord) + (r2 * angle)) / 2,
            First: -halfChord * halfChord * halfChord / 3,
            Second: ((u * ((2 * u * u) - r2) * halfChord) + (r2 * r2 * angle)) / 8
        );
    }
}
