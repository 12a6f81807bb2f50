using static TriPoly.Cli.Tests.Outcome;

namespace TriPoly.Cli.Tests;

public class ExportCommandTests
{
    private const string Log = "task,days\nbuild,1.2\nbuild,2.3\nbuild,2.9\nbuild,4.7\nbuild,3.1\n"
        + "=1+1,5.1\n=1+1,7.4\n=1+1,6.3\n=1+1,9.9\n=1+1,6.8\nwait,2.5\nwait,2.5\nempty,\n";

    [Theory]
    [InlineData("excel", ExportTarget.Excel)]
    [InlineData("scipy", ExportTarget.Scipy)]
    [InlineData("r", ExportTarget.R)]
    [InlineData("csharp", ExportTarget.CSharp)]
    [InlineData("arena", ExportTarget.Arena)]
    [InlineData("AnyLogic", ExportTarget.AnyLogic)]
    [InlineData("atrisk", ExportTarget.AtRisk)]
    public void The_expression_is_all_of_the_output_and_the_note_goes_beside_it(string word, ExportTarget target)
    {
        string fit = Of("fit {} --model trapezoidal --scale log --json", NewYork).Success;
        var export = Export.Of(IO.FitFile.Parse(fit).Distribution, target);
        Assert.Equal(new Outcome(0, $"{export.Expression}\n", $"note: {export.Note}\n"), Piping(fit, $"export - --to {word}"));
    }

    [Theory]
    [InlineData("fit", "")]
    [InlineData("fit", "--predictive")]
    [InlineData("compare", "")]
    public void Without_a_group_each_group_gets_a_line(string command, string flags)
    {
        string saved = Piping(Log, $"{command} - --by task --json").Success;
        string Alone(string group) => Piping(saved, $"export - --to excel {flags} --group {{}}", group).Success;
        Outcome all = Piping(saved, $"export - --to excel {flags}");

        Assert.Equal($"build\t{Alone("build")}'=1+1\t{Alone("=1+1")}wait\t=2.5\n", all.Success);
        Assert.Contains("Group \"empty\" was not fitted", all.Error, StringComparison.Ordinal);
        Piping(saved, "export - --to excel --group empty").IsRefusal("was not fitted");
    }

    [Theory]
    [InlineData("excel", "=2.5")]
    [InlineData("scipy", "scipy.stats.rv_discrete(values=([2.5], [1]))")]
    [InlineData("r", "function(p) rep(2.5,length(p))")]
    [InlineData("csharp", "2.5d")]
    [InlineData("arena", "2.5")]
    [InlineData("anylogic", "2.5")]
    [InlineData("atrisk", "=2.5")]
    public void A_constant_group_gets_its_constant(string tool, string line) =>
        Assert.Equal($"{line}\n", Piping(Piping(Log, "fit - --by task --json").Success, $"export - --group wait --to {tool}").Success);

    [Theory]
    [InlineData("a,1,1\na,2,1\na,4,1\nb,3,1\nb,3,0\n", "")]
    [InlineData("a,1,1\na,2,1\na,4,1\nb,9,1\nb,9,1\n", "--upper 5")]
    public void A_group_with_an_open_row_or_beyond_a_bound_is_no_constant(string rows, string flags) =>
        Assert.Null(Piping($"g,x,done\n{rows}", $"fit - --by g --finished done --json {flags}").Json[1]!["constant"]);

    [Theory]
    [InlineData("export -", "--to")]
    [InlineData("export - --to simio", "excel, scipy, r, csharp, arena, anylogic, atrisk")]
    [InlineData("export --to r", "FIT.json is missing")]
    public void Bad_usage_is_refused_by_name(string words, string cause) => Piping(Triangle, words).IsRefusal(cause);
}
