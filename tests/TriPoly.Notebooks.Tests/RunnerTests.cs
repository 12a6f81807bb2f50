using static TriPoly.Notebooks.Tests.RunnerProcess;

namespace TriPoly.Notebooks.Tests;

public sealed class RunnerTests : IDisposable
{
    private readonly RunnerProcess runner = new();

    public void Dispose() => runner.Dispose();

    [Fact]
    public void A_failing_cell_is_named_with_its_notebook_and_the_other_notebooks_still_run()
    {
        runner.Write("a-throws", Load, "var shared = 1;", "throw new Exception(\"Broken\");", "1 + 1");
        runner.Write("b-fresh-kernel", "shared");
        runner.Write("c-package", "#r \"nuget: Some.Other.Package, 1.0.0\"");
        runner.Write("d-good", "Console.Write(\"<b>\"); Console.Write(6 * 7);", "display(\"shown\");");

        runner.Run(".", "--out", "out");

        Assert.Equal(1, runner.ExitCode);
        Assert.Contains("failed: a-throws.dib, code cell 3, which begins: throw new Exception", runner.Errors);
        Assert.Contains("System.Exception: Broken", runner.Errors);
        Assert.Matches(@"failed: b-fresh-kernel.dib, code cell 1.*\s+.*CS0103", runner.Errors);
        Assert.Matches(@"failed: c-package.dib, code cell 1.*\s+.*without Some.Other.Package", runner.Errors);
        Assert.Equal([true, true, true, false], runner.Cells("a-throws").Select(cell => cell.HasRun));
        Assert.Equal(["<b>42", "shown"], runner.Cells("d-good").Select(cell => cell.Text.Trim()));
        Assert.Contains("<pre>&lt;b&gt;42</pre>", File.ReadAllText(runner.Page("d-good")));
    }

    [Fact]
    public void A_false_claim_shows_a_cross_and_the_cell_goes_on_but_the_run_fails()
    {
        runner.Write("a", Load, "TriPoly.Interactive.Claim.Near(\"Pi\", Math.PI, 3, 0.1);\n6 * 7", "1 + 1");

        runner.Run(".", "--out", "out", "--markdown", "pages");

        Assert.Equal(1, runner.ExitCode);
        Assert.Matches(@"failed: a.dib, code cell 2.*\s+This claim is false: Pi: 3.141593 \(stated: 3 ± 0.1\)", runner.Errors);
        Assert.Matches("✗ This claim is false: Pi.* 42", runner.Cells("a")[1].Text);
        Assert.Equal("2", runner.Cells("a")[2].Text.Trim());
        Assert.False(Directory.Exists(Path.Combine(runner.Folder, "pages")));
    }

    [Fact]
    public void Ticks_and_answers_are_folded_and_the_data_follows_the_notebook()
    {
        Directory.CreateDirectory(Path.Combine(runner.Folder, "data"));
        File.WriteAllText(Path.Combine(runner.Folder, "data", "read.csv"), "7");
        File.WriteAllText(Path.Combine(runner.Folder, "data", "unread.csv"), "8");
        const string Question = "using TriPoly.Interactive;\nClaim.That(\"Sure\", true);\nSystem.IO.File.ReadAllText(\"data/read.csv\")";
        runner.Write("a", Load, Question, "// Answer: six sevens.\nConsole.Write(6 * 7);");

        runner.Run(".", "--out", "out", "--markdown", "pages");

        var page = File.ReadAllText(Path.Combine(runner.Folder, "pages", "a.md"));
        var answer = runner.Jupyter("a").GetProperty("cells").EnumerateArray().Last().GetProperty("metadata");
        Assert.Equal((0, ""), (runner.ExitCode, runner.Errors));
        Assert.Matches(@"✓ Sure\s+</details>\s+```text\s+7", page);
        Assert.Matches(@"(?s)<summary>Answer</summary>.*six sevens.*42\s+```\s+</details>", page);
        Assert.Matches(@"(?s)<details class=""answer"">.*six sevens.*42</pre></div></details>", File.ReadAllText(runner.Page("a")));
        Assert.True(answer.GetProperty("jupyter").GetProperty("source_hidden").GetBoolean());
        Assert.Equal(["read.csv"], Directory.GetFiles(Path.Combine(runner.Output, "data")).Select(Path.GetFileName));
    }

    [Fact]
    public void An_FSharp_cell_runs_and_fails_as_a_CSharp_one_does()
    {
        string[] cells = [Load, "printfn \"%d\" (6 * 7)", "TriPoly.Interactive.Claim.That(\"No\", false)"];
        File.WriteAllText(Path.Combine(runner.Folder, "f.dib"), string.Concat(cells.Select(cell => $"#!fsharp\n\n{cell}\n\n")));
        File.WriteAllText(Path.Combine(runner.Folder, "p.dib"), "#!pwsh\n\n1\n");

        runner.Run(".", "--out", "out");

        Assert.Equal(1, runner.ExitCode);
        Assert.Matches(@"failed: f.dib, code cell 3.*\s+.*This claim is false: No", runner.Errors);
        Assert.Equal("42", runner.Cells("f")[1].Text.Trim());
        Assert.Contains("without its results", File.ReadAllText(runner.Page("p")));
    }

    [Theory]
    [InlineData("There is no notebook at missing.dib", "missing.dib", "--out", "out")]
    [InlineData("Give another --out", "a.dib", "--out", ".")]
    [InlineData("Add --markdown", "a.dib", "--out", "out", "--check")]
    [InlineData("--markdown is empty", "a.dib", "--out", "out", "--markdown", "")]
    [InlineData("Rename index.dib", "index.dib", "--out", "out")]
    public void Bad_usage_exits_2_with_a_remedy_and_writes_nothing(string message, params string[] arguments)
    {
        runner.Write("a", "1");
        runner.Write("index", "1");

        runner.Run(arguments);

        Assert.Equal(2, runner.ExitCode);
        Assert.Contains(message, runner.Errors);
        Assert.Equal(2, Directory.GetFileSystemEntries(runner.Folder).Length);
    }

    [BrowserFact]
    public void An_XPlot_chart_of_any_type_draws_with_its_titles_and_its_text_intact()
    {
        runner.Write("xplot", Load, """
            using XPlot.Plotly;
            var chart = Chart.Plot(new Histogram { x = new[] { 1, 2, 2, 3 } });
            chart.WithTitle("Counts"); chart.WithXTitle("value"); chart.WithYTitle("count");
            chart.WithLabel("</script>"); chart.WithLegend(true);
            chart
            """);

        runner.Run(".", "--out", "out");
        var view = Browser.OpenFile(runner.Page("xplot"));

        view.AssertChartsAreDrawn();
        Assert.Equal(("Counts", 3, "</script>"), (view.Charts[0].Title, view.Charts[0].Marks, view.Charts[0].Legend[0]));
    }
}
