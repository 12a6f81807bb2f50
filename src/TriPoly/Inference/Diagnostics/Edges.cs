namespace TriPoly;

/// <summary>Notes a fit whose density does not fall to zero at a bound.</summary>
internal static class Edges
{
    public static FitWarning? Warning(FittedData data)
    {
        // An undetermined bound has its own warning, and its side is vertical only by convention.
        BoundedDistribution fitted = data.Fit.Distribution.OnItsScale;
        IReadOnlyList<string> undetermined = data.Fit.UndeterminedParameters;
        bool atLower = fitted.Density(fitted.Lower) > 0 && !undetermined.Contains(ParameterSlot.Lower.Name);
        bool atUpper = fitted.Density(fitted.Upper) > 0 && !undetermined.Contains(ParameterSlot.Upper.Name);

        // Where the height at a bound is a parameter, a positive one is no edge. Only an estimated bound then needs a
        // word.
        bool hasFreeHeights = Array.Exists(fitted.Description.Slots, slot => slot.Role == ParameterRole.Height);
        atLower &= !(hasFreeHeights && data.Support.HasLower);
        atUpper &= !(hasFreeHeights && data.Support.HasUpper);
        if (!atLower && !atUpper)
        {
            return null;
        }

        string side = (atLower, atUpper) switch
        {
            (true, true) => "both bounds",
            (true, false) => "the lower bound",
            _ => "the upper bound",
        };
        bool isRightTriangle = fitted.Description.IsStraight
            && fitted.Knots is [{ Density: 0 }, _] or [_, { Density: 0 }];
        string shape = isRightTriangle
            ? $"The fit is a right triangle, with its mode on {side}."
            : $"The density does not fall to zero at {side}.";
        bool endsOnData = (atLower && !data.Support.HasLower) || (atUpper && !data.Support.HasUpper);
        bool isNaturalZero = data.Fit.IsFromComparison && data.Support.Lower == 0;
        bool isForced = !endsOnData && HasValueOnBound(data, atLower && !isNaturalZero, atUpper);
        string consequence = endsOnData ? " It gives no chance to a value further out."
            : isForced ? " An observation on the bound forces this, so widen the bound if that value was rounded."
            : "";
        string?[] bounds = [atLower ? ParameterSlot.Lower.Name : null, atUpper ? ParameterSlot.Upper.Name : null];
        return new(WarningKind.Edge, shape + consequence)
        {
            IsNote = !isForced,
            Parameters = new ValueList<string>(bounds.OfType<string>()),
        };
    }

    private static bool HasValueOnBound(FittedData data, bool atLower, bool atUpper)
    {
        Sample sample = data.Recording.Sample;
        return sample.IsExact
            && ((atLower && sample.Range.Min == data.Support.Lower) || (atUpper && sample.Range.Max == data.Support.Upper));
    }
}
