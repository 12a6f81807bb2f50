namespace TriPoly;

/// <summary>How far data is from a distribution, by three comparisons of their cumulative probabilities.</summary>
internal sealed record Distances(double KolmogorovSmirnov, double AndersonDarling, double CramerVonMises)
{
    /// <summary>Above this, 1 − F has lost three digits, and the survival function is asked instead.</summary>
    public const double NearOne = 0.999;

    /// <summary>For exact values or for cells, whichever the sample holds.</summary>
    public static Distances Of(Sample sample, IContinuousLaw law, CancellationToken token) =>
        sample.IsExact ? OfValues(sample.Sorted, law, token) : OfCells(sample.Table, law, token);

    /// <summary>
    /// The textbook statistics, with a weight counted as that many equal values. A value on a bound would make
    /// Anderson–Darling infinite, so its tail probability is taken as 1/(2n).
    /// </summary>
    public static Distances OfValues(SortedSample sample, IContinuousLaw law, CancellationToken token = default)
    {
        token.ThrowIfCancellationRequested();
        if (sample.Count >= LongDistances.LeastCount)
        {
            return new LongDistances(sample, law).Measure(token);
        }

        double n = sample.Total;
        double tailOnBound = TailOnBound(sample);
        double weightBefore = 0;
        double greatest = 0;
        double squares = 0;
        CompensatedSum logs = default;
        for (int j = 0; j < sample.Count; j++)
        {
            double weight = sample.Weight(j);
            double halfJump = weight / n / 2;
            double midJump = (weightBefore / n) + halfJump;
            double below = law.Cdf(sample[j]);
            double above = below < NearOne ? 1 - below : law.Survival(sample[j]);
            double miss = Math.Abs(below - midJump);
            if (miss + halfJump > greatest)
            {
                greatest = miss + halfJump;
            }

            squares += weight * ((miss * miss) + (halfJump * halfJump / 3));
            double logBelow = Math.Log(below > 0 ? below : tailOnBound);
            double logAbove = Math.Log(above > 0 ? above : tailOnBound);
            logs.Add(weight * (1 + (2 * midJump * logBelow) + (2 * (1 - midJump) * logAbove)));
            weightBefore += weight;
        }

        return new(greatest, Math.Max(0, -logs.Total), squares);
    }

    public static double TailOnBound(SortedSample sample) => 0.5 / Math.Max(sample.Total, sample.Count);

    /// <summary>
    /// The same integrals for cells. Each cell's weight is spread over it as the distribution spreads it, so only what
    /// the data shows counts against the distribution. For bins, that compares the two CDFs at the bins' edges.
    /// </summary>
    public static Distances OfCells(CellTable table, IContinuousLaw law, CancellationToken token = default)
    {
        double[] edges = table.Edges;
        double[] shares = GapShares(table, law, token);
        var path = new MissPath();
        double counted = 0;
        int nextExact = 0;
        for (int k = 1; k < edges.Length; k++)
        {
            token.ThrowIfCancellationRequested();
            double probability = law.Cdf(edges[k]);
            counted += shares[k - 1];
            path.MoveTo(probability, counted);
            if (nextExact < table.Exact?.Count && table.Exact[nextExact] == edges[k])
            {
                counted += table.Exact.Weight(nextExact++) / table.Total;
                path.MoveTo(probability, counted);
            }
        }

        return new(path.Greatest, table.Total * path.WeightedSquares, table.Total * path.Squares);
    }

    /// <summary>The share of the data that the cells bring to each gap.</summary>
    public static double[] GapShares(CellTable table, IContinuousLaw law, CancellationToken token)
    {
        var meter = new MassMeter(law);
        double[] gapMasses = new double[table.GapCount];
        for (int k = 0; k < gapMasses.Length; k++)
        {
            token.ThrowIfCancellationRequested();
            gapMasses[k] = meter.Between(table.Edges[k], table.Edges[k + 1]);
        }

        double[] ratios = table.SumOverGaps(gapMasses);
        double[] stranded = new double[table.GapCount];
        for (int j = 0; j < ratios.Length; j++)
        {
            // A cell that the distribution rules out cannot be spread, and counts where it begins.
            double share = table.Cells[j].Weight / table.Total;
            bool isPossible = double.IsFinite(share / ratios[j]);
            stranded[table.Cells[j].FirstGap] += isPossible ? 0 : share;
            ratios[j] = isPossible ? share / ratios[j] : 0;
        }

        double[] shares = table.SumOverCover(ratios);
        for (int k = 0; k < shares.Length; k++)
        {
            shares[k] = (shares[k] * gapMasses[k]) + stranded[k];
        }

        return shares;
    }

    /// <summary>
    /// The data's CDF less the distribution's, as straight pieces over the distribution's, and its integrals.
    /// </summary>
    private sealed class MissPath
    {
        /// <summary>
        /// Gauss's rule is exact for the squares. Eight panels follow the Anderson–Darling weight near its poles.
        /// </summary>
        private const int Panels = 8;

        /// <summary>On a piece this short, as a share of its distance from the poles, one panel does as well.</summary>
        private const double ShortPiece = 1e-3;

        private double _probability;
        private double _miss;

        public double Greatest { get; private set; }

        public double Squares { get; private set; }

        public double WeightedSquares { get; private set; }

        public void MoveTo(double probability, double counted)
        {
            double miss = counted - probability;
            bool isShort = probability - _probability < ShortPiece * Math.Min(_probability, 1 - probability);
            int panels = isShort ? 1 : Panels;
            for (int panel = 0; panel < panels && probability > _probability; panel++)
            {
                AddNode((panel + 0.5 - MassMeter.GaussOffset) / panels, panels, probability, miss);
                AddNode((panel + 0.5 + MassMeter.GaussOffset) / panels, panels, probability, miss);
            }

            Greatest = Math.Max(Greatest, Math.Abs(miss));
            _probability = probability;
            _miss = miss;
        }

        private void AddNode(double share, int panels, double endProbability, double endMiss)
        {
            double length = endProbability - _probability;
            double probability = _probability + (share * length);
            double miss = _miss + (share * (endMiss - _miss));
            if (probability is > 0 and < 1)
            {
                double term = length * miss * miss / (2 * panels);
                Squares += term;
                WeightedSquares += term / (probability * (1 - probability));
            }
        }
    }
}
