namespace DesignCheck.Mechanics.Structures;

/// <summary>Settlements that a rigid member cannot follow.</summary>
internal sealed class RigidConflictException() : Exception("The settlements would deform a rigid member.");
