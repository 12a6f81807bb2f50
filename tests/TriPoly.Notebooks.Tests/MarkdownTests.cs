using System.Globalization;
using System.Net;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using Markdig;
using TriPoly.Charts;
using TriPoly.NotebookRunner;

namespace TriPoly.Notebooks.Tests;

public class MarkdownTests
{
    private const string Hostile = "<b>*a* | [b](c) `d` $e$ &amp; x^{2} \\";

    [Theory]
    [InlineData("A $x_1 < y_2$, `$code$`.", "A $`x_1 \\lt  y_2`$, `$code$`.")]
    [InlineData("A\n\n$$\na \\\\\nb \\tag{9}\n$$\n\nB $c$", "A\n\n```math\na \\\\\nb \\qquad (9)\n```\n\nB $`c`$")]
    [InlineData("| a |\n|---|\n| $\\operatorname{var}$ |", "| a |\n|---|\n| $`\\mathrm{var}`$ |")]
    public void Formulas_are_written_as_GitHub_reads_them(string source, string expected) =>
        Assert.Equal(expected, MarkdownText.Prose(source));

    [Fact]
    public void Text_stays_text_in_a_table()
    {
        var markdown = MarkdownText.Table(new Table("", "a", "b").WithRow(Hostile, 1.5));

        var html = Markdown.ToHtml(markdown, new MarkdownPipelineBuilder().UsePipeTables().UseMathematics().Build());

        var cells = Regex.Matches(html, "<td[^>]*>([^<]*)</td>").Select(cell => WebUtility.HtmlDecode(cell.Groups[1].Value));
        Assert.Equal([Hostile, "1.5"], cells);
    }

    [Fact]
    public void Text_stays_text_in_a_picture()
    {
        var plot = new Plot(Hostile, Hostile, Hostile).WithPoints(Hostile, [1], [1]);

        var texts = Elements(plot, "text").Select(text => text.Value.Replace("\u2060", "", StringComparison.Ordinal));

        Assert.Equal(4, texts.Count(text => text == Hostile));
    }

    [Fact]
    public void A_picture_puts_points_where_its_axes_say()
    {
        var plot = new Plot("T", "x", "y").WithLogX().WithXRange(1, 1000).WithYRange(0, 8).WithLine("", [1, 10, 1000], [0, 6, 8]);

        var line = Elements(plot, "polyline").Last().Attribute("points").Value.Split(' ', ',');

        double[] at = [.. line.Select(number => double.Parse(number, CultureInfo.InvariantCulture))];
        Assert.Equal(1 / 3.0, (at[2] - at[0]) / (at[4] - at[0]), 0.001);
        Assert.Equal(6 / 8.0, (at[3] - at[1]) / (at[5] - at[1]), 0.001);
        Assert.True(at[4] > at[0] && at[5] < at[1]);
    }

    [Fact]
    public void Every_kind_of_series_has_one_entry_in_the_legend_even_with_gaps_or_no_points()
    {
        var plot = new Plot("", "", "")
            .WithBars("bars", [0, 1, 2], [1, double.NaN])
            .WithBand("band", [0, 1, 2], [0, 0, double.NaN], [1, 1, 1])
            .WithLine("line", [0, 1, 2], [1, double.NegativeInfinity, 1], Stroke.Stairs)
            .WithPoints("line", [], [])
            .WithRug("rug", [0.5])
            .WithVerticalLine("up", 1)
            .WithHorizontalLine("across", double.NaN);

        var words = Elements(plot, "text").Select(text => text.Value).Where(text => text.Any(char.IsLetter));

        Assert.Equal(["bars", "band", "line", "rug", "up", "across"], words);
        Assert.DoesNotMatch("NaN|Infinity|∞", SvgPicture.Of(plot.Drawing));
    }

    [Theory]
    [InlineData("var a = 1;\nClaim.That(\"a\",\n    a == 1);\na", "var a = 1;\na", "Claim.That(\"a\",\n    a == 1);")]
    [InlineData("Claim.That(x =>\n{\n    a();\n\n    b();\n});\n\nplot", "plot", "Claim.That(x =>\n{\n    a();\n\n    b();\n});")]
    [InlineData("a();\n\n// Check it.\nvar b = 1;\nb();\n\nc();", "a();\n\nc();", "// Check it.\nvar b = 1;\nb();")]
    [InlineData("Claim.That(\"\", true)\n\n[ 1 ]\n|> show", "[ 1 ]\n|> show", "Claim.That(\"\", true)")]
    [InlineData("void F()\n{\n    Claim.That(\"\", true);\n}", "void F()\n{\n    Claim.That(\"\", true);\n}", "")]
    [InlineData("// Varies: a.\nClaim.That(\"\", true);", "", "// Varies: a.\nClaim.That(\"\", true);")]
    public void Checking_code_is_folded_in_whole_statements(string source, string shown, string folded) =>
        Assert.Equal(new FoldedCode(shown, folded), FoldedCode.Of(source));

    private static IEnumerable<XElement> Elements(Plot plot, string name) =>
        XElement.Parse(SvgPicture.Of(plot.Drawing)).Descendants().Where(element => element.Name.LocalName == name);
}
