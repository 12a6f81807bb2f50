using TriPoly.IO;

namespace TriPoly.Cli;

/// <summary>Words the libraries' advice as this tool's flags.</summary>
internal static class FlagWords
{
    public static string Of(Advice advice) => advice.Setting == Setting.Comparison
        ? "\"tripoly compare\""
        : $"{NameOf(advice.Setting)} {advice.Choice}".TrimEnd();

    private static string NameOf(Setting setting) => setting switch
    {
        Setting.LowerBound => "--lower",
        Setting.UpperBound => "--upper",
        Setting.Ends => "--left and --right",
        Setting.GroupColumn => "--by",
        Setting.DecimalMark => "--decimal",
        _ => $"--{Words.Spaced(setting).Replace(' ', '-')}",
    };
}
