namespace TriPoly.Checking.Tests;

/// <summary>One parameter: the centre of Student's t, by a tangent in each squared residual.</summary>
internal static class StudentT
{
    private const double Nu = 4;
    private const double Start = 3;

    private static readonly double[] Data = [-0.4, 0.6, 0.9, 1.2, 1.4, 1.7, 1.9, 2.2, 2.4, 2.9, 3.8, 7.5, 12];

    private enum Variant
    {
        Sound,
        SoundHalfStep,
        SoundWithLargeTerms,
        SoundByBrentsMethod,
        AnchorIsTheStart,
        SubstituteForgotten,
        SlopeLacksNu,
        SlopeHasNuForNuPlusOne,
        WeightsUseAbsoluteResiduals,
        WeightsUseNuPlusOne,
        WeightsAreThoseOfTheStart,
        MeanDividesByCount,
        LastValueLeftOut,
    }

    public static IEnumerable<Algorithm> All => Algorithm.Each<Variant, double>(Generators.Between(-10, 15), Minorize, Maximize);

    private static Minorizer<double> Minorize(Variant variant, double asked)
    {
        double anchor = variant == Variant.AnchorIsTheStart ? Start : asked;
        double large = variant == Variant.SoundWithLargeTerms ? 1e10 : 0;
        double LogDensity(double square) => large - ((Nu + 1) / 2 * Math.Log(1 + (square / Nu))) - large;
        double Slope(double square) => variant switch
        {
            Variant.SlopeLacksNu => -(Nu + 1) / 2 / (1 + square),
            Variant.SlopeHasNuForNuPlusOne => -Nu / 2 / (Nu + square),
            _ => -(Nu + 1) / 2 / (Nu + square),
        };
        Minorizer<double> InSquare(double x) => Facts.Tangent(Square(x - anchor), LogDensity, Slope);

        // A sum would refuse the terms' different anchors, so this mistake is made with one observation.
        return variant == Variant.SubstituteForgotten
            ? InSquare(Data[0])
            : Data.Select(x => InSquare(x).Substitute(anchor, mu => Square(x - mu))).Sum();
    }

    private static double Maximize(Variant variant, Minorizer<double> u)
    {
        double Weight(double x) => variant switch
        {
            Variant.WeightsUseAbsoluteResiduals => (Nu + 1) / (Nu + Math.Abs(x - u.Anchor)),
            Variant.WeightsUseNuPlusOne => (Nu + 1) / (Nu + 1 + Square(x - u.Anchor)),
            Variant.WeightsAreThoseOfTheStart => (Nu + 1) / (Nu + Square(x - Start)),
            _ => (Nu + 1) / (Nu + Square(x - u.Anchor)),
        };
        double[] used = variant == Variant.LastValueLeftOut ? Data[..^1] : Data;
        double mean = used.Sum(x => Weight(x) * x) / (variant == Variant.MeanDividesByCount ? used.Length : used.Sum(Weight));
        return variant switch
        {
            Variant.SoundHalfStep => (u.Anchor + mean) / 2,
            Variant.SoundByBrentsMethod => MathNet.Numerics.RootFinding.Brent.FindRoot(
                mu => u.Value(mu + 0.01) - u.Value(mu - 0.01), -20, 20, accuracy: 1e-7),
            _ => mean,
        };
    }

    private static double Square(double x) => x * x;
}
