namespace DesignCheck.Engine.Results;

/// <summary>The sorts of thing that a result can change with.</summary>
internal enum Cause
{
    Spec,
    Material,
    Section,
    Data,
    Rules,
    Settings,
    Waiver,
    Engine,
}

/// <summary>Something that a result rests on, with a digest of its content at the time.</summary>
internal readonly record struct Dependency(Cause Cause, string Name, string Fingerprint);
