namespace TriPoly;

/// <summary>An end or a corner of a density's graph.</summary>
/// <param name="X">Where it lies.</param>
/// <param name="Density">The density there.</param>
public sealed record Knot(double X, double Density);
