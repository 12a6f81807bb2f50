using System.Text;

namespace TriPoly.IO.Tests;

/// <summary>Reads files held in memory.</summary>
internal static class Reading
{
    public static ColumnReader Reader { get; } = new();

    public static Column From(this ColumnReader reader, string text) => reader.From(Encoding.UTF8.GetBytes(text));

    public static Column From(this ColumnReader reader, byte[] bytes) => reader.Read(new MemoryStream(bytes));

    public static void Gives(this Column column, params double[] expected) => Assert.Equal(expected, column.Sample.Values);

    public static void Refuses(this ColumnReader reader, string text, params string[] words) => reader.Refuses(Encoding.UTF8.GetBytes(text), words);

    public static void Refuses(this ColumnReader reader, byte[] bytes, params string[] words)
    {
        string message = Assert.Throws<InvalidDataException>(() => reader.From(bytes)).Message;
        Assert.All(words, word => Assert.True(message.Contains(word, StringComparison.Ordinal), $"'{word}' is not in: {message}"));
    }
}
