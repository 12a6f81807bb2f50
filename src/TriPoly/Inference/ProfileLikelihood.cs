namespace TriPoly;

/// <summary>The best log-likelihood of a triangle as a function of one parameter, with the other unknown ones refitted.</summary>
/// <remarks>For coarsely rounded data the likelihood is that of the cells which the values stand for.</remarks>
public sealed class ProfileLikelihood
{
    private readonly TriangleProfile _profile;
    private readonly Corner _corner;

    private ProfileLikelihood(Subject subject, TriangleProfile profile, Corner corner, double level)
    {
        (_profile, _corner) = (profile, corner);
        Parameter parameter = subject.Fit.Distribution.Parameters[(int)corner];
        (Parameter, Estimate, Maximum) = (parameter.Name, parameter.Value, profile.Maximum);
        Cutoff = Maximum - Cutoffs.Drop(subject, profile.Best, corner, level);
        (double low, double high) = profile.Hull(corner, Cutoff);
        if (subject is { Grid.Step: var step, CoarseGrid: null })
        {
            // The profile takes finely rounded values as exact, so half a step is added as an independent error.
            // A bound's inner end hangs on one observation, and moves by all of it.
            double top = Math.Clamp(Estimate, low, high);
            low = corner == Corner.Upper ? low - (step / 2) : Math.Max(subject.Support.Lower, top - double.Hypot(top - low, step / 2));
            high = corner == Corner.Lower ? high + (step / 2) : Math.Min(subject.Support.Upper, top + double.Hypot(high - top, step / 2));
        }

        Interval = new(Parameter, IntervalMethod.Profile, level, Math.Min(low, Estimate), Math.Max(high, Estimate), Caveats.OfProfile(subject, corner, Estimate < low || Estimate > high));
    }

    /// <summary>"lower", "mode" or "upper".</summary>
    public string Parameter { get; }

    /// <summary>The parameter's value in the fit.</summary>
    public double Estimate { get; }

    /// <summary>The top of the profile.</summary>
    public double Maximum { get; }

    /// <summary>The height at which the profile is cut. It is lower than the χ² rule's where that covers too seldom.</summary>
    public double Cutoff { get; }

    /// <summary>From the first value at which the profile reaches the <see cref="Cutoff"/> to the last, and a little wider for rounded data.</summary>
    public ConfidenceInterval Interval { get; }

    /// <summary>The profile of each estimated parameter of a triangular fit. Empty for a fit of any other family.</summary>
    /// <exception cref="ArgumentException">The data is not what was fitted, or the level is not between 0.5 and 0.9999.</exception>
    public static IReadOnlyList<ProfileLikelihood> Of(FitResult fit, IEnumerable<double> data, double level = AnalysisOptions.DefaultLevel) =>
        Of(fit, new Sample(data), level);

    /// <inheritdoc cref="Of(FitResult, IEnumerable{double}, double)"/>
    public static IReadOnlyList<ProfileLikelihood> Of(FitResult fit, Sample sample, double level = AnalysisOptions.DefaultLevel) =>
        new ValueList<ProfileLikelihood>(Of(Subject.Of(fit, sample), AnalysisOptions.CheckLevel(level), CancellationToken.None));

    /// <summary>The best log-likelihood with the parameter fixed at <paramref name="at"/>; −∞ where the data rules that out.</summary>
    public double Value(double at) => double.IsFinite(at) ? _profile.At(_corner, at) : double.IsNaN(at) ? at : double.NegativeInfinity;

    /// <summary>The parameter and its interval.</summary>
    public override string ToString() => FormattableString.Invariant($"Profile of {Parameter}: {Estimate} in [{Interval.Low}, {Interval.High}]");

    internal static List<ProfileLikelihood> Of(Subject subject, double level, CancellationToken token)
    {
        List<ProfileLikelihood> profiles = [];
        if (subject.Model is TriangularDistribution triangle)
        {
            TriangleProfile profile = subject.CoarseGrid is { } grid ? new CellProfile(subject, triangle, grid.Step) : ExactProfile.Of(subject, triangle, token);
            for (Corner corner = Corner.Lower; corner <= Corner.Upper; corner++)
            {
                token.ThrowIfCancellationRequested();
                if (!subject.IsKnown(triangle.Parameters[(int)corner].Name))
                {
                    profiles.Add(new(subject, profile, corner, level));
                }
            }
        }

        return profiles;
    }
}
