using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using static TriPoly.Cli.Tests.Outcome;

namespace TriPoly.Cli.Tests;

/// <summary>--start, --end, --as-of, --open, --dates and --finished.</summary>
public class TimestampCommandTests
{
    private const string Between = "--start Created --end Resolved";

    /// <summary>1, 2.5, 4 and 7 days, and one that has been open for 6.</summary>
    private const string Tickets = """
        Key,Type,Created,Resolved
        A-1,Bug,02/Mar/26 9:00 AM,03/Mar/26 9:00 AM
        A-2,Bug,02/Mar/26 9:00 AM,04/Mar/26 9:00 PM
        A-3,Story,03/Mar/26 1:00 PM,07/Mar/26 1:00 PM
        A-4,Story,04/Mar/26 8:00 AM,11/Mar/26 8:00 AM
        A-5,Story,05/Mar/26 8:00 AM,
        """;

    private const string Dates = "a,b\n1/2/26,3/2/26\n1/2/26,4/2/26\n2/2/26,2/2/26\n2/2/26,9/2/26\n3/2/26,6/2/26\n4/2/26,\n";
    private const string Cells = "Type,left,right\nBug,1,1\nBug,2.5,2.5\nStory,4,4\nStory,7,7\nStory,6,\n";
    private const string Statuses = "Type,days,state\nBug,1,Done\nBug,2.5,Done\nStory,4,Done\nStory,7,Done\nStory,6,Open\n";

    [Theory]
    [InlineData("fit -")]
    [InlineData("fit - --bootstrap 19 --seed 3")]
    [InlineData("fit - --by Type")]
    [InlineData("compare -")]
    public void Timestamps_and_a_status_give_the_fit_of_their_cells(string command)
    {
        JsonNode expected = Fit(Cells, "--left left --right right");
        foreach (JsonNode actual in new[] { Fit(Tickets, Between), Fit(Statuses, "--finished state=Done") })
        {
            Assert.All(
                expected.AsObject().Where(field => field.Key is not ("source" or "data")),
                field => Assert.True(JsonNode.DeepEquals(field.Value, actual[field.Key]), field.Key));
        }

        JsonNode Fit(string file, string flags)
        {
            JsonNode saved = Piping(file, $"{command} {flags} --json").Json;
            return saved is JsonArray groups ? groups[1]! : saved;
        }
    }

    [Theory]
    [InlineData("", "; 1 row still open at 2026-03-11 08:00, and censored (--open skip leaves it out)")]
    [InlineData("--by Type", "; 1 row still open at 2026-03-11 08:00, and censored (--open skip leaves it out)")]
    [InlineData("--as-of 2026-03-20T12:30", "greatest 15.1875; 1 row still open at 2026-03-20 12:30")]
    [InlineData("--open skip", "in days: least 1, greatest 7, mean 3.625; skipped 1 open row")]
    [InlineData("--unit hours", "in hours: least 24, greatest 168")]
    public void The_summary_and_the_report_tell_of_the_unit_and_the_open_rows(string flags, string words)
    {
        string[] forms = Piping(Tickets, $"fit - {Between} {flags} --report /dev/stdout").Success.Split("<!DOCTYPE");

        Assert.Equal(2, forms.Length);
        Assert.All(forms, form => Assert.Contains(words, form, StringComparison.Ordinal));
    }

    [Fact]
    public void The_data_field_counts_the_open_rows() => Assert.Equal(
        """{"count":5,"min":1,"max":7,"mean":null,"unit":"days","open":1,"asOf":"2026-03-11T08:00"}""",
        Piping(Tickets, $"fit - {Between} --json").Json["data"]!.ToJsonString());

    [Theory]
    [InlineData(Tickets, $"{Between} --as-of 2026-03-20T12:30")]
    [InlineData(Statuses, "--finished state=Done --open skip")]
    [InlineData(Dates, "--start a --end b --dates dmy")]
    public void The_command_that_compare_prints_gives_its_fit(string file, string flags)
    {
        string command = Regex.Match(Piping(file, $"compare - {flags}").Success, "tripoly (fit .*)").Groups[1].Value;
        JsonNode? recommended = Piping(file, $"compare - {flags} --json").Json["distribution"];
        Assert.True(JsonNode.DeepEquals(recommended, Piping(file, $"{command} --json").Json["distribution"]), command);
    }

    [Theory]
    [InlineData("", Between)]
    [InlineData("--column Created", Between)]
    [InlineData("--left Created --right Resolved", Between)]
    [InlineData("--start Created", "go together")]
    [InlineData("--start Created --end Created", "Change --start or --end")]
    [InlineData("--start Resolved --end Created", "Line 2")]
    [InlineData($"{Between} --column Key", "in place of --column")]
    [InlineData($"{Between} --as-of soon", "--as-of is \"soon\"")]
    [InlineData($"{Between} --dates ymd", "dmy, mdy")]
    [InlineData($"{Between} --open drop", "censored, skip")]
    [InlineData($"{Between} --finished Type", "--finished Type=VALUE")]
    [InlineData("--finished Type=", "status=Done")]
    [InlineData("--as-of 2026-03-20", "goes with --start")]
    [InlineData("--open skip", "or with --finished")]
    public void Bad_usage_is_refused_by_name(string flags, string cause) => Piping(Tickets, $"fit - {flags}").IsRefusal(cause);

    [Theory]
    [InlineData("compare - --bootstrap 19")]
    [InlineData("fit - --scale log --model concave --bootstrap 19")]
    public void A_ticket_that_has_only_just_started_changes_no_likelihood(string command)
    {
        const string Done = "a,b\n2026-03-02 09:00,2026-03-02 10:07\n2026-03-02 09:00,2026-03-02 09:33\n"
            + "2026-03-02 09:00,2026-03-02 09:41\n2026-03-02 09:00,2026-03-02 11:03\n2026-03-02 09:00,2026-03-02 09:12\n";
        double LogLikelihood(string file) =>
            (double)Piping(file, $"{command} --start a --end b --resolution 0 --json").Json["logLikelihood"]!;

        Assert.Equal(LogLikelihood(Done), LogLikelihood($"{Done}2026-03-02 12:00,\n"), tolerance: 1e-4);
    }

    [Fact]
    public void An_open_row_without_weight_changes_no_likelihood()
    {
        const string Done = "days,done,n\n1.1,1,1\n2.3,1,2\n4.2,1,1\n5.7,1,1\n";
        double LogLikelihood(string file) =>
            (double)Piping(file, "compare - --finished done --weights n --resolution 0 --bootstrap 19 --json").Json["logLikelihood"]!;

        Assert.Equal(LogLikelihood(Done), LogLikelihood($"{Done}3,0,0\n"), tolerance: 1e-4);
    }

    [Fact]
    public void A_suggested_name_is_quoted_for_the_shell() =>
        Piping("Created Date,Closed Date\n2026-03-02,2026-03-05\n", "fit -").IsRefusal("--start 'Created Date' --end 'Closed Date'");
}
