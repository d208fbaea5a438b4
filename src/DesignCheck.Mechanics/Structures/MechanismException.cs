namespace DesignCheck.Mechanics.Structures;

/// <summary>A node can move along or about an axis with nothing to resist it.</summary>
internal sealed class MechanismException(int node, int freedom)
    : Exception($"Node {node} is free in freedom {freedom}.")
{
    public int Node => node;

    public int Freedom => freedom;
}
