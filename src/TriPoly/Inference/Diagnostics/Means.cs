namespace TriPoly;

/// <summary>Sets a fit's mean against the data's. A far tail that no value supports can multiply it at little cost in likelihood.</summary>
internal static class Means
{
    /// <summary>Beyond this factor a total that is planned with the fit is plainly not the data's.</summary>
    private const double GreatestRatio = 1.5;

    /// <summary>
    /// A test of whether a distribution's mean is far from every mean that the data's cells allow. A ratio says nothing
    /// of data with negative values, so there every mean passes.
    /// </summary>
    public static Predicate<BoundedDistribution> FarFrom(Sample sample)
    {
        if (!Negatives.AreAbsent(sample))
        {
            return _ => false;
        }

        (double least, double greatest) = (0, 0);
        foreach (Lump lump in sample.Lumps())
        {
            least += lump.Mass * Math.Max(lump.Left, 0);
            greatest += lump.Mass * lump.Right;
        }

        return distribution => distribution.Mean is var mean && !(mean >= least / GreatestRatio && mean <= greatest * GreatestRatio);
    }
}
