using System.Text.Json;
using TriPoly.Charts;
using TriPoly.IO;

namespace TriPoly.Workflow;

/// <summary>All that a <see cref="Job"/> found for one column.</summary>
public sealed class ColumnResult : JobResult
{
    private readonly FitText _text;

    internal ColumnResult(Column column, FitText text, Comparison? comparison)
    {
        _text = text;
        Column = column;
        ComparisonOrNull = comparison;
    }

    /// <summary>What was read.</summary>
    public Column Column { get; }

    /// <summary>The column as it was fitted: in cells, if its values were taken as rounded.</summary>
    public Sample Sample => _text.Sample;

    /// <summary>The fit, with its percentiles, intervals and tests.</summary>
    public Analysis Analysis => _text.Analysis;

    /// <summary>The comparison that recommended the fit.</summary>
    /// <exception cref="InvalidOperationException">The job fitted one model.</exception>
    public Comparison Comparison => ComparisonOrNull
        ?? throw new InvalidOperationException($"This job fitted one model. Use {nameof(Job)}.{nameof(Job.Compare)} to rank them.");

    /// <inheritdoc/>
    public override IReadOnlyList<string> Warnings => [.. Analysis.ToActOn().Select(warning => warning.Message)];

    internal Comparison? ComparisonOrNull { get; }

    internal Func<Advice, string> Wording => _text.Wording;

    internal PercentileRow[] Plan => _text.Plan();

    /// <inheritdoc/>
    public override string ToSummary()
    {
        List<string> sections =
        [
            Table.ToSummary(_text.Answer()),
            Table.ToSummary(_text.Likelihood()),
            FitTables.Parameters(Analysis).ToSummary(),
            FitTables.Percentiles(Analysis, _text.Mean).ToSummary(),
            FitTables.GoodnessOfFit(Analysis, _text.Wording).ToSummary(),
        ];
        if (Analysis.Fit.Candidates.Count > 0)
        {
            Table rivals = ComparisonOrNull is null ? ChoiceTables.Candidates(Analysis.Fit) : ChoiceTables.Ranking(Comparison);
            sections.Add(rivals.ToSummary());
        }

        return string.Join('\n', sections);
    }

    /// <inheritdoc/>
    public override string ToJson() => FitWriter.Write(Analysis.Fit, Analysis, WriteOwnFields);

    /// <inheritdoc/>
    public override string ToReport() => new FitReport(_text, Column.Title, ComparisonOrNull).ToHtml();

    /// <summary>The fields of a group's saved fit, for an object that is already open.</summary>
    internal void WriteFields(Utf8JsonWriter json, IReadOnlyList<string> fileWarnings) =>
        FitWriter.WriteFields(json, Column.Annotate(Analysis.Fit, fileWarnings), Analysis, WriteOwnFields);

    private void WriteOwnFields(Utf8JsonWriter json)
    {
        if (_text.Global is { } global)
        {
            json.Number("optimalityGap", Math.Max(0, global.UpperBound - Analysis.Fit.LogLikelihood));
        }

        DataRead.Write(json, Column);
        json.WriteString("fittedAs", Sample.IsExact ? "values" : "cells");
        json.Number("resolution", Sample.Step);
        if (ComparisonOrNull is not null)
        {
            ComparisonJson.Write(json, Comparison);
        }
    }
}
