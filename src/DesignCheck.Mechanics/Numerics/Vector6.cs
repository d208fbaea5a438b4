namespace DesignCheck.Mechanics.Numerics;

/// <summary>A force with its moment, or a translation with its rotation. <see cref="Freedom"/> numbers the components.</summary>
internal readonly record struct Vector6(Vector3D Linear, Vector3D Angular)
{
    /// <summary>The force or translation along x.</summary>
    public double X => Linear.X;

    public double Y => Linear.Y;

    public double Z => Linear.Z;

    /// <summary>The moment or rotation about x.</summary>
    public double Rx => Angular.X;

    public double Ry => Angular.Y;

    public double Rz => Angular.Z;

    public double this[int freedom] => Freedom.IsTranslation(freedom) ? Linear[freedom] : Angular[freedom - Freedom.Rx];

    public static Vector6 operator +(Vector6 a, Vector6 b) => new(a.Linear + b.Linear, a.Angular + b.Angular);

    public static Vector6 operator *(double factor, Vector6 a) => new(factor * a.Linear, factor * a.Angular);

    public static Vector6 Unit(int freedom) =>
        Freedom.IsTranslation(freedom)
            ? new(Vector3D.Unit(freedom), default)
            : new(default, Vector3D.Unit(freedom - Freedom.Rx));

    /// <summary>Of the first six values.</summary>
    public static Vector6 Of(ReadOnlySpan<double> values) =>
        new(
            new(values[Freedom.X], values[Freedom.Y], values[Freedom.Z]),
            new(values[Freedom.Rx], values[Freedom.Ry], values[Freedom.Rz])
        );

    /// <summary>Each component without its sign.</summary>
    public Vector6 Abs() => new(Linear.Abs(), Angular.Abs());

    public double Dot(Vector6 other) => Linear.Dot(other.Linear) + Angular.Dot(other.Angular);
}
