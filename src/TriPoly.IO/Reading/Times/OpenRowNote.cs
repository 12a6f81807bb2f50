namespace TriPoly.IO;

/// <summary>What became of a file's open rows.</summary>
/// <param name="AsOf">The time at which the rows without an end were censored, if there were any.</param>
/// <param name="Skipped">How many were left out.</param>
internal sealed record OpenRowNote(string? AsOf, int Skipped);
