using static System.FormattableString;

namespace TriPoly.Tests;

/// <summary>How a fit of awkward cells compares with an independent likelihood and search, from best to worst.</summary>
public enum Finding
{
    Certified,
    Unproved,
    Refused,

    /// <summary>A fit that claims no proof is more than <see cref="AwkwardTrial.Shortfall"/> below another.</summary>
    Missed,

    Spike,
    ChangedByReflection,
    WrongLikelihood,
    BoundBeaten,
}

/// <summary>One model's fit of one <see cref="AwkwardCase"/>, judged.</summary>
public sealed record AwkwardTrial(Finding Finding, string Detail)
{
    public const double Shortfall = 0.01;

    /// <summary>The proofs that need more are cut short, and their bounds are tested all the same.</summary>
    private const int Budget = 2000;

    public static AwkwardTrial Of(int seed, Model model, CancellationToken token = default)
    {
        var data = AwkwardCase.Of(seed);
        int components = model == Model.Polygonal ? 2 + (seed & 1) : 0;
        Estimator recipe = data.Recipe(model).WithSearchBudget(Budget);
        FitResult fit;
        try
        {
            fit = (components > 0 ? recipe.WithComponents(components) : recipe).Fit(data.Sample, token);
        }
        catch (ArgumentException error) when (DataFault.Of(error) is not null)
        {
            return new(Finding.Refused, error.Message);
        }

        var search = new PlainSearch(data);
        double[] places = [.. fit.Distribution.OnItsScale.Knots.Select(knot => knot.X)];
        double found = model == Model.PiecewiseLinear ? search.BestHeights(places) : search.Best(model, components);
        double recomputed = PlainLaw.Of(fit.Distribution).LogLikelihood(data);
        double rounding = 1e-10 * (fit.SampleSize + Math.Abs(recomputed));
        Finding finding = fit switch
        {
            _ when !double.IsFinite(recomputed) || !(Math.Abs(recomputed - fit.LogLikelihood) <= rounding) => Finding.WrongLikelihood,
            _ when found > fit.UpperBound + (rounding / 1000) => Finding.BoundBeaten,
            { Model: Model.PiecewiseLinear } when HasSpike(data, fit.Distribution) => Finding.Spike,
            { Model: Model.PiecewiseLinear } when !SurvivesReflection(data, fit) => Finding.ChangedByReflection,
            _ when found > fit.LogLikelihood + Shortfall + rounding => Finding.Missed,
            { StopReason: StopReason.Certified } => Finding.Certified,
            _ => Finding.Unproved,
        };
        return new(finding, Invariant($"Seed {seed}: {fit}, bound {fit.UpperBound}; recomputed {recomputed}, found {found}. {data}"));
    }

    /// <summary>Whether a hat with some weight is a hundred times narrower than any distance in the data.</summary>
    public static bool HasSpike(AwkwardCase data, BoundedDistribution fitted)
    {
        IEnumerable<double> ends = data.Cells.SelectMany(cell => new[] { cell.Left, cell.Right });
        double[] places = [.. ends, data.Support.Lower, data.Support.Upper];
        double[] edges = [.. places.Select(x => data.Scale.FromData(x)).Distinct().Order()];
        double leastGap = edges.Zip(edges.Skip(1), (one, next) => next - one).Min();
        return double.IsFinite(leastGap) && fitted.OnItsScale.Knots.Max(knot => knot.Density) * leastGap > 100;
    }

    /// <summary>Data that is its own mirror image cannot tell a fit from the fit's, so the likelihoods are compared.</summary>
    private static bool SurvivesReflection(AwkwardCase data, FitResult fit)
    {
        if (data.Scale == Scale.Log)
        {
            return true;
        }

        AwkwardCase mirror = data.Reflected();
        FitResult other = mirror.Recipe(fit.Model).Fit(mirror.Sample);
        return other.Distribution.Knots.Count == fit.Distribution.Knots.Count
            && Math.Abs(other.LogLikelihood - fit.LogLikelihood) <= 1e-6 + (1e-9 * fit.SampleSize);
    }
}
