using System.Globalization;

namespace TriPoly;

/// <summary>A setting that a message names, as data, so that a front end can show it as a flag or as a control.</summary>
/// <param name="Setting">Which setting.</param>
/// <param name="Choice">Its value, written the same in every locale, or an empty string for the setting as such.</param>
public sealed record Advice(Setting Setting, string Choice)
{
    internal static Advice Comparison { get; } = Of(Setting.Comparison);

    internal static Advice LogScale { get; } = new(Setting.Scale, "log");

    /// <summary>The advice in plain words, such as "a lower bound of 0".</summary>
    public override string ToString() => Setting switch
    {
        Setting.Comparison => "a comparison",
        Setting.KeepAllRows => "the setting that keeps all rows",
        Setting.OpenRows when Choice == "skip" => "the setting that skips open rows",
        >= Setting.Column => Choice.Length == 0 ? $"the {Noun} setting" : $"the {Noun} \"{Choice}\"",
        _ when Choice.Length == 0 => $"the {Noun}",
        Setting.Scale or Setting.Model or Setting.Criterion or Setting.Method => $"the {Choice} {Noun}",
        Setting.Components => $"{Choice} {Noun}",
        Setting.Percentiles => $"the {Noun} {Choice.Replace(" ", " and ", StringComparison.Ordinal)}",
        Setting.Bootstrap => $"a {Noun} of {Choice} replicates",
        Setting.UpperBound => $"an {Noun} of {Choice}",
        _ => $"a {Noun} of {Choice}",
    };

    internal static Advice Of(Setting setting) => new(setting, "");

    internal static Advice Of(Setting setting, double choice, string format = "R") =>
        new(setting, choice.ToString(format, CultureInfo.InvariantCulture));

    private string Noun => Setting switch
    {
        Setting.LowerBound => "lower bound",
        Setting.UpperBound => "upper bound",
        Setting.GroupColumn => "group column",
        Setting.DecimalMark => "decimal mark",
        Setting.HeaderLine => "header line",
        Setting.HoursPerDay => "hours per day",
        Setting.StartTime => "start time",
        Setting.EndTime => "end time",
        Setting.AsOf => "as-of time",
        Setting.OpenRows => "open rows",
        Setting.DateOrder => "date order",
        Setting.Finished => "finished mark",
        _ => Setting.ToString().ToLowerInvariant(),
    };
}
