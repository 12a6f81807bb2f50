namespace TriPoly.Charts;

/// <summary>
/// Writes a table's intervals. Each caveat is said once, under the table, and stars mark the intervals that it is about
/// unless it is about them all.
/// </summary>
internal sealed class IntervalText
{
    private readonly string[] _caveats;
    private readonly bool _isShared;

    /// <param name="caveats">One for each interval, which is empty where it has none.</param>
    public IntervalText(IEnumerable<string> caveats)
    {
        string[] distinct = [.. caveats.Distinct()];
        _isShared = distinct.Length == 1;
        _caveats = Array.FindAll(distinct, caveat => caveat.Length > 0);
    }

    /// <summary>The sentences for under the table.</summary>
    public IEnumerable<string> Notes =>
        _caveats.Select(caveat => $"{(_isShared ? "Each" : $"{Stars(caveat)} This")} interval {Predicate(caveat)}.");

    public static IntervalText Of(IEnumerable<QuantileEstimate> quantiles) =>
        new(quantiles.Where(quantile => !double.IsNaN(quantile.Low)).Select(quantile => quantile.Caveat));

    /// <summary>Empty where there is no interval.</summary>
    public string Write(double low, double high, string caveat, Func<double, string> number) =>
        double.IsNaN(low) ? "" : $"{number(low)} to {number(high)} {Stars(caveat)}".TrimEnd();

    private static string Predicate(string caveat) => caveat.StartsWith("may ", StringComparison.Ordinal) ? caveat : $"is {caveat}";

    private string Stars(string caveat) => new('*', _isShared ? 0 : Array.IndexOf(_caveats, caveat) + 1);
}
