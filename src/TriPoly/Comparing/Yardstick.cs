namespace TriPoly;

/// <summary>A yardstick's best member.</summary>
internal sealed record YardstickFit(string Name, ClassicalLaw Law, double LogLikelihood);

/// <summary>
/// A classical family of two parameters. Each member is given by a centre and a spread on the family's scale, which
/// move the likelihood nearly independently. All four likelihoods have one maximum.
/// </summary>
/// <param name="Name">As a comparison shows it.</param>
/// <param name="Scale">The scale of the centre and the spread.</param>
/// <param name="Estimate">The best centre and spread for exact values.</param>
/// <param name="Member">The law with a centre and a spread.</param>
internal sealed record Yardstick(
    string Name, Scale Scale, Func<Places, (double Centre, double Spread)> Estimate, Func<double, double, ClassicalLaw> Member)
{
    /// <summary>A gain in log-likelihood below the last decimal that is shown.</summary>
    private const double Tolerance = 1e-7;

    /// <summary>A simplex that has flattened does better afresh.</summary>
    private const int Rounds = 3;

    /// <summary>
    /// Below this a probability nears the end of the doubles, and its logarithm is found another way.
    /// </summary>
    private const double LeastMass = 1e-290;

    /// <summary>A tail's slope is read across this share of the distance from the median.</summary>
    private const double SlopeSpan = 1e-6;

    public static Yardstick[] All { get; } =
    [
        new(
            "normal",
            Scale.Linear,
            places => places.Normal(),
            (mean, deviation) => new NormalLaw(Scale.Linear, mean, deviation)),
        new(
            "lognormal",
            Scale.Log,
            places => places.Normal(),
            (mean, deviation) => new NormalLaw(Scale.Log, mean, deviation)),
        new(
            "gamma",
            Scale.Log,
            places => places.Gamma(),
            (logMean, spread) => GammaLaw.Of(1 / (spread * spread), Math.Exp(logMean))),
        new(
            "weibull",
            Scale.Log,
            places => places.Weibull(),
            (logScale, spread) => new WeibullLaw(1 / spread, Math.Exp(logScale))),
    ];

    public bool IsPositive => Scale == Scale.Log;

    /// <summary>
    /// The maximum likelihood member of each family, but for those beyond double precision or on a scale where the data
    /// has no spread. The families of one scale share their passes over the data.
    /// </summary>
    public static IEnumerable<YardstickFit> FitEach(
        IEnumerable<Yardstick> families, Sample sample, CancellationToken token) =>
        families.GroupBy(family => family.Scale)
            .SelectMany(alike => Places.Of(sample, alike.Key, token) is { } places
                ? alike.Select(family => family.Fit(sample, places, token))
                : [])
            .OfType<YardstickFit>();

    private YardstickFit? Fit(Sample sample, Places places, CancellationToken token)
    {
        (double centre, double spread) = Estimate(places);
        double best = LogLikelihood(sample, centre, spread);
        for (int round = 0; round < Rounds && !sample.IsExact; round++)
        {
            double tolerance = Tolerance + Certificate.Noise(sample.TotalWeight);
            Simplex.Vertex top = Simplex.Maximize(2, LocalClimb.FirstMove(sample.TotalWeight), tolerance, AfterMoves);
            bool hasSettled = top.Value - best < LocalClimb.RoughTolerance(sample.TotalWeight);
            (centre, spread, best) = (centre + (spread * top.Place[0]), spread * Math.Exp(top.Place[1]), top.Value);
            if (hasSettled)
            {
                break;
            }
        }

        return double.IsFinite(best) ? new(Name, Member(centre, spread), best) : null;

        double AfterMoves(double[] moves)
        {
            token.ThrowIfCancellationRequested();
            return LogLikelihood(sample, centre + (spread * moves[0]), spread * Math.Exp(moves[1]));
        }
    }

    /// <summary>So far out a tail is exponential, and is integrated from the cell's nearer end.</summary>
    private static double LogMassOfFarCell(ClassicalLaw law, CountedCell cell)
    {
        double median = law.Quantile(0.5);
        double nearer = cell.Left > median ? cell.Left : cell.Right;
        double step = SlopeSpan * (median - nearer);
        double rate = Math.Abs((law.LogDensity(nearer + step) - law.LogDensity(nearer)) / step);
        return law.LogDensity(nearer) + Math.Log((1 - Math.Exp(-rate * (cell.Right - cell.Left))) / rate);
    }

    private double LogLikelihood(Sample sample, double centre, double spread)
    {
        if (!double.IsNormal(spread) || !double.IsFinite(Scale.ToData(centre)) || (IsPositive && !(Math.Exp(centre) > 0)))
        {
            return double.NegativeInfinity;
        }

        ClassicalLaw law = Member(centre, spread);
        if (sample.IsExact)
        {
            return Condensing.Possible(law.SumLogDensities(sample.Sorted.X, sample.Sorted.W));
        }

        // Each of these laws is smooth on the scale of the distance from its centre, which so serves as a corner.
        double[] corners = [law.Lower, Scale.ToData(centre), law.Upper];
        double sum = sample.Table.SumLogDensities(law, corners);
        var meter = new MassMeter(law);
        foreach (CountedCell cell in sample.Table.CellsFor(corners))
        {
            double mass = meter.Between(cell.Left, cell.Right);
            sum += cell.Weight * (mass > LeastMass ? Math.Log(mass) : LogMassOfFarCell(law, cell));
        }

        return Condensing.Possible(sum);
    }
}
