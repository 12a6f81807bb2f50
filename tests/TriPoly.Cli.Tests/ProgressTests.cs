using System.Collections.Concurrent;
using System.Text;

namespace TriPoly.Cli.Tests;

public class ProgressTests
{
    [Theory]
    [InlineData(0, @"^Fitting: \d+ s\n$")]
    [InlineData(9, @"^Fitting: 4 of 9\n$")]
    public void Work_that_reports_nothing_more_still_shows_that_it_goes_on(int steps, string line)
    {
        using var error = new Lines();
        var progress = new ProgressLine(TerminalOn(error, canRedraw: false));

        string first = progress.During("Reading", () =>
        {
            progress.Report(new("Fitting", 4, steps));
            return error.NextAfter("Reading");
        });

        Assert.Matches(line, first);
    }

    [Fact]
    public void A_redrawn_line_is_wiped_before_anything_else_is_written()
    {
        using var error = new Lines();

        string first = new ProgressLine(TerminalOn(error, canRedraw: true)).During("Reading", error.Next);

        Assert.Matches(@"^\rReading: \d+ s$", first);
        Assert.Equal($"\r{new string(' ', first.Length - 1)}\r", error.Written.Last());
    }

    private static Terminal TerminalOn(Lines error, bool canRedraw) =>
        new(() => Stream.Null, TextWriter.Null, error, () => canRedraw) { QuietSeconds = 0 };

    private sealed class Lines : TextWriter
    {
        public Lines() => NewLine = "\n";

        public BlockingCollection<string> Written { get; } = [];

        public override Encoding Encoding => Encoding.UTF8;

        public override void Write(string? value) => Written.Add(value!);

        public string Next() => Written.TryTake(out string? text, Processes.Patience) ? text : "nothing";

        public string NextAfter(string stage) =>
            Next() is var text && text.StartsWith(stage, StringComparison.Ordinal) ? NextAfter(stage) : text;
    }
}
