namespace DesignCheck.Mechanics.Numerics;

/// <summary>The numbers of the six ways that a node can move. They index <see cref="Vector6"/> and arrays, so are plain integers.</summary>
internal static class Freedom
{
    public const int X = 0;
    public const int Y = 1;
    public const int Z = 2;
    public const int Rx = 3;
    public const int Ry = 4;
    public const int Rz = 5;
    public const int Count = 6;

    public static bool IsTranslation(int freedom) => freedom < Rx;
}
