namespace TriPoly;

/// <summary>The end of a warning: what will do better. It never advises what gave the fit.</summary>
internal static class Remedies
{
    public static Prose ForPile => $"Fit the other values alone, and give that one its share in a simulation.";

    /// <summary>For the best of all models, whose analysis then has a predictive distribution at any size.</summary>
    public static Prose ForAnyModel => $"Plan with the predictive distribution, which follows the data.";

    public static Prose ForMisfit(FittedData data, bool hasLongUpperTail)
    {
        if (data.Fit.IsFromComparison)
        {
            return ForAnyModel;
        }

        if (hasLongUpperTail && CouldUseLogScale(data))
        {
            Prose withoutZeroBound = Prose.If(!LogScale.Admits(data.Support), $" without {Advice.Of(Setting.LowerBound)}");
            return $"Try {Advice.LogScale}{withoutZeroBound}, or run {Advice.Comparison} to rank every model on both scales.";
        }

        return $"Run {Advice.Comparison} to rank every model on both scales.";
    }

    public static Prose ForTwoPeaks(FittedData data)
    {
        if (data.Fit.IsFromComparison)
        {
            return $"If the data mixes groups, fit each alone.";
        }

        var flexible = new Advice(Setting.Model, Catalogue.NameOf(Model.PiecewiseLinear));
        return $"Fit each group alone if the data mixes groups, or try {flexible} or {Advice.Comparison}.";
    }

    public static Prose ForNegatives(FittedData data)
    {
        Prose orLogScale = Prose.If(CouldUseLogScale(data), $", or use {Advice.LogScale}");
        return $"If that is impossible, give {Advice.Of(Setting.LowerBound, 0)}{orLogScale}.";
    }

    private static bool CouldUseLogScale(FittedData data) =>
        data.Scale == Scale.Linear && data.Recording.Sample.Range.Min > 0;
}
