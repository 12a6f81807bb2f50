namespace TriPoly.IO;

/// <summary>
/// Keeps the reader's own refusals apart from the many exceptions with which other parsers meet damage.
/// </summary>
internal static class Refusal
{
    /// <summary>A refusal that passes through <see cref="Guard"/> as it is.</summary>
    public static InvalidDataException Of(string message) => new(message) { Data = { [nameof(Refusal)] = true } };

    /// <summary>A refusal that a setting may lift.</summary>
    /// <param name="settings">The reader, which words the message.</param>
    /// <param name="message">The cause and the remedy.</param>
    /// <param name="choices">The values on offer. Each stands in place of the message's advice on its setting as such.</param>
    public static InvalidDataException Ask(this ColumnReader settings, Prose message, params IEnumerable<Advice> choices)
    {
        List<Advice> offered = [.. choices];
        var named = message.Advice.Where(advice => advice.Choice.Length > 0 || !offered.Exists(choice => choice.Setting == advice.Setting));
        var refusal = Of(message.Worded(settings.Wording));
        refusal.Data[nameof(Advice)] = new ValueList<Advice>(offered.Union(named));
        return refusal;
    }

    /// <summary>
    /// Runs a parser. All that it throws, but for a failure of the machine, means the same to the user.
    /// </summary>
    public static T Guard<T>(string damaged, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (!PassesThrough(error))
        {
            throw new InvalidDataException(damaged, error);
        }
    }

    /// <summary>Whether an exception is a refusal or a failure of the machine, and so no sign of damage.</summary>
    public static bool PassesThrough(Exception error) =>
        error is OutOfMemoryException or OperationCanceledException || error.Data.Contains(nameof(Refusal));
}
