namespace TriPoly;

/// <summary>One named parameter of a distribution, in the data's units.</summary>
/// <param name="Name">The name, such as "lower", "mode" or "weight2".</param>
/// <param name="Value">The value.</param>
public sealed record Parameter(string Name, double Value);
