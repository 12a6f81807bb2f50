using System.CommandLine;
using TriPoly.IO;

namespace TriPoly.Cli;

/// <summary>The flags that say what is fitted, and how.</summary>
internal sealed class EstimatorFlags(Command command)
{
    private readonly Option<string> _lower = command.Flag("--lower", "A", "The lower bound, if it is known. Default: estimated.");
    private readonly Option<string> _upper = command.Flag("--upper", "B", "The upper bound, if it is known. Default: estimated.");
    private readonly Option<string> _model = command.Flag("--model", "NAME", "triangular (default), polygonal, concave, trapezoidal, two-sided-power, or auto to compare the families.");
    private readonly Option<string> _components = command.Flag("--components", "G|auto", "The most triangles in a polygonal model. Default: auto.");
    private readonly Option<string> _criterion = command.Flag("--criterion", "NAME", "What auto chooses by: bic (default) or aic.");
    private readonly Option<string> _method = command.Flag("--method", "NAME", "global (default), or with known bounds mm, em, oliver or enumeration.");
    private readonly Option<string> _tolerance = command.Flag("--tolerance", "E", "mm and em stop at a step that gains less than this. Default: 0.001.");
    private readonly Option<string> _budget = command.Flag("--search-budget", "N", "The most nodes that a polygonal or trapezoidal search may split.");
    private readonly Option<string> _seed = command.Flag("--seed", "S", "The seed of the bootstrap and of random starts. Default: 0.");

    public Estimator Read(ParseResult parsed)
    {
        Estimator estimator = new Estimator(parsed.Choice<Model>(_model, Words.Of) ?? Model.Triangular)
            .WithSupport(ReadSupport(parsed))
            .WithSeed(parsed.Seed(_seed));
        estimator = parsed.Choice<FitMethod>(_method, Words.Lower) is { } method ? estimator.WithMethod(method) : estimator;
        estimator = parsed.Choice<Criterion>(_criterion, Words.Lower) is { } criterion ? estimator.WithCriterion(criterion) : estimator;
        if (!"auto".Equals(parsed.Text(_components), StringComparison.OrdinalIgnoreCase) && parsed.Whole(_components, 1, Estimator.MaxComponents, ", or auto") is { } count)
        {
            estimator = estimator.WithComponents((int)count);
        }

        if (parsed.Number(_tolerance) is { } tolerance)
        {
            estimator = tolerance > 0 ? estimator.WithTolerance(tolerance) : throw Flags.Bad(_tolerance, parsed.Text(_tolerance)!, "a positive number");
        }

        if (parsed.Text(_components) is not null && estimator.Model != Model.Polygonal && (estimator.Components > 0 || estimator.Model != Model.Auto))
        {
            throw new UsageException("--components belongs to --model polygonal. Use that model, or leave the flag out.");
        }

        if (estimator.Method != FitMethod.Global)
        {
            CheckMethod(estimator);
        }

        return parsed.Whole(_budget, 0, int.MaxValue) is { } budget ? estimator.WithSearchBudget((int)budget) : estimator;
    }

    private static void CheckMethod(Estimator estimator)
    {
        string method = $"--method {Words.Lower(estimator.Method)}";
        string? models = (estimator.Method, estimator.Model) switch
        {
            (FitMethod.MM, not (Model.Triangular or Model.Polygonal)) => "triangular or polygonal",
            (FitMethod.EM, not Model.Polygonal) => "polygonal",
            (FitMethod.Oliver or FitMethod.Enumeration, not Model.Triangular) => "triangular",
            _ => null,
        };
        string? fault = models is not null ? $"does not fit the {Words.Of(estimator.Model)} model. Use --model {models}"
            : !estimator.Support.IsKnown ? "needs known bounds. Give both --lower and --upper"
            : estimator is { Model: Model.Polygonal, Components: 0 } ? "needs a number of components. Give --components G"
            : null;
        if (fault is not null)
        {
            throw new UsageException($"{method} {fault}, or use --method global.");
        }
    }

    private Support ReadSupport(ParseResult parsed)
    {
        (double? lower, double? upper) = (parsed.Number(_lower), parsed.Number(_upper));
        return lower >= upper
            ? throw new UsageException($"--lower is {parsed.Text(_lower)} and --upper is {parsed.Text(_upper)}, but --lower must be less than --upper.")
            : FitReader.SupportOf(lower, upper);
    }
}
