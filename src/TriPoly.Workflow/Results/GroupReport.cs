using TriPoly.Charts;
using TriPoly.IO;

namespace TriPoly.Workflow;

/// <summary>The groups of a column on one page: their warnings, a chart, the numbers to plan with, and the details.</summary>
internal static class GroupReport
{
    /// <summary>The palette has seven colours.</summary>
    private const int MostDrawn = 7;

    /// <summary>More warnings than this would push the picture off the first screen, so the rest are folded.</summary>
    private const int MostWarningsShown = 3;

    public static string Of(GroupedResult result)
    {
        string name = UserText.Printable(result.Fitted[0].Result.Column.Title);
        var tables = new GroupTable(result);
        HtmlPage page = new HtmlPage($"{name}: {UserText.Count(result.Groups.Count, "group")}")
            .WithLabelled(result.Heading(), standsOut: true);
        return WithWarnings(page, result.Warnings)
            .WithPlot(Cumulative(result.Fitted, name))
            .WithTable(tables.ToPlanWith())
            .WithFold("Intervals, parameters and proofs", fold => fold.WithTable(tables.OfPercentiles()).WithTable(tables.OfFits()))
            .WithHeading("Use these fits")
            .WithParagraph("Save the fits as FITS.json. This command then writes each group's name and its expression for another tool:")
            .WithCode("tripoly export FITS.json --to excel")
            .ToHtml();
    }

    private static HtmlPage WithWarnings(HtmlPage page, IReadOnlyList<string> warnings)
    {
        page = Listed(page, warnings.Take(MostWarningsShown));
        int hidden = warnings.Count - MostWarningsShown;
        return hidden > 0
            ? page.WithFold(UserText.Count(hidden, "more warning"), fold => Listed(fold, warnings.Skip(MostWarningsShown)))
            : page;

        static HtmlPage Listed(HtmlPage page, IEnumerable<string> warnings) =>
            warnings.Aggregate(page, (above, warning) => above.WithWarning(warning));
    }

    private static Plot Cumulative(GroupResult[] groups, string name)
    {
        List<(string Label, BoundedDistribution Fitted)> drawn =
            [.. groups.Take(MostDrawn).Select(group => (group.Label, group.Result.Analysis.Fit.Distribution))];
        string which = groups.Length > MostDrawn ? $" of the first {MostDrawn} groups" : "";
        var plot = new Plot($"The fitted distributions{which}", name, "share below");
        double[] shares = Plot.Grid(Plots.HiddenTail, 1 - Plots.HiddenTail);
        foreach ((string label, BoundedDistribution fitted) in drawn)
        {
            plot = plot.WithLine(label, shares.Select(fitted.Quantile), shares);
        }

        bool suitsLogAxis = drawn.Exists(curve => ValueAxis.Of(curve.Fitted).IsLogarithmic)
            && drawn.TrueForAll(curve => curve.Fitted.Quantile(shares[0]) > 0);
        return suitsLogAxis ? plot.WithLogX() : plot;
    }
}
