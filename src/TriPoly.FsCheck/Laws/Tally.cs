namespace TriPoly;

/// <summary>What has passed so far.</summary>
/// <param name="Cases">Drawn cases.</param>
/// <param name="Near">Those that compared finite numbers near the anchor.</param>
/// <param name="Far">Those that compared finite numbers far from it.</param>
/// <param name="Runs">Runs of the whole algorithm.</param>
/// <param name="Rests">Those that came to rest.</param>
/// <param name="Tops">Those whose first step reached the minorizer's top.</param>
internal readonly record struct Tally(int Cases, int Near, int Far, int Runs, int Rests, int Tops)
{
    public Tally WithCase(Finding finding) =>
        this with { Cases = Cases + 1, Near = Near + Count(finding.IsFiniteNear), Far = Far + Count(finding.IsFiniteFar) };

    public Tally WithRun(bool cameToRest, bool reachedTop) =>
        this with { Runs = Runs + 1, Rests = Rests + Count(cameToRest), Tops = Tops + Count(reachedTop) };

    private static int Count(bool happened) => happened ? 1 : 0;
}
