using System.CommandLine;
using TriPoly.Charts;
using TriPoly.IO;

namespace TriPoly.Cli;

/// <summary><c>tripoly three-point</c>: a distribution from an expert's low, most likely and high values.</summary>
internal sealed class ThreePointCommand
{
    /// <summary>Stands for the input that a destination must not overwrite, since this command reads none.</summary>
    private const string NoInput = "/dev/null";

    /// <summary>Two percentiles up to here were almost surely meant as probabilities.</summary>
    private const double OnePercent = 0.01;

    private readonly Command _command =
        new("three-point", "Make a distribution from a low, a most likely and a high value, with no data.");

    private readonly Option<string[]> _percentiles = new("--percentiles")
    {
        HelpName = "P Q",
        Description = "Which percentiles LOW and HIGH are, such as 10 90. Default: 0 100, the bounds.",
        AllowMultipleArgumentsPerToken = true,
        Arity = new ArgumentArity(1, 2),
    };

    private readonly Terminal _terminal;
    private readonly Argument<string> _low = new("LOW") { Description = "The lower bound, or a low percentile." };
    private readonly Argument<string> _mode = new("MODE") { Description = "The most likely value." };
    private readonly Argument<string> _high = new("HIGH") { Description = "The upper bound, or a high percentile." };
    private readonly Option<string> _model;
    private readonly Option<bool> _json;
    private readonly Option<string> _save;
    private readonly Option<string> _report;

    private ThreePointCommand(Terminal terminal)
    {
        _terminal = terminal;
        _command.Add(_low);
        _command.Add(_mode);
        _command.Add(_high);
        _command.Add(_percentiles);
        _model = _command.Flag("--model", "MODEL", $"{ModelNames}. Default: triangular.");
        _json = _command.Switch("--json", "Print JSON instead of the summary.");
        _save = _command.Flag("--save", "FIT.json", "Write the JSON, for \"tripoly sample\", \"eval\" and \"export\".");
        _report = _command.Flag("--report", "FILE.html", "Write a report with charts, as one page that works offline.");
        _command.SetAction(Run);
    }

    private static string ModelNames => string.Join(" or ", ThreePoint.Models.Select(Words.Of));

    public static Command Create(Terminal terminal) => new ThreePointCommand(terminal)._command;

    private static string Summary(ThreePoint estimate) => string.Join(
        '\n',
        Table.ToSummary([["Given", estimate.ToString()], ["Model", Words.Of(estimate.Model)]]),
        ThreePointTables.Parameters(estimate.Distribution).ToSummary(),
        ThreePointTables.Percentiles(estimate.Distribution).ToSummary());

    private void Run(ParseResult parsed)
    {
        (double low, double high) = ReadProbabilities(parsed);
        ThreePoint estimate = new ThreePoint(parsed.Number(_low), parsed.Number(_mode), parsed.Number(_high))
            .WithProbabilities(low, high)
            .WithModel(ReadModel(parsed));
        Destination? save = Destination.Check(parsed, _save, NoInput, null);
        Destination? report = Destination.Check(parsed, _report, NoInput, save);
        if (high <= OnePercent)
        {
            _terminal.Warn("--percentiles runs from 0 to 100, and both of these are at most 1. For P10 and P90, give 10 90.");
        }

        IReadOnlyList<FitWarning> warnings = FitWarning.Worded(estimate.WarningDetails, FlagWords.Of);
        foreach (FitWarning warning in warnings)
        {
            _terminal.Warn(warning.Message);
        }

        var forms = new Forms(
            Summary: () => Summary(estimate),
            Json: () => DistributionWriter.Write(estimate, warnings),
            Report: () => ThreePointReport.ToHtml(estimate, warnings));
        new Delivery(parsed.GetValue(_json), save, report).Give(forms, _terminal, new(_terminal));
    }

    private (double Low, double High) ReadProbabilities(ParseResult parsed)
    {
        if (parsed.GetValue(_percentiles) is not [_, ..] words)
        {
            return (0, 1);
        }

        double[] percentiles = Array.ConvertAll(words, word => Flags.Number(_percentiles, word));
        return percentiles is [>= 0 and var low, <= 100 and var high] && low < high
            ? (AnalysisOptions.ProbabilityOf(low), AnalysisOptions.ProbabilityOf(high))
            : throw Flags.Bad(
                _percentiles, string.Join(' ', words), "two percentiles from 0 to 100, the lower first, such as 10 90");
    }

    private Model ReadModel(ParseResult parsed) => parsed.Text(_model) switch
    {
        null => Model.Triangular,
        var text when Words.TryParse(text, Words.Of, out Model model) && ThreePoint.Models.Contains(model) => model,
        var text => throw Flags.Bad(_model, text, ModelNames),
    };
}
