namespace TriPoly.Charts;

/// <summary>Writes a table's intervals of one kind. A caveat that they all have is said once, under the table.</summary>
internal sealed class IntervalText
{
    private readonly string _sharedCaveat;

    /// <param name="method">How the intervals were made.</param>
    /// <param name="caveats">One for each interval, which is empty where it has none.</param>
    public IntervalText(IntervalMethod method, IEnumerable<string> caveats)
    {
        string[] all = [.. caveats];
        bool isShared = all.Length > 1 && all.Distinct().Count() == 1;
        _sharedCaveat = isShared ? all[0] : "";
        string verb = _sharedCaveat.StartsWith("may ", StringComparison.Ordinal) ? "" : "are ";
        Note = _sharedCaveat.Length > 0 ? $"The {method.ToString().ToLowerInvariant()} intervals {verb}{_sharedCaveat}." : "";
    }

    /// <summary>The sentence for under the table, or an empty string.</summary>
    public string Note { get; }

    public static IntervalText Of(IEnumerable<QuantileEstimate> quantiles) =>
        new(IntervalMethod.Bootstrap, quantiles.Where(quantile => !double.IsNaN(quantile.Low)).Select(quantile => quantile.Caveat));

    /// <summary>Empty where there is no interval.</summary>
    public string Write(double low, double high, string caveat, Func<double, string> number) =>
        double.IsNaN(low) ? "" : NumberText.WithNote($"{number(low)} to {number(high)}", caveat == _sharedCaveat ? "" : caveat);
}
