namespace DesignCheck.Engine.Results;

/// <summary>The sorts of thing that a result can change with.</summary>
internal enum Cause
{
    Spec = 0,
    Material = 1,
    Section = 2,
    Data = 3,
    Rules = 4,
    Settings = 5,
    Waiver = 6,
    Engine = 7,
}

/// <summary>Something that a result rests on, with a digest of its content at the time.</summary>
internal readonly record struct Dependency(Cause Cause, string Name, string Fingerprint);
