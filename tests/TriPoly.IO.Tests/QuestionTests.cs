using static TriPoly.IO.Tests.Reading;

namespace TriPoly.IO.Tests;

/// <summary>The reader's questions as data, which a front end can word and answer.</summary>
public class QuestionTests
{
    [Theory]
    [InlineData("a;b\n1;2\n3;4\n", "Column a, Column b, Column all")]
    [InlineData("x;X;y\n5;2;7\n3;4;8\n", "Column 1, Column 2, Column y, Column all")]
    [InlineData("t,x\na,\"1,234\"\n", "DecimalMark comma, DecimalMark point")]
    [InlineData("1,5\n2,5\n", "Column 1, Column 2, DecimalMark comma, Column all", "DecimalMark point")]
    [InlineData("took\n1:30\n2:15\n", "Clock h:mm, Clock m:ss")]
    [InlineData("took\n1d 4h\n2h\n", "HoursPerDay 24, HoursPerDay 8")]
    [InlineData("bin,people\n0-5,3\n5-10,4\n", "Weights people, Column people")]
    public void Each_choice_on_offer_has_the_file_read(string file, string expected, params string[] unsuited)
    {
        var choices = Choices(() => Reader.From(file)).ExceptBy(unsuited, Name).ToList();

        Assert.Equal(expected, string.Join(", ", choices.Select(Name)));
        Assert.Equal(choices.Count, choices.Select(choice => Reader.WithChoice(choice).From(file).Sample).Distinct().Count());
    }

    [Fact]
    public void Sheets_are_offered_by_name()
    {
        byte[] book = Xlsx.Of(("May", Xlsx.Sheet(["x"], [1])), ("June", Xlsx.Sheet(["x"], [2])));
        var choices = Choices(() => Reader.From(book));

        Assert.Equal([new(Setting.Sheet, "May"), new Advice(Setting.Sheet, "June")], choices);
        Reader.WithChoice(choices[1]).From(book).Gives(2);
    }

    [Fact]
    public void A_fault_that_no_setting_mends_offers_nothing()
    {
        Assert.Empty(Choices(() => Reader.From("")));
        Assert.Empty(Choices(() => Reader.From("x\n1\nInf\n")));
        Assert.Throws<ArgumentException>(() => Reader.WithChoice(new Advice(Setting.HeaderLine, "")));
    }

    [Fact]
    public void A_front_end_words_the_errors_and_the_warnings()
    {
        var reader = Reader.WithWording(advice => advice.ToString());

        reader.Refuses("a,b\n1,2\n3,4\n", "Choose one with the column setting.", "use the column \"all\".");
        reader.From($"x\n{Rows("{1}")}217.5\n").Warns("use the setting that keeps all rows.");
    }

    private static IReadOnlyList<Advice> Choices(Func<Column> read) => ColumnReader.ChoicesIn(Assert.Throws<InvalidDataException>(read));

    private static string Name(Advice choice) => $"{choice.Setting} {choice.Choice}";
}
