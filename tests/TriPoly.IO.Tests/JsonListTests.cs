using static TriPoly.IO.Tests.Reading;

namespace TriPoly.IO.Tests;

/// <summary>Which list of a JSON file is read, and how exactly.</summary>
public class JsonListTests
{
    private const string Tasks = """[{"hours": 3.5}, {"hours": 4.5}, {"hours": 9.25}]""";

    [Theory]
    [InlineData("""{"data": @, "errors": []}""")]
    [InlineData("""{"errors": [{"message": "late"}], "data": @}""")]
    [InlineData("""{"errors": [], "data": {"project": {"tasks": @}}}""")]
    [InlineData("""{"data": {"tasks": @}, "meta": {"pages": {"page": 1, "total": 3}}}""")]
    [InlineData("""{"tags": ["a", "b", "c"], "tasks": @, "total": 3}""")]
    [InlineData("""{"schema": {"fields": [{"name": "hours"}], "primaryKey": ["hours"]}, "data": @}""")]
    [InlineData("""{"hours": {"a": 3.5, "b": 4.5, "c": 9.25}, "tags": {"a": [1], "b": [2], "c": [7]}}""")]
    public void The_only_list_with_values_is_read(string file) => Reader.From(file.Replace("@", Tasks)).Gives(3.5, 4.5, 9.25);

    [Theory]
    [InlineData("""{"tasks": @, "teams": [17, 4, 52]}""", "tasks")]
    [InlineData("""{"teams": [{"size": 17}, {"size": 4}], "tasks": @}""", "tasks")]
    [InlineData("""{"data": {"tasks": @}, "teams": [[17], [4]]}""", "data.tasks")]
    [InlineData("""{"a": {"list": @}, "b": {"list": [17, 4]}}""", "a.list")]
    public void Two_lists_with_values_are_a_question(string shape, string path)
    {
        string file = shape.Replace("@", Tasks);
        var choices = ColumnReader.ChoicesIn(Assert.Throws<InvalidDataException>(() => Reader.From(file)));

        Assert.Equal(2, choices.Count);
        Reader.WithChoice(choices.Single(choice => choice.Choice == path)).From(file).Gives(3.5, 4.5, 9.25);
        Assert.Equal(17, Reader.WithChoice(choices.Single(choice => choice.Choice != path)).From(file).Sample.Values[0]);
        Reader.WithColumn("hours").From(file).Gives(3.5, 4.5, 9.25);
        Reader.WithSheet("other").Refuses(file, "no list \"other\"", path);
    }

    [Fact]
    public void A_column_s_name_does_not_choose_between_lists_that_both_have_it() =>
        Reader.WithColumn("hours").Refuses($$"""{"open": {{Tasks}}, "done": {{Tasks}}}""", "1 (\"open\"), 2 (\"done\")");

    [Fact]
    public void A_list_of_timestamps_does_not_lose_to_one_of_numbers() => Reader.Refuses(
        """{"runs": [{"start": "2026-03-02T09:00", "end": "2026-03-02T09:20"}], "teams": [17, 4]}""", "\"runs\"", "\"teams\"");

    [Fact]
    public void One_table_has_no_lists_to_choose_from() => Reader.WithSheet("1").Refuses(Tasks, "Leave out WithSheet");

    [Fact]
    public void A_long_name_is_not_repeated_for_each_field_within_it() =>
        Reader.Refuses($$$"""[{"{{{new string('a', 1001)}}}": {"x": 1}}]""", "limit of 1,000 characters");

    // Doubles are 2 apart above 2^53, and 2^-52 apart above 1. A tie goes to the even one.
    [Theory]
    [InlineData("9007199254740993", 9007199254740992)]
    [InlineData("9007199254740993.000000", 9007199254740992)]
    [InlineData("90071992547409930000000e-7", 9007199254740992)]
    [InlineData("9007199254740993.000000000000000000001", 9007199254740994)]
    [InlineData("9007199254740995.000000", 9007199254740996)]
    [InlineData("1.00000000000000011102230246251565404236316680908203125000", 1)]
    public void An_exact_tie_is_rounded_to_even_in_every_format(string written, double expected)
    {
        Reader.From($"[{written}, 7]").Gives(expected, 7);
        Reader.From($"x\n{written}\n7\n").Gives(expected, 7);
        Reader.From(Xlsx.Of(("Data", $"<row><c><v>{written}</v></c></row>"))).Gives(expected);
    }
}
