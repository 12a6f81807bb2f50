namespace TriPoly;

/// <summary>
/// Seeks the unknown bounds of the best concave density for cells, one at a time. Each trial is the proved best density
/// on its bounds, but nothing proves the bounds.
/// </summary>
internal sealed class ConcaveBounds
{
    private const double GoldenShare = 0.3819660112501051;

    /// <summary>
    /// Each golden section keeps 62% of the range. A smooth top is level long before these reach twelve digits of a
    /// kink.
    /// </summary>
    private const int Sections = 58;

    /// <summary>Two probes can be level by chance, on either side of the top. Three in a row are on it.</summary>
    private const int EnoughLevelProbes = 3;

    /// <summary>The two bounds seldom affect each other much, so a few sweeps settle both.</summary>
    private const int MostSweeps = 12;

    /// <summary>
    /// A bound that moves by less than this share of the span does not change the best place for the other.
    /// </summary>
    private const double LeastMove = 1e-4;

    /// <summary>Toward an open end, a bound is sought up to this many times the data's span away.</summary>
    private const double FarthestSpans = 1e3;

    /// <summary>
    /// The sections take hundreds of trials, so on more rows than the first number they are made on about the second.
    /// </summary>
    private const int MostRowsForSections = 1500, ThinnedRows = 500;

    private readonly CellTable _cells;
    private readonly Anchors _anchors;
    private readonly CancellationToken _token;
    private CellRelaxation _best;

    private ConcaveBounds(CellDomain domain, IEnumerable<Atom> start, Support support, CancellationToken token)
    {
        _cells = domain.Table;
        _anchors = Anchors.Of(_cells, support);
        _token = token;
        _best = CellRelaxation.Concave(domain, start, token);
    }

    /// <summary>The result is no worse than the mixture <paramref name="start"/>.</summary>
    public static CellRelaxation Seek(CellMixture start, Support support, CancellationToken token)
    {
        CellTable cells = start.Domain.Table;
        if (cells.Cells.Length <= MostRowsForSections && !(cells.Exact?.Count > MostRowsForSections))
        {
            return BySections(cells, support, start.Domain, token);
        }

        // Newton's method makes up for what the thinning has moved. It is far cheaper than a search for further modes.
        CellMixture found = AtomMoves.Fewest(BySections(cells.Thinned(ThinnedRows), support, start.Domain, token).Mixture, token);
        CellMixture near = Climbed(CellMixture.Of(new(cells, found.Domain.Lower, found.Domain.Upper), found.Atoms));
        CellMixture first = near.LogLikelihood > start.LogLikelihood ? near : start;
        var search = new ConcaveBounds(first.Domain, first.Atoms, support, token);
        CellMixture climbed = Climbed(AtomMoves.Fewest(search._best.Mixture, token));
        if (climbed.LogLikelihood > search._best.Mixture.LogLikelihood)
        {
            search.Try(climbed.Domain, climbed.Atoms, double.NegativeInfinity);
        }

        return search._best;

        CellMixture Climbed(CellMixture mixture) =>
            new PolygonClimb(support, Budget.OfOneSearch(Certificate.DefaultBudget), token).From(mixture);
    }

    private static CellRelaxation BySections(CellTable cells, Support support, CellDomain start, CancellationToken token)
    {
        var search = new ConcaveBounds(DomainOf(start, cells, support), [], support, token);
        for (int sweep = 0; sweep < (support.UnknownCount == 2 ? MostSweeps : 1); sweep++)
        {
            if (!support.HasLower)
            {
                search.Move(isUpper: false);
            }

            double before = search._best.Mixture.Domain.Upper;
            if (!support.HasUpper)
            {
                search.Move(isUpper: true);
            }

            if (Math.Abs(search._best.Mixture.Domain.Upper - before) < LeastMove * search._anchors.Span)
            {
                break;
            }
        }

        return search._best;
    }

    /// <summary>Cutting a density off where the data ends, and rescaling it, keeps it concave and raises its likelihood.</summary>
    private static CellDomain DomainOf(CellDomain start, CellTable cells, Support support) => new(
        cells,
        support.HasLower ? support.Lower : Math.Max(start.Lower, DataEnd(cells, isUpper: false)),
        support.HasUpper ? support.Upper : Math.Min(start.Upper, DataEnd(cells, isUpper: true)));

    /// <summary>A table has only exact values if its cells had no weight, or said nothing on the log scale.</summary>
    private static double DataEnd(CellTable cells, bool isUpper) => isUpper
        ? cells.Cells.Select(cell => cell.Right).Append(cells.GreatestLeft).Max()
        : Math.Min(cells.LeastRight, cells.Cells is [var first, ..] ? first.Left : double.PositiveInfinity);

    /// <summary>
    /// A golden-section search in the share of the way from the anchor, which also covers a long way evenly.
    /// </summary>
    private void Move(bool isUpper)
    {
        double anchor = isUpper ? _anchors.High : _anchors.Low;
        double room = Math.Min(Math.Abs(DataEnd(_cells, isUpper) - anchor) / _anchors.Span, FarthestSpans);
        if (room == 0)
        {
            return;
        }

        // The sections only approach the two ends, where a vertical side is often best.
        if (room < FarthestSpans)
        {
            Try(DataEnd(_cells, isUpper), isUpper, _best.Mixture.LogLikelihood);
        }

        if (_cells.Exact is { } exact && (isUpper ? exact.X[^1] : exact.X[0]) == anchor)
        {
            Try(anchor, isUpper, _best.Mixture.LogLikelihood);
        }

        double near = 0;
        double far = room / (1 + room);
        double inner = GoldenShare * far;
        double atInner = At(inner, double.NegativeInfinity);
        double level = CellProof.Aim(_cells.Total) / 4;
        int levelProbes = 0;
        for (int section = 0; section < Sections && levelProbes < EnoughLevelProbes; section++)
        {
            // The probe goes into the larger part, and the ends swap so that this is always the part toward the far
            // end.
            double probe = inner + (GoldenShare * (far - inner));
            double atProbe = At(probe, atInner - level);
            levelProbes = Math.Abs(atProbe - atInner) < level ? levelProbes + 1 : 0;
            if (atProbe > atInner)
            {
                near = inner;
                inner = probe;
                atInner = atProbe;
            }
            else
            {
                far = near;
                near = probe;
            }
        }

        double At(double share, double floor)
        {
            double bound = anchor + ((isUpper ? 1 : -1) * share / (1 - share) * _anchors.Span);
            return bound == anchor ? double.NegativeInfinity : Try(bound, isUpper, floor);
        }
    }

    /// <summary>
    /// The best log-likelihood with one bound moved, or any value below <paramref name="floor"/> if it is below that.
    /// </summary>
    private double Try(double bound, bool isUpper, double floor)
    {
        CellDomain old = _best.Mixture.Domain;
        var domain = new CellDomain(_cells, isUpper ? old.Lower : bound, isUpper ? bound : old.Upper);
        return Support.IsValid(domain.Lower, domain.Upper) ? Try(domain, AtomsOn(domain), floor) : double.NegativeInfinity;
    }

    /// <summary>The best mixture's modes on other bounds. A vertical side moves with its bound.</summary>
    private IEnumerable<Atom> AtomsOn(CellDomain domain)
    {
        CellDomain old = _best.Mixture.Domain;
        return _best.Mixture.Atoms.Select(atom => atom with { Mode = Moved(atom.Mode) });

        double Moved(double mode) => mode == old.Lower ? domain.Lower : mode == old.Upper ? domain.Upper : domain.Inside(mode);
    }

    private double Try(CellDomain domain, IEnumerable<Atom> start, double floor)
    {
        CellRelaxation tried = CellRelaxation.Concave(domain, start, floor, _token);
        if (tried.IsFinished && tried.Mixture.LogLikelihood > _best.Mixture.LogLikelihood + Certificate.Noise(_cells.Total))
        {
            _best = tried;
        }

        return tried.Mixture.LogLikelihood;
    }
}
