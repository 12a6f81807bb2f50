using System.CommandLine;
using System.CommandLine.Parsing;
using TriPoly.IO;
using TriPoly.Workflow;

namespace TriPoly.Cli;

/// <summary>Writes the <c>tripoly fit</c> command that gives the fit which a comparison recommends.</summary>
internal static class FitCommandLine
{
    /// <summary>The flags that the recommended fit settles for itself, and those that would write a file again.</summary>
    private static readonly string[] NotCarriedOver = ["--lower", "--upper", "--resolution", "--save", "--report"];

    public static string Of(ColumnResult result, ParseResult compare)
    {
        IEnumerable<string> typed = compare.CommandResult.Children.SelectMany(WordsOf);
        return string.Join(' ', ["tripoly", "fit", .. typed.Select(FlagWords.Quoted), .. Settings(result).Select(FlagWords.Of)]);
    }

    private static IEnumerable<string> WordsOf(SymbolResult given) => given switch
    {
        OptionResult flag when flag.Implicit || NotCarriedOver.Contains(flag.Option.Name) => [],
        OptionResult flag => [flag.Option.Name, .. flag.Tokens.Select(token => token.Value)],
        _ => given.Tokens.Select(token => token.Value),
    };

    private static IEnumerable<Advice> Settings(ColumnResult result)
    {
        Estimator estimator = result.Analysis.Fit.Estimator;
        Advice?[] settings =
        [
            new(Setting.Model, Words.Of(estimator.Model)),
            estimator.Scale == Scale.Log ? Advice.LogScale : null,
            estimator.Components > 0 ? Advice.Of(Setting.Components, estimator.Components) : null,
            estimator.Support.HasLower ? Advice.Of(Setting.LowerBound, estimator.Support.Lower) : null,
            estimator.Support.HasUpper ? Advice.Of(Setting.UpperBound, estimator.Support.Upper) : null,
            result.Sample.IsExact || result.Sample.Step > 0 ? Advice.Of(Setting.Resolution, result.Sample.Step) : null,
        ];
        return settings.OfType<Advice>();
    }
}
