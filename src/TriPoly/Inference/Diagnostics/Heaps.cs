namespace TriPoly;

/// <summary>
/// Finds heaping: some values were rounded to a round step, and others were not, or only more finely.
/// </summary>
internal static class Heaps
{
    /// <summary>The range must hold this many steps, or heaps could not be told from peaks.</summary>
    private const double LeastSteps = 2;

    /// <summary>Without this share at each end, the data must span a step. Beside an outlier, all else is near a multiple.</summary>
    private const double OuterShare = 0.05;

    /// <summary>Finer heaps are lost in any histogram.</summary>
    private const double MostSteps = 2000;

    /// <summary>All doubles are heaped on their last digit, so a step must be well above it.</summary>
    private const double LeastRelativeStep = 1e-14;

    /// <summary>The round values must hold this many times the weight of the heaviest values between them.</summary>
    private const double LeastRatio = 1.5;

    /// <summary>And by this many standard errors, which allows for the many steps tried.</summary>
    private const double LeastHeight = 4;

    /// <summary>Two heaps may as well be two peaks.</summary>
    private const int LeastHeaps = 3;

    /// <summary>The steps that people round to, in any power of ten.</summary>
    private static readonly double[] DecimalSteps = [1, 2, 2.5, 5];

    /// <summary>And those of clocks and calendars.</summary>
    private static readonly double[] TimeSteps = [3, 4, 6, 7, 8, 12, 15, 24, 30, 60];

    /// <summary>The coarsest round grid on which the values are heaped, or null.</summary>
    public static Grid? Find(SortedSample sample, CancellationToken token = default)
    {
        // Heaps are ties, and the largest tie is one of them.
        if (sample.W.IsEmpty || sample.Count < LeastHeaps + 1)
        {
            return null;
        }

        int heaviest = 0;
        ReadOnlySpan<double> weights = sample.W;
        for (int j = 1; j < weights.Length; j++)
        {
            heaviest = weights[j] > weights[heaviest] ? j : heaviest;
        }

        Grid? coarsest = null;
        double finest = LeastRelativeStep * Math.Max(-sample.X[0], sample.X[^1]);
        double bulk = sample.Ranks.Quantile(1 - OuterShare) - sample.Ranks.Quantile(OuterShare);
        foreach (double step in Steps(sample.X[^1] - sample.X[0]).FindAll(step => step >= finest && step <= bulk))
        {
            token.ThrowIfCancellationRequested();
            var grid = new Grid(0, step);
            if (!(step <= coarsest?.Step) && grid.Holds(sample[heaviest]) && IsHeaped(sample, grid, heaviest))
            {
                coarsest = grid;
            }
        }

        return coarsest;
    }

    /// <summary>The data as it would be if every value had been rounded to the heaps.</summary>
    public static Sample Gathered(SortedSample sample, Grid heaps) =>
        new Sample(Array.ConvertAll(sample.X.ToArray(), heaps.Nearest), sample.W.ToArray()).RoundedTo(heaps.Step);

    /// <summary>Only a note, unless the heaps put the fit further from the data than chance explains.</summary>
    public static FitWarning Warning(FittedData data, Grid heaps)
    {
        SortedSample sample = data.Recording.Points!;
        double heaped = 0;
        for (int j = 0; j < sample.Count; j++)
        {
            heaped += heaps.Holds(sample[j]) ? sample.W[j] : 0;
        }

        var warning = new FitWarning(
            WarningKind.Heaping,
            $"The data is heaped: {heaped:G6} of {sample.Total:G6} values are multiples of {heaps.Step:G6}. "
            + $"To read them all as rounded to that step, give {Advice.Of(Setting.Resolution, heaps.Step, "G6")}.");
        return warning with { IsNote = !data.IsFar };
    }

    private static List<double> Steps(double range)
    {
        List<double> steps = [.. TimeSteps];
        for (double power = Math.Floor(Math.Log10(range / MostSteps)); power <= Math.Log10(range); power++)
        {
            foreach (double step in DecimalSteps)
            {
                steps.Add(power < 0 ? step / Math.Pow(10, -power) : step * Math.Pow(10, power));
            }
        }

        return steps.FindAll(step => range / step is >= LeastSteps and <= MostSteps);
    }

    /// <summary>
    /// Sets each round value against its rival: the heaviest other value within half a step. The largest tie is left
    /// out, so that one sharp peak cannot make the case alone.
    /// </summary>
    private static bool IsHeaped(SortedSample sample, Grid grid, int heaviest)
    {
        double first = grid.IndexOf(sample.X[0]) - 1;
        int count = (int)(grid.IndexOf(sample.X[^1]) - first) + 2;
        double[] heaps = new double[count];
        double[] rivals = new double[count];
        bool hasRivals = false;
        for (int j = 0; j < sample.Count; j++)
        {
            // A value half way between two round ones is a rival of both.
            double place = (sample[j] / grid.Step) - first;
            int below = Math.Clamp((int)Math.Round(place - Grid.Tolerance), 0, count - 1);
            int above = Math.Clamp((int)Math.Round(place + Grid.Tolerance), 0, count - 1);
            if (grid.Holds(sample[j]))
            {
                heaps[below] += j == heaviest ? 0 : sample.W[j];
                continue;
            }

            hasRivals = true;
            rivals[below] = Math.Max(rivals[below], sample.W[j]);
            rivals[above] = Math.Max(rivals[above], sample.W[j]);
        }

        rivals[Math.Clamp((int)(grid.IndexOf(sample[heaviest]) - first), 0, count - 1)] = 0;
        return hasRivals && StandOut(heaps, rivals);
    }

    private static bool StandOut(double[] heaps, double[] rivals)
    {
        int winners = 1;
        for (int k = 0; k < heaps.Length; k++)
        {
            winners += heaps[k] > LeastRatio * Math.Max(1, rivals[k]) ? 1 : 0;
        }

        double on = Reductions.Sum(heaps);
        double off = Reductions.Sum(rivals);
        return winners >= LeastHeaps && on >= LeastRatio * off && on - off >= LeastHeight * Math.Sqrt(on + off);
    }
}
