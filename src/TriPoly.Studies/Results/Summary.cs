using System.Collections.ObjectModel;

namespace TriPoly.Studies;

/// <summary>One column of a cell's trials, as the series that a row's statistics are taken of.</summary>
internal sealed class Summary(CellPlan plan, Arm arm, double tolerance, Trial[] trials, Trial[] exact)
{
    /// <summary>A fit misses the maximum if its log-likelihood is lower by more than this.</summary>
    public const double Miss = 0.01;

    public CellPlan Plan => plan;

    public Arm Arm => arm;

    public double Tolerance => tolerance;

    public double[] Seconds => [.. trials.Select(trial => trial.Seconds)];

    public double[] Iterations => [.. trials.Select(trial => (double)trial.Iterations)];

    public double[] InnerIterations => [.. trials.Select(trial => (double)trial.InnerIterations)];

    public int Unfinished => trials.Count(trial => trial.HitLimit);

    /// <summary>A certified fit is the maximum only to 1e-6, so another may pass it by that much.</summary>
    public double[] Gaps => [.. trials.Zip(exact, (trial, best) => Math.Max(0, best.LogLikelihood - trial.LogLikelihood))];

    /// <summary>Each parameter's absolute errors.</summary>
    public OrderedDictionary<string, double[]> Errors => field ??= new(arm.IsExact && !plan.Scenario.IsTriangle ? [] : MatchedErrors());

    public static IEnumerable<StudyRow> Rows(CellPlan plan, Trial[][] replications)
    {
        Trial[] Column(int i) => [.. replications.Select(replication => replication[i])];
        Summary[] columns = [.. plan.Columns.Select((column, i) => new Summary(plan, column.Arm, column.Tolerance, Column(i), Column(0)))];

        // The same ε in the arm before lies one list of tolerances back, unless that arm is the exact one.
        return [.. columns.Select((column, i) => new StudyRow(column, columns[Math.Max(0, i - plan.Tolerances.Count)]))];
    }

    public double[] SquaredErrors(string parameter) => [.. Errors[parameter].Select(error => error * error)];

    public ReadOnlyDictionary<string, Statistic> ByParameter(Func<string, Statistic> statistic) =>
        new(new OrderedDictionary<string, Statistic>(Errors.Keys.Select(name => KeyValuePair.Create(name, statistic(name)))));

    /// <summary>Truth and estimate are both in order of mode, which is the matching with the least squared distance. The paper counts from the last.</summary>
    private IEnumerable<KeyValuePair<string, double[]>> MatchedErrors()
    {
        IReadOnlyList<Component> truth = plan.Scenario.Truth.Components;
        IEnumerable<KeyValuePair<string, double[]>> Of(string name, Func<Trial, int, double> error) =>
            from number in Enumerable.Range(1, truth.Count)
            select KeyValuePair.Create(plan.Scenario.IsTriangle ? name : $"{name}{number}", trials.Select(trial => Math.Abs(error(trial, truth.Count - number))).ToArray());

        return
        [
            .. plan.Scenario.IsTriangle ? [] : Of("weight", (trial, i) => trial.Weights[i] - truth[i].Weight),
            .. Of("beta", (trial, i) => (2 / trial.Modes[i]) - (2 / truth[i].Mode)),
            .. Of("theta", (trial, i) => trial.Modes[i] - truth[i].Mode),
        ];
    }
}
