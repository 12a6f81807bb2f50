namespace TriPoly;

/// <summary>A place, the probability up to it, and the density there.</summary>
internal sealed record CdfPoint(double X, double Below, double Density);
