namespace TriPoly.Workflow;

/// <summary>What a running <see cref="Job"/> is doing.</summary>
/// <param name="Stage">A word to show: "Fitting", "Analysing", "Bootstrap" or "Groups".</param>
/// <param name="Done">The stage's steps that are done.</param>
/// <param name="Total">All its steps, or 0 if it cannot count them.</param>
public sealed record JobProgress(string Stage, int Done, int Total);
