namespace TriPoly;

/// <summary>
/// One state of support reduction toward the best mixture for cells whose modes lie in given stretches, with any number
/// of them. The problem is convex, and every state carries a proved bound on its maximum.
/// </summary>
internal sealed class CellRelaxation
{
    /// <summary>After this many steps in a row that gain nothing, rounding has the last word.</summary>
    private const int MostIdleSteps = 6;

    /// <summary>A few dozen steps are enough, but rounding among cells of very different sizes can feign gains for ever.</summary>
    private const int MostSteps = 300;

    /// <summary>
    /// The quadratic model of a logarithm is poor far down, and Newton would climb back only by doubling.
    /// </summary>
    private const double LeastMassKept = 0.1;

    /// <summary>Halving this often takes a step below any gain that could be seen.</summary>
    private const int MostHalvings = 40;

    /// <summary>A step passes over the cells for the gradient, for Newton's model and for the new likelihood.</summary>
    private const int PassesPerStep = 3;

    private readonly Stretch[] _allowed;
    private readonly List<double> _peaks;
    private readonly int _idleSteps;

    private CellRelaxation(
        CellMixture mixture, Stretch[] allowed, double knownBound, CellRelaxation? previous, double newtonWork)
    {
        Mixture = mixture;
        _allowed = allowed;
        var gradient = new CellGradient(mixture, allowed);
        _peaks = gradient.Peaks;
        Bound = Math.Min(knownBound, gradient.Bound);
        Work = (previous?.Work ?? 0) + newtonWork + (PassesPerStep * mixture.Work);
        if (previous is not null)
        {
            Steps = previous.Steps + 1;
            bool hasGained = mixture.LogLikelihood > previous.Mixture.LogLikelihood + Noise
                || Bound < previous.Bound - Noise;
            _idleSteps = hasGained ? 0 : previous._idleSteps + 1;
        }
    }

    public CellMixture Mixture { get; }

    public double Bound { get; }

    public int Steps { get; }

    /// <summary>About the work since the start, in the units of a <see cref="WorkMeter"/>.</summary>
    public double Work { get; }

    public double Gap => Bound - Mixture.LogLikelihood;

    /// <summary>
    /// Whether the gap has closed, with room to merge modes afterwards, or rounding keeps it from closing.
    /// </summary>
    public bool IsFinished => Gap <= CellProof.Aim(Mixture.Domain.Total) / 4 || _idleSteps >= MostIdleSteps || Steps >= MostSteps;

    private double Noise => Certificate.Noise(Mixture.Domain.Total) / 8;

    /// <summary>
    /// Starts from a possible mixture whose modes are allowed. The stretches are ascending and disjoint.
    /// </summary>
    public static CellRelaxation Start(
        CellMixture mixture, Stretch[] allowed, double knownBound = double.PositiveInfinity) =>
        new(mixture, allowed, knownBound, previous: null, newtonWork: 0);

    /// <summary>The best mixture of any number of triangles, from the given ones if they can hold the data.</summary>
    public static CellRelaxation Concave(CellDomain domain, IEnumerable<Atom> start, CancellationToken token) =>
        Concave(domain, start, double.NegativeInfinity, token);

    /// <summary>The same, but it gives up once its bound shows that it cannot pass <paramref name="floor"/>.</summary>
    public static CellRelaxation Concave(
        CellDomain domain, IEnumerable<Atom> start, double floor, CancellationToken token)
    {
        CellMixture mixture = CellMixture.Of(domain, start);
        return Start(double.IsFinite(mixture.LogLikelihood) ? mixture : CellMixture.Spread(domain), [domain.Whole]).Finish(floor, token);
    }

    /// <summary>The best weights for a mixture's own modes.</summary>
    public static CellMixture Reweighted(CellMixture mixture)
    {
        Stretch[] modes = [.. mixture.Atoms.Select(atom => new Stretch(atom.Mode, atom.Mode))];
        return double.IsFinite(mixture.LogLikelihood)
            ? Start(mixture, modes).Finish(double.NegativeInfinity, CancellationToken.None).Mixture
            : mixture;
    }

    /// <summary>Adds the peaks of the gradient function, and takes a Newton step on the weights.</summary>
    public CellRelaxation Step()
    {
        var newton = new CellNewtonStep(Mixture, _peaks);
        double share = 1;
        for (int halving = 0; halving < MostHalvings; halving++, share /= 2)
        {
            CellMixture next = newton.PartWay(share);
            if (next.LogLikelihood >= Mixture.LogLikelihood - Noise && KeepsEveryCell(next))
            {
                return new(next, _allowed, Bound, this, newton.Work);
            }
        }

        return new(Mixture, _allowed, Bound, this, newton.Work);
    }

    private CellRelaxation Finish(double floor, CancellationToken token)
    {
        CellRelaxation state = this;
        while (!state.IsFinished && !(state.Bound < floor))
        {
            token.ThrowIfCancellationRequested();
            state = state.Step();
        }

        return state;
    }

    private bool KeepsEveryCell(CellMixture next)
    {
        for (int j = 0; j < next.CellMasses.Length; j++)
        {
            if (next.CellMasses[j] < LeastMassKept * Mixture.CellMasses[j])
            {
                return false;
            }
        }

        return true;
    }
}
