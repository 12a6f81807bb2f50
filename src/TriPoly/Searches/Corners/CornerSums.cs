namespace TriPoly;

/// <summary>A log-likelihood, with its slopes in the two margins and in the logarithms of the two sides.</summary>
internal record struct CornerSums(double Value, double LowSlope, double HighSlope, double LeftSlope, double RightSlope)
{
    /// <summary>Adds a slope in the share of the width that lies below a place.</summary>
    public void AddPlace(in UnitPlace place, double slope)
    {
        // An open end's own slopes are infinite.
        if (slope != 0)
        {
            LowSlope += slope * place.LowSlope;
            HighSlope += slope * place.HighSlope;
        }
    }
}
