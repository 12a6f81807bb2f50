using System.Text.RegularExpressions;

namespace TriPoly.Notebooks.Tests;

/// <summary>The checkout's notebooks, run once for all the tests.</summary>
public sealed class PublishedNotebooks : RunnerProcess
{
    public PublishedNotebooks() => Run("--out", Output, "--markdown", Markdown);

    public string Markdown => Path.Combine(Folder, "markdown");
}

public class NotebookTests(PublishedNotebooks site) : IClassFixture<PublishedNotebooks>
{
    private const string FSharp = "10-fsharp";

    private static readonly string[] Names =
        [.. Directory.GetFiles(Path.Combine(Repository.Root, "notebooks"), "*.dib").Select(Path.GetFileNameWithoutExtension).Order()];

    public static TheoryData<string> All => [.. Names];

    [Fact]
    public void Every_notebook_runs() => Assert.Equal((0, ""), (site.ExitCode, site.Errors));

    [Theory]
    [MemberData(nameof(All))]
    public void Every_cell_runs_and_every_claim_gets_its_tick(string notebook)
    {
        var cells = site.Cells(notebook);

        Assert.Contains(cells, cell => cell.Text.Contains('✓'));
        Assert.All(cells, cell =>
        {
            Assert.True(cell.HasRun);
            Assert.Equal(Regex.Count(cell.Source, @"\bClaim\."), cell.Text.Count(letter => letter == '✓'));
            Assert.DoesNotContain("<details", cell.Html);
        });
    }

    // The log-likelihoods are those of independent solvers; the rest can be worked by hand.
    [Theory]
    [InlineData("01-quick-start", "53.2223", "82 98.1637", "153 -553.2731", "certified global maximum")]
    [InlineData("02-two-rays", "1 0.4666667 0.4666667", "2 0.26 0.26")]
    [InlineData("03-likelihood", "0.3 1.026933")]
    [InlineData("04-minorizer", "is not below its target", "Printed: 1.873264", "Corrected: 1.373264", "3.871217 0 ")]
    [InlineData("05-mm-steps", "The first 12 states; more follow", "0.65 3.076923", "0 -74 20", "11 -36 4")]
    [InlineData("06-mixtures", "does not touch its target", "touches it and has its slope", "All 24 runs miss the maximum")]
    [InlineData("07-global-maximum", "67.06532", "1000 65.48718 65.48718")]
    [InlineData("08-simulation-s1", "Table 3", "Table 3 reproduces at n = 1000")]
    [InlineData("09-simulation-s2", "Table 2", "Case 2 500")]
    [InlineData("10-fsharp", "converged to 0.5000", "descended at step 1", "78.65173")]
    [InlineData("11-model-choice", "triangular 3 1121.64", "trapezoidal 4 1126.60", "two peaks", "1973, replayed")]
    [InlineData("12-beyond-the-paper", "certified 0.2721141 0.5533857 28.97788", "grid 0.3225 0.6325 59.38001")]
    [InlineData("14-classic-algorithms", "The step is the minorizer's top", "The step does not climb", "not always the minorizer's top")]
    [InlineData("15-mesh", "The step is the minorizer's top", "-1123.76")]
    public void The_outputs_hold_the_known_results(string notebook, params string[] results)
    {
        var shown = string.Concat(site.Cells(notebook).Select(cell => cell.Text));

        Assert.All(results, result => Assert.Contains(result, shown));
    }

    [Fact]
    public void The_index_lists_every_notebook_and_every_link_leads_to_a_file()
    {
        string[] Links(string page) => Captures(File.ReadAllText(site.Page(page)), "(?:href|src)=\"([^\"#]*)");

        var listed = Links("index").Where(link => link.EndsWith(".html", StringComparison.Ordinal));
        Assert.Equal(Names.Select(name => name + ".html"), listed);
        Assert.All(Names.Append("index").SelectMany(Links), link => Assert.True(File.Exists(Path.Combine(site.Output, link)), link));
    }

    [Fact]
    public void Each_Jupyter_file_has_its_data_beside_it()
    {
        string[] files = [.. Names.SelectMany(site.Cells).SelectMany(cell => Captures(cell.Source, "\"(data/[^\"]+)\""))];

        Assert.NotEmpty(files);
        Assert.All(files, file => Assert.True(File.Exists(Path.Combine(site.Output, file)), file));
    }

    [Fact]
    public void The_Markdown_pages_are_small_and_every_link_and_picture_leads_to_a_file()
    {
        var folder = new DirectoryInfo(site.Markdown);
        var links = folder.GetFiles("*.md")
            .SelectMany(page => Captures(File.ReadAllText(page.FullName), @"\]\(([\w./-]+\.(?:md|svg|dib))"));

        Assert.InRange(folder.GetFiles("*", SearchOption.AllDirectories).Sum(file => file.Length), 1, 3_000_000);
        Assert.All(links, link => Assert.True(File.Exists(Path.Combine(site.Markdown, link)), link));
    }

    [Theory]
    [MemberData(nameof(All))]
    public void A_Markdown_page_has_every_tick_table_and_chart_and_no_bare_formula(string notebook)
    {
        var page = File.ReadAllText(Path.Combine(site.Markdown, notebook + ".md"));
        var html = string.Concat(site.Cells(notebook).Select(cell => cell.Html));
        var charts = Regex.Count(page, @"\.svg\)\n\n");

        Assert.Equal(html.Count('✓'), Regex.Count(page, "^✓", RegexOptions.Multiline));
        Assert.Equal(Regex.Count(html, "class=\"tripoly-table\""), Regex.Count(page, @"^\| --[-:] ", RegexOptions.Multiline));
        Assert.Equal(Regex.Count(html, "class=\"tripoly-chart\""), charts);
        Assert.DoesNotMatch(@"(?<!\\)\$", Regex.Replace(page, @"(?s)```.*?```|\$`.*?`\$", ""));
    }

    [Fact]
    public void The_FSharp_notebook_is_written_for_its_own_kernel()
    {
        var kernel = site.Jupyter(FSharp).GetProperty("metadata").GetProperty("kernelspec");

        Assert.Equal(".net-fsharp", kernel.GetProperty("name").GetString());
    }

    [BrowserTheory]
    [MemberData(nameof(All))]
    public void Offline_every_chart_draws_and_every_formula_is_typeset(string notebook)
    {
        const string Untypeset = """
            [...document.querySelectorAll('.math')].filter(math => !math.querySelector('svg') || math.querySelector('[data-mjx-error]'))
              .concat([...document.querySelectorAll('main > :not(div, script)')].filter(prose => /[$\\]/.test(prose.innerText)))
              .map(element => element.innerHTML)
            """;
        var charts = site.Cells(notebook).Sum(cell => Regex.Count(cell.Html, "class=\"tripoly-chart\""));

        var view = Browser.OpenFile(site.Page(notebook), Untypeset);

        Assert.Empty(view.Errors);
        Assert.Equal("", view.Probe);
        Assert.Equal(charts, view.Charts.Count);
        view.AssertChartsAreDrawn();
        Assert.All(view.Charts, chart => Assert.NotEmpty(chart.Legend));
    }

    /// <summary>The browser's window is wider than a phone, so the page is narrowed once it has been drawn.</summary>
    [BrowserTheory]
    [InlineData("04-minorizer", 350)]
    [InlineData("09-simulation-s2", 350)]
    [InlineData("09-simulation-s2", 860)]
    public void On_a_narrow_page_nothing_is_squeezed_covered_or_cut(string notebook, int width)
    {
        var faults = $$"""
            (async () => {
              document.querySelectorAll('.answer').forEach(answer => answer.open = true);
              document.querySelector('main').style.width = '{{width}}px';
              dispatchEvent(new Event('resize'));
              await new Promise(done => setTimeout(done, 5000));
              const all = selector => [...document.querySelectorAll(selector)];
              const box = (chart, selector) => chart.querySelector(selector).getBoundingClientRect();
              const meet = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
              const lines = cell => {
                const range = new Range();
                range.selectNodeContents(cell);
                return range.getClientRects().length;
              };
              const charts = {
                squeezed: chart => box(chart, '.nsewdrag').width < 0.6 * {{width}} || box(chart, '.nsewdrag').height < 200,
                'title cut': chart => box(chart, '.gtitle').width > {{width}},
                'title covered': chart => meet(box(chart, '.gtitle'), box(chart, '.modebar')),
                'axis covered': chart => meet(box(chart, '.xtitle'), box(chart, '.legend .bg')),
              };
              return [
                ...Object.keys(charts).filter(fault => all('.tripoly-chart').some(charts[fault])),
                ...all('div.math').filter(formula => formula.scrollWidth > formula.clientWidth).map(() => 'formula cut'),
                ...all('td').filter(cell => /^[\d.]+e-\d+ ±/.test(cell.innerText) && lines(cell) > 1).map(() => 'number broken'),
              ];
            })()
            """;

        var view = Browser.OpenFile(site.Page(notebook), faults);

        Assert.Empty(view.Errors);
        Assert.Equal("", view.Probe);
    }

    private static string[] Captures(string text, string pattern) =>
        [.. Regex.Matches(text, pattern).Select(match => match.Groups[1].Value)];
}
