using TriPoly.IO;

namespace TriPoly.Cli;

/// <summary>Words the libraries' advice as this tool's flags.</summary>
internal static class FlagWords
{
    public static string Of(Advice advice) => advice.Setting == Setting.Comparison
        ? "\"tripoly compare\""
        : $"{NameOf(advice.Setting)} {ValueOf(advice)}".TrimEnd();

    /// <summary>A word as this system's shell takes it, with nothing in it expanded.</summary>
    public static string Quoted(string word)
    {
        word = UserText.Printable(word);
        string plainMarks = OperatingSystem.IsWindows() ? @"-_./:+\" : "-_./:+,=";
        if (word.All(c => char.IsLetterOrDigit(c) || plainMarks.Contains(c, StringComparison.Ordinal)))
        {
            return word;
        }

        // PowerShell doubles a quote inside quotes. A POSIX shell leaves the quotes to escape one.
        string quote = OperatingSystem.IsWindows() ? "''" : @"'\''";
        return $"'{word.Replace("'", quote, StringComparison.Ordinal)}'";
    }

    // A column's name comes from the file, and may hold anything.
    private static string ValueOf(Advice advice) =>
        advice.Setting is Setting.StartTime or Setting.EndTime or Setting.Finished ? Quoted(advice.Choice) : advice.Choice;

    private static string NameOf(Setting setting) => setting switch
    {
        Setting.LowerBound => "--lower",
        Setting.UpperBound => "--upper",
        Setting.Ends => "--left and --right",
        Setting.GroupColumn => "--by",
        Setting.DecimalMark => "--decimal",
        Setting.StartTime => "--start",
        Setting.EndTime => "--end",
        Setting.OpenRows => "--open",
        Setting.DateOrder => "--dates",
        Setting.HeaderLine => "--header-line",
        Setting.HoursPerDay => "--hours-per-day",
        Setting.KeepAllRows => "--keep-all-rows",
        Setting.AsOf => "--as-of",
        _ => $"--{setting.ToString().ToLowerInvariant()}",
    };
}
