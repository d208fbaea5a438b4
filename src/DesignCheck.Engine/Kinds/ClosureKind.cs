using DesignCheck.Engine.Quantities;
using DesignCheck.Engine.Schema;

namespace DesignCheck.Engine.Kinds;

/// <summary>A kind whose reading returns the rest of its work.</summary>
internal abstract class ClosureKind(string name, string summary, Key[] keys, Quantity[] quantities)
    : Kind(name, summary, keys, quantities)
{
    public abstract Action<Analysis> Read(Spec spec);

    public sealed override void Analyse(Spec spec, Analysis analysis, bool presents)
    {
        var solve = Read(spec);
        if (!spec.Log.Failed)
            solve(analysis);
    }
}
