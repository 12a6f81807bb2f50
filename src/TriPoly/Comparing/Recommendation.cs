using static System.FormattableString;

namespace TriPoly;

/// <summary>
/// Picks the fit to use. An unsound fit gives way to any sound one that follows the data. The score then decides between
/// fits that are clearly apart. Among the near equals of the best, the one with the fewest flaws wins, and the plain
/// triangle keeps its place against a small lead.
/// </summary>
internal sealed class Recommendation
{
    /// <summary>
    /// A rival as large as the triangle often leads it by chance on a true triangle, but seldom at odds of 20 to 1.
    /// </summary>
    private const double LeadOverTheTriangle = 6;

    /// <summary>A sound fit may be this many times as far from the data as the unsound one that it replaces.</summary>
    private const double DistanceGivenUp = 2;

    /// <summary>Among fewer values, even the widest gap takes more than 5% of those to come, whatever the law.</summary>
    private const double LeastToShowDetail = 20;

    private const string FarFromData = "is further from the data than chance explains";

    private readonly Field _field;
    private readonly string _criterion;
    private readonly Soundness _soundness;
    private readonly CancellationToken _token;
    private readonly Entry _chosen;

    public Recommendation(Field field, Criterion criterion, CancellationToken token)
    {
        _field = field;
        _criterion = criterion.Label();
        _token = token;
        _soundness = new(field.Sample);
        _chosen = BestWithoutNegatives() ?? Best(field.Entries);
        IEnumerable<Entry> entries = field.Entries.Select(entry => entry.Contender.Name == _chosen.Contender.Name ? _chosen : entry);
        Ranking = [.. entries.OrderBy(entry => entry.Contender.Score)];
    }

    /// <summary>The field's fits, with the recommended one in its final form.</summary>
    public Entry[] Ranking { get; }

    private Entry Leader => Ranking[0];

    public FitResult Fit()
    {
        FitResult fit = _chosen.Fit with { Candidates = new ValueList<FitResult>(Ranking.Select(entry => entry.Fit)) };
        if (_soundness.HasFarMean(fit))
        {
            Prose message = $"The fit's mean, {fit.Distribution.Mean:G6}, is far from the data's. {Remedies.ForAnyModel}";
            fit = fit.Warn(new(WarningKind.Misfit, message));
        }

        if (!IsOutdone(_chosen))
        {
            return fit;
        }

        Contender best = _field.Yardsticks[0];
        string parameters =
            string.Join(", ", best.Parameters.Select(parameter => Invariant($"{parameter.Name} {parameter.Value:G6}")));
        return fit.Warn(
            WarningKind.BetterYardstick,
            Invariant($"A {best.Name} distribution ({parameters}) fits clearly better, by {Behind(_chosen, best):F1} in {_criterion}. ")
            + "Use it if you do not need bounds.");
    }

    public string Reason()
    {
        string held = _chosen.IsHeldAtZero ? " Its lower bound is held at 0, since no value is negative." : "";
        string far = IsFar(_chosen) ? $" Even so, it {FarFromData}." : "";
        return ReasonForRank() + far + held;
    }

    private static double Behind(Entry entry, Contender rival) => entry.Contender.Score - rival.Score;

    private static bool IsFar(Entry entry) => entry.Contender.Distance > DataSummary.ChanceDistance(entry.Fit.SampleSize);

    private static bool IsPlain(FitResult fit) => fit is { Model: Catalogue.Plainest, Estimator.Scale: Scale.Linear };

    /// <summary>Certified, or running away under a bound that says how much is left to gain.</summary>
    private static bool IsProved(FitResult fit) =>
        fit.StopReason == StopReason.Certified || (fit.RunawayParameters.Count > 0 && double.IsFinite(fit.UpperBound));

    /// <summary>A winner that reaches below zero is fitted again from zero, and must then win again.</summary>
    private Entry? BestWithoutNegatives()
    {
        List<Entry> entries = [.. _field.Entries];
        while (entries.Count > 0)
        {
            Entry best = Best(entries);
            if (!GivesNegatives(best))
            {
                return best;
            }

            entries.Remove(best);
            entries.AddRange(_field.HeldAtZero(best, _token) is { } held ? [held] : (Entry[])[]);
        }

        return null;
    }

    private Entry Best(IEnumerable<Entry> entries)
    {
        Entry[] pool = WithSoundTails([.. entries.OrderBy(entry => entry.ChargedScore)]);
        Entry best = ByScore(pool);
        if (!_soundness.HasFineDetail(best.Fit) || Array.FindAll(pool, entry => !_soundness.HasFineDetail(entry.Fit)) is not [_, ..] smooth)
        {
            return best;
        }

        Entry rival = ByScore(smooth);
        return IsSeenToMiss(rival) ? best : rival;
    }

    /// <summary>If a fit without fine detail is seen to miss, the detail is the data's own.</summary>
    private bool IsSeenToMiss(Entry entry) => IsFar(entry)
        || IsOutdone(entry)
        || (entry.Fit.SampleSize >= LeastToShowDetail && Diagnosis.FindsMisfit(new(entry.Fit, _field.Sample, _token)));

    /// <summary>The fits whose tails are sound. If none of them follows the data, the least unsound of those that do.</summary>
    private Entry[] WithSoundTails(Entry[] ranked)
    {
        double allowed = Math.Max(DistanceGivenUp * ranked[0].Contender.Distance, DataSummary.HarmlessDistance);
        Entry[] close = Array.FindAll(ranked, entry => !IsFar(entry) || !(entry.Contender.Distance > allowed));
        Entry[] sound = Array.FindAll(ranked, entry => _soundness.OfTails(entry.Fit) is null);
        return sound.Intersect(close).Any() ? sound : [.. close.GroupBy(entry => _soundness.Gravity(entry.Fit)).MinBy(alike => alike.Key)!];
    }

    private Entry ByScore(Entry[] ranked)
    {
        Entry[] nearEquals = Array.FindAll(ranked, entry => entry.ChargedScore - ranked[0].ChargedScore <= Contest.ClearLead);
        int fewest = nearEquals.Min(entry => Flaws(entry).Count());
        Entry[] finalists = Array.FindAll(nearEquals, entry => Flaws(entry).Count() == fewest);
        Entry? plain = Array.Find(finalists, entry => IsPlain(entry.Fit));
        return plain?.ChargedScore - finalists[0].ChargedScore <= LeadOverTheTriangle ? plain! : finalists[0];
    }

    private string ReasonForRank()
    {
        if (ReferenceEquals(_chosen, Leader))
        {
            return $"It has the lowest {_criterion} of the {Ranking.Length} fits.";
        }

        double behind = Behind(_chosen, Leader.Contender);
        string only = behind <= Contest.ClearLead ? "only " : "";
        string near = Invariant($"Its {_criterion} is {only}{behind:F1} above that of {Leader.Contender.Name}");
        string[] faults = [.. Faults(Leader).Except(Faults(_chosen))];
        return faults.Length > 0
            ? $"{near}, which {string.Join(" and ", faults)}."
            : $"{near}, too little to give up {(IsPlain(_chosen.Fit) ? "the plain triangle" : "this fit")}.";
    }

    private bool IsOutdone(Entry entry) => _field.Yardsticks is [var best, ..] && Behind(entry, best) > Contest.ClearLead;

    private bool GivesNegatives(Entry entry) =>
        entry.Fit.Distribution.Lower < 0 && Negatives.AreRuledOut(_field.Sample, entry.Fit.Estimator.Support);

    /// <summary>All that counts against a fit, the gravest first.</summary>
    private IEnumerable<string> Faults(Entry entry)
    {
        string? negatives = GivesNegatives(entry) ? "puts probability below zero" : null;
        string? detail = _soundness.HasFineDetail(entry.Fit) ? "has a needle, cliff or hole finer than the data can show" : null;
        string?[] faults = [_soundness.OfTails(entry.Fit), detail, negatives, .. Flaws(entry)];
        return faults.OfType<string>();
    }

    private IEnumerable<string> Flaws(Entry entry)
    {
        if (!IsProved(entry.Fit))
        {
            yield return "is not proved";
        }

        if (IsFar(entry))
        {
            yield return FarFromData;
        }

        if (IsOutdone(entry))
        {
            yield return "is clearly behind a yardstick";
        }
    }
}
