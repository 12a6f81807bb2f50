using System.Globalization;

namespace TriPoly.IO;

/// <summary>A date and a time of day as they were written. The default is no time at all, as in an empty end.</summary>
/// <param name="Date">The date.</param>
/// <param name="TimeOfDay">The ticks since midnight.</param>
/// <param name="Offset">The minutes ahead of UTC, or null if it names none.</param>
/// <param name="HasClock">False for a date alone.</param>
internal readonly record struct Timestamp(WrittenDate Date, long TimeOfDay, short? Offset, bool HasClock)
{
    public bool IsEmpty => Date.IsPlaceholder;

    /// <summary>The ticks since the year 1 began: in UTC if there is an offset, and else on the clock that it was read from.</summary>
    public long Ticks(DateOrder order) => TicksOfDate(order) + TimeOfDay - (Offset.GetValueOrDefault() * TimeSpan.TicksPerMinute);

    public long TicksOfDate(DateOrder order) => Date.In(order) * TimeSpan.TicksPerDay;

    /// <summary>In the order of ISO 8601, without the parts that are zero.</summary>
    public string ToString(DateOrder order)
    {
        var local = new DateTime(Math.Min(TicksOfDate(order) + TimeOfDay, DateTime.MaxValue.Ticks));
        string clock = !HasClock ? "" : TimeOfDay % TimeSpan.TicksPerMinute == 0 ? " HH:mm" : " HH:mm:ss.FFFFFFF";
        string zone = Offset switch
        {
            null => "",
            0 => "Z",
            { } minutes => (minutes < 0 ? "-" : "+") + TimeSpan.FromMinutes(minutes).ToString(@"hh\:mm", CultureInfo.InvariantCulture),
        };
        return local.ToString($"yyyy-MM-dd{clock}", CultureInfo.InvariantCulture) + zone;
    }
}
