namespace TriPoly;

/// <summary>A fit together with its data, and with how that was recorded.</summary>
internal sealed class FittedData
{
    private double? _distance;

    /// <exception cref="ArgumentException">The data is not what was fitted.</exception>
    public FittedData(FitResult fit, Sample data, CancellationToken token)
    {
        ArgumentNullException.ThrowIfNull(fit);
        data = fit.AsFitted(data, nameof(data));
        Token = token;
        Fit = fit;
        Recording = Recording.Of(data, fit.Distribution, Possible);
        AsRead = Recording.Read(data);
    }

    public FitResult Fit { get; }

    /// <summary>Stops every part of the analysis.</summary>
    public CancellationToken Token { get; }

    public Recording Recording { get; }

    /// <summary>The data as the analysis reads it: in cells wherever exact values would mislead.</summary>
    public Sample AsRead { get; }

    public Support Support => Fit.Estimator.Support;

    public Scale Scale => Fit.Distribution.Scale;

    /// <summary>Where a value can lie: within the known bounds, and on the log scale above zero.</summary>
    public Support Possible => Scale == Scale.Log && !Support.HasLower ? Support.Of(0, Support.Upper) : Support;

    public double SampleSize => AsRead.TotalWeight;

    /// <summary>Whether the fit took values as exact that the analysis reads as cells.</summary>
    public bool FitIgnoresRounding => !ReferenceEquals(AsRead, Recording.Sample);

    /// <summary>
    /// The best guess at what the data was drawn from: the fit itself, unless that ignores coarse rounding.
    /// </summary>
    public BoundedDistribution Source => field ??= SourceOf(Fit, AsRead);

    /// <summary>The most by which the fit's cumulative probability misses the data's, as a comparison shows it.</summary>
    public double Distance => _distance ??= new DataSummary(Recording.Sample).DistanceTo(Fit.Distribution);

    /// <summary>Whether that distance is more than chance explains, and enough to matter.</summary>
    public bool IsFar => Distance > Math.Max(DataSummary.ChanceDistance(SampleSize), DataSummary.HarmlessDistance);

    /// <summary>The description of the fitted model. A fit from a file may name none.</summary>
    private ModelDescription? Model => ModelOf(Fit);

    /// <summary>The <see cref="Source"/> for a fit to the data or to a replicate of it, as that is read.</summary>
    public BoundedDistribution SourceOf(FitResult fit, Sample asRead)
    {
        if (!FitIgnoresRounding || ModelOf(fit) is not { } model)
        {
            return fit.Distribution;
        }

        if (Scale == Scale.Linear)
        {
            return model.AllowForRounding(fit.Distribution, asRead.Table, Support, Token);
        }

        var logarithms = LogScale.OfFitted(asRead, Support);
        return logarithms.ToData(
            model.AllowForRounding(fit.Distribution.OnItsScale, logarithms.Sample.Table, logarithms.Support, Token));
    }

    /// <summary>The profile likelihood in the data's units, or null if the model has none.</summary>
    public Profile? Profile()
    {
        BoundedDistribution fitted = Fit.Distribution;
        bool isMaximum = Fit.StopReason == StopReason.Certified && !FitIgnoresRounding;
        if (Scale == Scale.Linear)
        {
            return Model?.ProfileOf(new(AsRead, Support, fitted, isMaximum, Token));
        }

        var logarithms = LogScale.OfFitted(AsRead, Support);
        Profile? profile =
            Model?.ProfileOf(new(logarithms.Sample, logarithms.Support, fitted.OnItsScale, isMaximum, Token));
        double offset = fitted.LogLikelihood(AsRead) - fitted.OnItsScale.LogLikelihood(logarithms.Sample);
        return profile is null ? null : new LogScaleProfile(profile, fitted.Description, offset);
    }

    /// <summary>The asymptotic standard errors that hold, carried to the data's units by the scale's slope.</summary>
    public IEnumerable<Parameter> StandardErrors()
    {
        BoundedDistribution fitted = Fit.Distribution;
        IReadOnlyList<Parameter>? errors = AsRead.IsExact
            ? Model?.StandardErrors(fitted.OnItsScale, Support, SampleSize)
            : null;
        foreach (Parameter error in errors ?? [])
        {
            int index = fitted.Parameters.ToList().FindIndex(parameter => parameter.Name == error.Name);
            double stretch = fitted.Description.IsPlaceAt(index) ? Scale.Stretch(fitted.Parameters[index].Value) : 1;
            yield return error with { Value = error.Value * stretch };
        }
    }

    /// <summary>Null for a fit from a file that names no model, or one that its distribution does not belong to.</summary>
    public static ModelDescription? ModelOf(FitResult fit)
    {
        ModelDescription? model = fit.Model == TriPoly.Model.Auto ? null : Catalogue.Describe(fit.Model);
        return model?.Family == fit.Distribution.OnItsScale.Description ? model : null;
    }
}
