using static System.FormattableString;

namespace TriPoly.Tests;

/// <summary>A few cells of the kinds that strain a fit, with their counts, known bounds and scale.</summary>
public sealed record AwkwardCase(Cell[] Cells, double[] Counts, Support Support, Scale Scale)
{
    private const double Open = double.PositiveInfinity;

    private enum Kind
    {
        RightCensored,
        OneSided,
        FarEnds,
        MixedScales,
        Bins,
        Narrow,
        Overlapping,
    }

    public Sample Sample => Sample.OfCells(Cells, Counts);

    public static AwkwardCase Of(int seed)
    {
        // Neighbouring seeds give related streams, so the seed is scrambled first.
        var random = new Random((int)((ulong)seed * 0x9E3779B97F4A7C15 >> 33));
        Kind kind = Pick(random, Enum.GetValues<Kind>());
        Scale scale = random.Next(5) == 0 ? Scale.Log : Scale.Linear;
        double unit = Pick(random, 1, 1, 1, 1e-7, 3e8);
        double offset = scale == Scale.Log || kind == Kind.MixedScales ? 0 : unit * Pick(random, 0, 0, 0, -5, 1e4, 1e7);
        double skew = Pick(random, 0.3, 1, 1, 3);
        bool isOnGrid = random.Next(3) == 0;
        double far = Pick(random, 1e3, 1e10, 1e15);
        double narrow = Pick(random, 1e-3, 1e-5, 1e-7);
        double decadesOfCounts = Pick(random, 0, 0, 1.5, 6);

        Cell[] cells = [.. Enumerable.Range(0, random.Next(3, 13)).Select(_ => Next(Place()))];
        double[] counts = Array.ConvertAll(cells, _ => Math.Round(Math.Pow(10, decadesOfCounts * random.NextDouble())));
        double lower = scale == Scale.Log ? 1e-13 * unit : offset;
        double upper = offset + (unit * Pick(random, 12, 12, 300));
        return new(cells, counts, Support.Of(random.Next(2) == 0 ? lower : -Open, random.Next(3) == 0 ? upper : Open), scale);

        double Place()
        {
            double share = Math.Pow(random.NextDouble(), skew);
            double place = isOnGrid ? Math.Ceiling(10 * share) : 0.01 + (10 * share);
            return kind == Kind.MixedScales ? Math.Pow(10, place - 10) : place;
        }

        Cell Next(double x) => (kind, random.Next(6)) switch
        {
            (Kind.RightCensored, < 3) => Between(x, Open),
            (Kind.OneSided, < 3) => Between(x, Open),
            (Kind.OneSided, _) => Between(-Open, x),
            (Kind.FarEnds, < 2) => Between(x, far),
            (Kind.FarEnds, 2) => Between(-far, x),
            (Kind.MixedScales or Kind.Overlapping, 0) => Between(x, Open),
            (Kind.MixedScales or Kind.Overlapping, 1) => Between(-Open, x),
            (Kind.MixedScales, 2 or 3) => Between(x, x * Pick(random, 1.001, 2, 10)),
            (Kind.Bins, _) => Between(Math.Floor(x), Math.Floor(x) + 1),
            (Kind.Narrow, _) => Between(x, x + narrow),
            (Kind.Overlapping, < 5) => Between(x, x + (4 * random.NextDouble())),
            _ => Between(x, x),
        };

        Cell Between(double left, double right) => Cell.Between(offset + (unit * left), offset + (unit * right));
    }

    /// <summary>Rows of left, right and count, with an empty end open.</summary>
    public static AwkwardCase Read(string path, Support support, Scale scale = Scale.Linear)
    {
        string[][] rows = [.. File.ReadLines(path).Skip(1).Select(line => line.Split(','))];
        bool hasCounts = File.ReadLines(path).First().EndsWith("count", StringComparison.Ordinal);
        Cell[] cells = Array.ConvertAll(rows, row => Cell.Between(End(row[0], -Open), End(row[1], Open)));
        return new(cells, Array.ConvertAll(rows, row => End(hasCounts ? row[2] : "", 1)), support, scale);

        static double End(string text, double otherwise) =>
            text == "" ? otherwise : double.Parse(text, System.Globalization.CultureInfo.InvariantCulture);
    }

    public Estimator Recipe(Model model) => new Estimator(model).WithSupport(Support).WithScale(Scale);

    public AwkwardCase Reflected() => this with
    {
        Cells = Array.ConvertAll(Cells, cell => Cell.Between(-cell.Right, -cell.Left)),
        Support = Support.Of(-Support.Upper, -Support.Lower),
    };

    public override string ToString() => Invariant($"{Sample} on {Support}, {Scale}");

    private static T Pick<T>(Random random, params T[] choices) => choices[random.Next(choices.Length)];
}
