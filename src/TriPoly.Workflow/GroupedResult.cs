using TriPoly.Charts;
using TriPoly.IO;

namespace TriPoly.Workflow;

/// <summary>All that a <see cref="Job"/> found for the groups of a column, of which at least one was fitted.</summary>
public sealed class GroupedResult : JobResult
{
    internal GroupedResult(GroupResult[] groups)
    {
        Groups = new ValueList<GroupResult>(groups);
        Fitted = Array.FindAll(groups, group => group.IsFitted);
    }

    /// <summary>The groups, in order of their first rows.</summary>
    public IReadOnlyList<GroupResult> Groups { get; }

    /// <summary>The reader's warnings, the groups that have no fit, and then each warning once with the groups that have it.</summary>
    public override IReadOnlyList<string> Warnings =>
    [
        .. Groups[0].Group.FileWarnings,
        .. Groups.Where(group => !group.IsFitted).Select(group => group.NotFitted),
        .. Fitted
            .SelectMany(group => group.Result.Warnings.Distinct(), (group, warning) => (group.Name, Warning: warning))
            .GroupBy(pair => pair.Warning, pair => UserText.Quote(pair.Name))
            .Select(names => $"{Subject([.. names])}: {names.Key}"),
    ];

    internal GroupResult[] Fitted { get; }

    /// <inheritdoc/>
    public override string ToSummary() => $"{Table.ToSummary(Heading())}\n{new GroupTable(this).Whole().ToSummary()}";

    /// <summary>An array of saved fits. Each is whole, and so carries the file's warnings too.</summary>
    public override string ToJson() => JsonWriting.Document(json =>
    {
        json.WriteStartArray();
        foreach (GroupResult group in Groups)
        {
            json.WriteStartObject();
            json.WriteString(SavedGroups.NameField, group.Name);
            if (group.IsFitted)
            {
                group.Result.WriteFields(json, group.Group.FileWarnings);
            }
            else
            {
                json.WriteString(SavedGroups.FaultField, group.Fault);
            }

            if (group.Constant is { } constant)
            {
                json.WriteNumber(SavedGroups.ConstantField, constant);
            }

            json.WriteEndObject();
        }

        json.WriteEndArray();
    });

    /// <inheritdoc/>
    public override string ToReport() => GroupReport.Of(this);

    /// <summary>What was read, how it was grouped, and what was fitted.</summary>
    internal string[][] Heading()
    {
        ColumnResult first = Fitted[0].Result;
        int count = Groups.Sum(group => group.Group.HasData ? group.Group.Column.Count : group.Group.OpenCount);
        int open = Groups.Sum(group => group.Group.OpenCount);
        string data = $"{first.Column.Describe(count)}, in {UserText.Count(Groups.Count, "group")} by {first.Column.GroupsOrigin}"
            + DataRead.OpenRows(first.Column, open, first.Wording);
        string model = first.Analysis.Fit switch
        {
            _ when first.ComparisonOrNull is not null => "the one recommended for each group",
            { Estimator.Model: Model.Auto } fit => $"chosen for each group by {fit.Estimator.Criterion.Label()}",
            var fit => fit.ModelName(),
        };
        return [["Data", data], ["Model", model]];
    }

    private string Subject(string[] names) => names switch
    {
        [var name] => $"Group {name}",
        _ when names.Length == Groups.Count => "Every group",
        _ => $"Groups {UserText.List(names)}",
    };
}
