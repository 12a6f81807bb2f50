namespace TriPoly;

/// <summary>
/// Best-first branch and bound for the best mixture of at most so many triangles, for cells on known bounds. A node
/// confines the i-th mode to the i-th of some ordered stretches, and its bound is the <see cref="CellRelaxation"/> on
/// their union.
/// </summary>
internal sealed class CellMixtureSearch : BestFirstSearch<CellMixtureSearch.Node>
{
    /// <summary>
    /// A relaxation whose gap is below this share of its lead on the best fit will be split, whatever its exact value.
    /// </summary>
    private const double ClearLead = 0.5;

    private readonly int _components;
    private readonly WorkMeter _meter;

    /// <param name="concave">The solved problem with any number of components.</param>
    /// <param name="components">The most components. They must be enough for the exact values on the bounds.</param>
    /// <param name="meter">Counts the work.</param>
    /// <param name="token">Stops the work.</param>
    public CellMixtureSearch(CellRelaxation concave, int components, WorkMeter meter, CancellationToken token)
        : base(token)
    {
        _meter = meter;
        _components = components;
        Best = CellRelaxation.Reweighted(AtomMoves.Merged(concave.Mixture, components));
        Examine([.. Enumerable.Repeat(concave.Mixture.Domain.Whole, components)], concave);
    }

    public CellMixture Best { get; private set; }

    public SearchEnd End => new(UpperBound, Nodes, IsCutShort: !IsFinished);

    protected override double Cutoff => Best.LogLikelihood + CellProof.Aim(Best.Domain.Total);

    /// <summary>Takes a mixture of this model that was found elsewhere, if it is the better.</summary>
    public void Offer(CellMixture fit) => Best = fit.LogLikelihood > Best.LogLikelihood ? fit : Best;

    private static Stretch[] Union(Stretch[] stretches)
    {
        List<Stretch> union = [];
        foreach (Stretch stretch in stretches)
        {
            if (union.Count > 0 && stretch.From <= union[^1].To)
            {
                union[^1] = union[^1] with { To = stretch.To };
            }
            else
            {
                union.Add(stretch);
            }
        }

        return [.. union];
    }

    /// <summary>
    /// The stretch whose relaxed modes are most spread, and their mean. Null if no stretch holds two modes.
    /// </summary>
    private static (int Which, double Cut)? ChooseSplit(Stretch[] stretches, CellMixture relaxed)
    {
        List<Atom> atoms = relaxed.Atoms;
        double greatest = double.NegativeInfinity;
        double cut = 0;
        List<int> tied = [];
        for (int i = 0; i < stretches.Length; i++)
        {
            List<Atom> inside = atoms.FindAll(atom => atom.Mode >= stretches[i].From && atom.Mode <= stretches[i].To);
            if (inside.Count < 2)
            {
                continue;
            }

            (double mean, double spread) = Moments(inside, relaxed.Domain.Width);
            bool isInterior = mean > stretches[i].From && mean < stretches[i].To;
            if (isInterior && spread > greatest)
            {
                greatest = spread;
                cut = mean;
                tied.Clear();
            }

            if (isInterior && spread == greatest && mean == cut)
            {
                tied.Add(i);
            }
        }

        // Of several stretches that hold the same modes, the middle one divides the orderings most evenly.
        return tied.Count == 0 ? null : (tied[(tied.Count - 1) / 2], cut);
    }

    /// <summary>
    /// The weighted mean of some modes, kept off the outer two so that a cut there makes progress, and their variance.
    /// </summary>
    private static (double Mean, double Spread) Moments(List<Atom> atoms, double width)
    {
        const double LeastInset = 0.1;
        double first = atoms[0].Mode;
        double range = atoms[^1].Mode - first;
        double share = atoms.Sum(atom => atom.Weight * ((atom.Mode - first) / range)) / atoms.Sum(atom => atom.Weight);
        double spread = atoms.Sum(atom => atom.Weight * Math.Pow((atom.Mode - first - (share * range)) / width, 2));
        return (first + (Math.Clamp(share, LeastInset, 1 - LeastInset) * range), spread);
    }

    /// <summary>A mass for each cell, three numbers for each place and two for each stretch.</summary>
    protected override double BytesOf(Node node) =>
        sizeof(double) * (node.Relaxed.CellMasses.Length + (3.0 * node.Relaxed.Places.Length) + (2.0 * node.Stretches.Length));

    protected override void Split(Node node, double bound)
    {
        (Stretch[] stretches, CellMixture relaxed, int which, double cut) = node;
        Stretch[] low = [.. stretches.Select((stretch, i) => i <= which ? stretch with { To = Math.Min(stretch.To, cut) } : stretch)];
        Stretch[] high = [.. stretches.Select((stretch, i) => i >= which ? stretch with { From = Math.Max(stretch.From, cut) } : stretch)];
        foreach (Stretch[] child in new[] { low, high })
        {
            Token.ThrowIfCancellationRequested();
            Stretch[] allowed = Union(child);
            if (allowed.SequenceEqual(Union(stretches)))
            {
                KeepOrClose(child, relaxed, bound);
            }
            else if (AtomMoves.Into(relaxed, allowed) is { LogLikelihood: > double.NegativeInfinity } start)
            {
                // A child that has lost the bound on which an exact value lies has no likelihood at all.
                Examine(child, CellRelaxation.Start(start, allowed, bound));
            }
        }
    }

    private void Examine(Stretch[] stretches, CellRelaxation relaxed)
    {
        while (relaxed.Bound > Cutoff && !relaxed.IsFinished && !WillBeSplit(relaxed))
        {
            Token.ThrowIfCancellationRequested();
            relaxed = relaxed.Step();
        }

        _meter.Add(relaxed.Work);
        if (relaxed.Mixture.LogLikelihood > Best.LogLikelihood)
        {
            // Each merge looks over all the modes that are left.
            _meter.Add(relaxed.Mixture.Work + Math.Pow(relaxed.Mixture.Places.Length, 2));
            CellMixture merged = AtomMoves.Merged(relaxed.Mixture, _components);
            Best = merged.LogLikelihood > Best.LogLikelihood ? CellRelaxation.Reweighted(merged) : Best;
        }

        KeepOrClose(stretches, relaxed.Mixture, relaxed.Bound);
    }

    private bool WillBeSplit(CellRelaxation relaxed) =>
        relaxed.Gap < ClearLead * (relaxed.Mixture.LogLikelihood - Cutoff) && relaxed.Mixture.Atoms.Count > _components;

    private void KeepOrClose(Stretch[] stretches, CellMixture relaxed, double bound)
    {
        if (bound > Cutoff && ChooseSplit(stretches, relaxed) is var (which, cut))
        {
            Keep(new(stretches, relaxed, which, cut), bound);
        }
        else
        {
            Close(bound);
        }
    }

    internal sealed record Node(Stretch[] Stretches, CellMixture Relaxed, int Which, double Cut);
}
