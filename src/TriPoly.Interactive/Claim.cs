using Microsoft.DotNet.Interactive;
using static System.FormattableString;

namespace TriPoly.Interactive;

/// <summary>
/// Checks a notebook's prose against its results. A true claim shows a tick. A false one shows a cross and the cell goes
/// on, so that a reader can experiment. Outside a notebook, where no cross can be shown, it throws.
/// </summary>
public static class Claim
{
    /// <summary>Claims that a condition holds.</summary>
    /// <exception cref="InvalidOperationException">It does not, and no cell is running.</exception>
    public static void That(string statement, bool holds)
    {
        ArgumentNullException.ThrowIfNull(statement);
        var claim = new ClaimBlock(statement, holds);
        if (KernelInvocationContext.Current is { } cell)
        {
            cell.Display(new Markup(claim));
        }
        else if (!holds)
        {
            throw new InvalidOperationException(claim.Words);
        }
    }

    /// <summary>Claims that a quantity is within a tolerance of its stated value.</summary>
    /// <exception cref="InvalidOperationException">It is not, or it is NaN, and no cell is running.</exception>
    public static void Near(string quantity, double actual, double expected, double tolerance)
    {
        var margin = tolerance == 0 ? "exactly" : Invariant($"± {tolerance:g2}");
        That(
            Invariant($"{quantity}: {actual:g7} (stated: {expected:g7} {margin})"),
            Math.Abs(actual - expected) <= tolerance);
    }
}
