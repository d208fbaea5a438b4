namespace DesignCheck.Mechanics.Numerics;

internal readonly record struct Vector3D(double X, double Y, double Z)
{
    public static Vector3D UnitX => new(1, 0, 0);

    public static Vector3D UnitY => new(0, 1, 0);

    public static Vector3D UnitZ => new(0, 0, 1);

    public double Length => Math.Sqrt(Dot(this));

    /// <summary>Of unit length; NaN for the zero vector.</summary>
    public Vector3D Direction
    {
        get
        {
            var length = Length;
            return new(X / length, Y / length, Z / length);
        }
    }

    public double this[int axis] =>
        axis switch
        {
            Freedom.X => X,
            Freedom.Y => Y,
            _ => Z,
        };

    public static Vector3D operator +(Vector3D a, Vector3D b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    public static Vector3D operator -(Vector3D a, Vector3D b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

    public static Vector3D operator -(Vector3D a) => -1 * a;

    public static Vector3D operator *(double factor, Vector3D a) => new(factor * a.X, factor * a.Y, factor * a.Z);

    public static Vector3D Unit(int axis) =>
        axis switch
        {
            Freedom.X => UnitX,
            Freedom.Y => UnitY,
            _ => UnitZ,
        };

    /// <summary>Each component without its sign.</summary>
    public Vector3D Abs() => new(Math.Abs(X), Math.Abs(Y), Math.Abs(Z));

    public double Dot(Vector3D other) => (X * other.X) + (Y * other.Y) + (Z * other.Z);

    public Vector3D Cross(Vector3D b) => new((Y * b.Z) - (Z * b.Y), (Z * b.X) - (X * b.Z), (X * b.Y) - (Y * b.X));
}
