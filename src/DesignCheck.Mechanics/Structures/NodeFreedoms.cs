using DesignCheck.Mechanics.Numerics;

namespace DesignCheck.Mechanics.Structures;

/// <summary>The layout of arrays that hold a value for every freedom of a structure, node after node.</summary>
internal static class NodeFreedoms
{
    public static int Index(int node, int freedom) => (Freedom.Count * node) + freedom;

    public static int NodeOf(int index) => index / Freedom.Count;

    public static int FreedomOf(int index) => index % Freedom.Count;

    public static bool IsTranslation(int index) => Freedom.IsTranslation(FreedomOf(index));

    public static Vector6 AtNode(double[] values, int node) => Vector6.Of(values.AsSpan(Index(node, Freedom.X)));
}
