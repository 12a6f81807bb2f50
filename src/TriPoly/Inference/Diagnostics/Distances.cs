namespace TriPoly;

/// <summary>The Kolmogorov–Smirnov, Anderson–Darling and Cramér–von Mises statistics.</summary>
internal sealed record Distances(double D, double A2, double W2)
{
    /// <summary>
    /// The textbook statistics, with a weight counted as that many equal values. A value on a bound would make A² infinite,
    /// so its tail probability is taken as 1/(2n).
    /// </summary>
    public static Distances OfValues(SortedSample sample, BoundedDistribution model)
    {
        double n = sample.Total, before = 0, d = 0, w2 = 0, onBound = 0.5 / Math.Max(n, sample.Count);
        CompensatedSum logs = default;
        for (int j = 0; j < sample.Count; j++)
        {
            double w = sample.Weight(j), half = w / n / 2, middle = (before / n) + half, below = model.Cdf(sample[j]);
            double above = below < 0.999 ? 1 - below : model.Survival(sample[j]), miss = Math.Abs(below - middle);
            d = miss + half > d ? miss + half : d;
            w2 += w * ((miss * miss) + (half * half / 3));
            logs.Add(w * (1 + (2 * middle * Math.Log(below > 0 ? below : onBound)) + (2 * (1 - middle) * Math.Log(above > 0 ? above : onBound))));
            before += w;
        }

        return new(d, Math.Max(0, -logs.Total), w2);
    }

    /// <summary>
    /// The same integrals for counts in cells. The two CDFs are compared at the cells' edges, where rounding changes
    /// nothing, and their difference is taken as linear in the model's CDF from one edge to the next.
    /// </summary>
    public static Distances OfCells(SortedSample sample, BoundedDistribution model, double step)
    {
        double n = sample.Total, counted = 0, lastPlace = 0, lastMiss = 0, d = 0, a2 = 0, w2 = 0;
        for (int j = 0; j < sample.Count; j++)
        {
            Advance(model.Cdf(sample[j] - (step / 2)));
            for (counted += sample.Weight(j); j + 1 < sample.Count && sample[j + 1] - sample[j] < step / 2; j++)
            {
                counted += sample.Weight(j + 1);
            }

            Advance(model.Cdf(sample[j] + (step / 2)));
        }

        Advance(1);
        return new(d, n * a2, n * w2);

        // Gauss's two-point rule on eight panels: exact for W², and it never touches the poles of A²'s weight.
        void Advance(double place)
        {
            double miss = (counted / n) - place, length = place - lastPlace;
            for (int node = 0; node < 16; node++)
            {
                double share = ((node / 2) + 0.5 + (((node % 2) - 0.5) / Math.Sqrt(3))) / 8, u = lastPlace + (share * length), z = lastMiss + (share * (miss - lastMiss));
                double term = length * z * z / 16;
                (w2, a2) = u is > 0 and < 1 ? (w2 + term, a2 + (term / (u * (1 - u)))) : (w2, a2);
            }

            (d, lastPlace, lastMiss) = (Math.Max(d, Math.Abs(miss)), place, miss);
        }
    }
}
