namespace DesignCheck.Mechanics.Numerics;

internal readonly record struct Vector3D(double X, double Y, double Z)
{
    public static Vector3D UnitX => new(1, 0, 0);

    public static Vector3D UnitY => new(0, 1, 0);

    public static Vector3D UnitZ => new(0, 0, 1);

    public double Length => Math.Sqrt(Dot(this));

    public Vector3D Direction => Length is var length ? new(X / length, Y / length, Z / length) : this;

    public double this[int axis] =>
        axis == 0 ? X
        : axis == 1 ? Y
        : Z;

    public static Vector3D operator +(Vector3D a, Vector3D b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    public static Vector3D operator -(Vector3D a, Vector3D b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

    public static Vector3D operator -(Vector3D a) => -1 * a;

    public static Vector3D operator *(double factor, Vector3D a) => new(factor * a.X, factor * a.Y, factor * a.Z);

    public static Vector3D Unit(int axis) =>
        axis == 0 ? UnitX
        : axis == 1 ? UnitY
        : UnitZ;

    public double Dot(Vector3D other) => (X * other.X) + (Y * other.Y) + (Z * other.Z);

    public Vector3D Cross(Vector3D b) => new((Y * b.Z) - (Z * b.Y), (Z * b.X) - (X * b.Z), (X * b.Y) - (Y * b.X));
}

/// <summary>A force with its moment, or a translation with its rotation: x, y, z, rx, ry, rz.</summary>
internal readonly record struct Vector6(Vector3D Linear, Vector3D Angular)
{
    public double this[int freedom] => freedom < 3 ? Linear[freedom] : Angular[freedom - 3];

    public static Vector6 operator +(Vector6 a, Vector6 b) => new(a.Linear + b.Linear, a.Angular + b.Angular);

    public static Vector6 operator *(double factor, Vector6 a) => new(factor * a.Linear, factor * a.Angular);

    public static Vector6 Unit(int freedom) =>
        freedom < 3 ? new(Vector3D.Unit(freedom), default) : new(default, Vector3D.Unit(freedom - 3));

    public static Vector6 Of(ReadOnlySpan<double> v) => new(new(v[0], v[1], v[2]), new(v[3], v[4], v[5]));

    public double Dot(Vector6 other) => Linear.Dot(other.Linear) + Angular.Dot(other.Angular);
}
