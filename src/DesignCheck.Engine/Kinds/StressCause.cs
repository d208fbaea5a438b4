using System.Runtime.CompilerServices;
using DesignCheck.Mechanics.Stress;

namespace DesignCheck.Engine.Kinds;

/// <summary>The forces at a section, which its points share, and the stresses that they give at one of them.</summary>
internal readonly record struct StressCause(StrongBox<Forces>? Forces, double Direct, double Shear);
