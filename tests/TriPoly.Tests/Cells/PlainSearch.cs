namespace TriPoly.Tests;

/// <summary>Seeks a model's best <see cref="PlainLaw"/> for awkward cells, with none of the library's searches.</summary>
public sealed class PlainSearch
{
    private readonly AwkwardCase _data;
    private readonly double[] _edges;
    private readonly double _low;
    private readonly double _high;

    public PlainSearch(AwkwardCase data)
    {
        _data = data;
        _edges = [.. data.Cells.SelectMany(cell => new[] { cell.Left, cell.Right }).Select(OnScale).Distinct().Order()];
        _low = OnScale(data.Support.HasLower ? data.Support.Lower : data.Cells.Min(cell => cell.Right));
        _high = OnScale(data.Support.HasUpper ? data.Support.Upper : data.Cells.Max(cell => cell.Left));
    }

    /// <summary>The greatest log-likelihood found. The concave model is tried with three triangles.</summary>
    public double Best(Model model, int components)
    {
        int shapes = model switch
        {
            Model.Triangular or Model.Pert => 1,
            Model.Trapezoidal or Model.TwoSidedPower => 2,
            Model.Polygonal => 2 * components,
            _ => 6,
        };
        return CompassSearch.Maximum(2 + shapes, u => Law(model, u).LogLikelihood(_data), starts: shapes == 2 ? 2 : 1);
    }

    /// <summary>The greatest log-likelihood that EM finds for the heights at these knots.</summary>
    public double BestHeights(double[] places)
    {
        const int Steps = 300;
        double[][] shares = [.. places.Select((_, knot) => SharesOfHat(places, knot))];
        double[] masses = Array.ConvertAll(places, _ => 1.0 / places.Length);
        double[] probabilities = new double[_data.Cells.Length];
        double n = _data.Counts.Sum();
        for (int step = 0; step < Steps; step++)
        {
            for (int j = 0; j < probabilities.Length; j++)
            {
                probabilities[j] = masses.Select((mass, knot) => mass * shares[knot][j]).Sum();
            }

            for (int knot = 0; knot < masses.Length; knot++)
            {
                masses[knot] *= shares[knot].Select((share, j) => _data.Counts[j] * share / probabilities[j]).Sum() / n;
            }
        }

        return probabilities.Select((probability, j) => _data.Counts[j] * Math.Log(probability)).Sum();
    }

    private double[] SharesOfHat(double[] places, int knot)
    {
        var hat = PlainLaw.Lines(places, [.. places.Select((_, k) => k == knot ? 1.0 : 0)]);
        return Array.ConvertAll(_data.Cells, cell => Math.Exp(hat.LogProbability(cell, _data.Scale == Scale.Log)));
    }

    private double OnScale(double x) => _data.Scale == Scale.Log ? Math.Log(Math.Max(0, x)) : x;

    private PlainLaw Law(Model model, double[] u)
    {
        double a = _low - (_data.Support.HasLower ? 0 : Overhang(u[0]));
        double b = _high + (_data.Support.HasUpper ? 0 : Overhang(u[1]));
        double[] stops = [a, .. Array.FindAll(_edges, edge => edge > a && edge < b), b];
        return model switch
        {
            Model.Triangular => PlainLaw.Trapezoid(a, Place(u[2]), Place(u[2]), b),
            Model.Trapezoidal => PlainLaw.Trapezoid(a, Math.Min(Place(u[2]), Place(u[3])), Math.Max(Place(u[2]), Place(u[3])), b),
            Model.Pert => PlainLaw.Pert(a, Place(u[2]), b),
            Model.TwoSidedPower => PlainLaw.Power(a, Place(u[2]), b, Math.Pow(_data.Support.IsKnown ? 1e6 : 100, u[3] * u[3])),
            _ => PlainLaw.Mixture(a, b, [.. u[2..].Chunk(2).Select(pair => (pair[0], Place(pair[1])))]),
        };

        // Each gap between edges gets an equal share of the search, whatever its length.
        double Place(double share)
        {
            double rank = share * (stops.Length - 1);
            int gap = Math.Min((int)rank, stops.Length - 2);
            return Math.Clamp(double.Lerp(stops[gap], stops[gap + 1], rank - gap), a, b);
        }
    }

    /// <summary>From nothing to a few hundred times the data's span.</summary>
    private double Overhang(double share) => (_high - _low) * Math.Pow(share / (1.05 - share), 2);
}
