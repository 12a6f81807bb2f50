namespace TriPoly.IO;

/// <summary>The settings that the reader's messages name. A front end words them, and a program sees its own methods.</summary>
internal static class Remedy
{
    public static Advice Column => Advice.Of(Setting.Column);

    public static Advice AllColumns => new(Setting.Column, "all");

    public static Advice Weights => Advice.Of(Setting.Weights);

    public static Advice Ends => Advice.Of(Setting.Ends);

    public static Advice Groups => Advice.Of(Setting.GroupColumn);

    public static Advice Sheet => Advice.Of(Setting.Sheet);

    public static Advice Separator => Advice.Of(Setting.Separator);

    public static Advice NoSeparator => new(Setting.Separator, "none");

    public static Advice HeaderLine => Advice.Of(Setting.HeaderLine);

    public static Advice HoursMinutes => new(Setting.Clock, "h:mm");

    public static Advice MinutesSeconds => new(Setting.Clock, "m:ss");

    public static Advice StartTime => Advice.Of(Setting.StartTime);

    public static Advice EndTime => Advice.Of(Setting.EndTime);

    public static Advice AsOf => Advice.Of(Setting.AsOf);

    public static Advice Finished => Advice.Of(Setting.Finished);

    public static Advice SkipOpenRows => new(Setting.OpenRows, "skip");

    public static Advice DayFirst => new(Setting.DateOrder, "dmy");

    public static Advice MonthFirst => new(Setting.DateOrder, "mdy");

    public static Advice Of(DateOrder order) => order == DateOrder.DayFirst ? DayFirst : MonthFirst;

    public static Advice Decimal(char mark) => new(Setting.DecimalMark, mark == ',' ? "comma" : "point");

    public static Advice SeparatorOf(Dialect dialect) => new(
        Setting.Separator,
        dialect.Separator switch { ',' => "comma", ';' => "semicolon", '\t' => "tab", '|' => "pipe", ' ' => "whitespace", _ => "none" });

    public static string AsMethod(Advice advice) => advice switch
    {
        { Setting: Setting.GroupColumn } => nameof(ColumnReader.ReadGroups),
        { Setting: Setting.KeepAllRows } => nameof(ColumnReader.WithAllRows),
        { Setting: Setting.Clock } =>
            $"WithClockFormat(ClockFormat.{(advice == HoursMinutes ? ClockFormat.HoursMinutes : ClockFormat.MinutesSeconds)})",
        { Setting: Setting.DecimalMark or Setting.Separator, Choice: [char first, .. var rest] } =>
            $"With{advice.Setting}({advice.Setting}.{char.ToUpperInvariant(first)}{rest})",
        { Setting: Setting.DateOrder } => $"WithDateOrder(DateOrder.{(advice == DayFirst ? DateOrder.DayFirst : DateOrder.MonthFirst)})",
        { Setting: Setting.Finished } when advice.Choice.Split('=', 2) is [var column, var mark] =>
            $"WithFinished(\"{column}\", \"{mark}\")",
        { Choice: "" } => $"With{advice.Setting}",
        _ => $"With{advice.Setting}(\"{advice.Choice}\")",
    };
}
