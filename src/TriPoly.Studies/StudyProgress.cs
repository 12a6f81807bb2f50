namespace TriPoly.Studies;

/// <summary>How far a study has come. A cell is one scenario at one sample size.</summary>
/// <param name="Scenario">The scenario of the cell in hand.</param>
/// <param name="Size">Its sample size.</param>
/// <param name="Cell">Its place among the cells, from 1.</param>
/// <param name="Cells">How many cells there are.</param>
/// <param name="Finished">How many of its replications are finished, and saved if there is a folder.</param>
/// <param name="Resumed">How many of those an earlier run had saved.</param>
public sealed record StudyProgress(Scenario Scenario, int Size, int Cell, int Cells, int Finished, int Resumed);
