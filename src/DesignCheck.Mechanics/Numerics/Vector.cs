namespace DesignCheck.Mechanics.Numerics;

internal readonly record struct Vector(double X, double Y, double Z)
{
    public static Vector UnitX => new(1, 0, 0);

    public static Vector UnitY => new(0, 1, 0);

    public static Vector UnitZ => new(0, 0, 1);

    public double Length => Math.Sqrt(Dot(this));

    public Vector Direction => Length is var length ? new(X / length, Y / length, Z / length) : this;

    public double this[int axis] =>
        axis == 0 ? X
        : axis == 1 ? Y
        : Z;

    public static Vector operator +(Vector a, Vector b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    public static Vector operator -(Vector a, Vector b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

    public static Vector operator -(Vector a) => -1 * a;

    public static Vector operator *(double factor, Vector a) => new(factor * a.X, factor * a.Y, factor * a.Z);

    public static Vector Unit(int axis) =>
        axis == 0 ? UnitX
        : axis == 1 ? UnitY
        : UnitZ;

    public double Dot(Vector other) => (X * other.X) + (Y * other.Y) + (Z * other.Z);

    public Vector Cross(Vector b) => new((Y * b.Z) - (Z * b.Y), (Z * b.X) - (X * b.Z), (X * b.Y) - (Y * b.X));
}

/// <summary>A force with its moment, or a translation with its rotation: x, y, z, rx, ry, rz.</summary>
internal readonly record struct Six(Vector Linear, Vector Angular)
{
    public double this[int freedom] => freedom < 3 ? Linear[freedom] : Angular[freedom - 3];

    public static Six operator +(Six a, Six b) => new(a.Linear + b.Linear, a.Angular + b.Angular);

    public static Six operator *(double factor, Six a) => new(factor * a.Linear, factor * a.Angular);

    public static Six Unit(int freedom) => freedom < 3 ? new(Vector.Unit(freedom), default) : new(default, Vector.Unit(freedom - 3));

    public static Six Of(ReadOnlySpan<double> v) => new(new(v[0], v[1], v[2]), new(v[3], v[4], v[5]));

    public double Dot(Six other) => Linear.Dot(other.Linear) + Angular.Dot(other.Angular);
}
