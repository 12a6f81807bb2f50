namespace TriPoly;

/// <summary>
/// The most by which a law's cumulative probability misses the data's. For cells that is the Kolmogorov–Smirnov statistic
/// of <see cref="Distances"/>, while for exact values any share within a tie's jump is no miss. Both probabilities rise, so
/// their values at the ends of a run of places bound every miss inside it. Runs are halved level by level, which finds a
/// large miss early and leaves most places unvisited.
/// </summary>
internal static class GreatestMiss
{
    public static double Of(Sample sample, IContinuousLaw law) =>
        sample.IsExact ? OfValues(sample.Sorted, law) : OfCells(sample.Table, law);

    private static double OfValues(SortedSample values, IContinuousLaw law)
    {
        return Among(values.Count, countsJumps: false, At);

        Probe At(int index) => new(index, law.Cdf(values[index]), ShareOfFirst(index), ShareOfFirst(index + 1));

        double ShareOfFirst(int count) => values.Ranks.WeightOfFirst(count) / values.Total;
    }

    /// <summary>The cells are spread over the gaps between their own ends, and further only where an exact value is visited.</summary>
    private static double OfCells(CellTable table, IContinuousLaw law)
    {
        double[] ends = table.CellsAlone.Edges;
        double[] shares = Distances.GapShares(table.CellsAlone, law, CancellationToken.None);
        double[] before = new double[ends.Length];
        for (int k = 1; k < ends.Length; k++)
        {
            before[k] = before[k - 1] + shares[k - 1];
        }

        return Among(table.Edges.Length, countsJumps: true, At);

        Probe At(int index)
        {
            double edge = table.Edges[index];
            int gap = Search.CountAtMost(ends, edge) - 1;
            double spread = before[gap] + (edge > ends[gap] ? shares[gap] * PartOfGap(gap, edge) : 0);
            return new(index, law.Cdf(edge), spread + ShareAtMost(Math.BitDecrement(edge)), spread + ShareAtMost(edge));
        }

        double ShareAtMost(double place) => (table.Exact?.Ranks.WeightAtMost(place) ?? 0) / table.Total;

        // A cell that the law rules out counts where it begins.
        double PartOfGap(int gap, double place)
        {
            var meter = new MassMeter(law);
            double part = meter.Between(ends[gap], place) / meter.Between(ends[gap], ends[gap + 1]);
            return part <= 1 ? part : 1;
        }
    }

    private static double Among(int places, bool countsJumps, Func<int, Probe> probeAt)
    {
        double greatest = 0;
        Queue<(Probe Low, Probe High)> runs = new([(Visit(0), Visit(places - 1))]);
        while (runs.TryDequeue(out (Probe Low, Probe High) run))
        {
            (Probe low, Probe high) = run;
            double mostAbove = high.ShareBelow - low.Probability;
            double mostBelow = high.Probability - low.ShareAtMost;
            if (high.Index - low.Index > 1 && Math.Max(mostAbove, mostBelow) > greatest)
            {
                Probe middle = Visit((low.Index + high.Index) >>> 1);
                runs.Enqueue((low, middle));
                runs.Enqueue((middle, high));
            }
        }

        return greatest;

        Probe Visit(int index)
        {
            Probe probe = probeAt(index);
            double miss = Math.Max(probe.ShareAtMost - probe.Probability, probe.Probability - probe.ShareBelow);
            double jump = probe.ShareAtMost - probe.ShareBelow;
            greatest = Math.Max(greatest, countsJumps ? miss : miss - jump);
            return probe;
        }
    }

    /// <summary>A place's index, the law's probability up to it, and the data's share without and with it.</summary>
    private readonly record struct Probe(int Index, double Probability, double ShareBelow, double ShareAtMost);
}
