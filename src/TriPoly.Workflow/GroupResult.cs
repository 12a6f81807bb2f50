using TriPoly.IO;

namespace TriPoly.Workflow;

/// <summary>One group's result, or why it has none.</summary>
public sealed class GroupResult
{
    private readonly ColumnResult? _result;

    internal GroupResult(ColumnGroup group, ColumnResult? result, string fault)
    {
        _result = result;
        Group = group;
        Fault = fault;
    }

    /// <summary>The group's name in the file. It may be empty.</summary>
    public string Name => Group.Name;

    /// <summary>Whether the group has a <see cref="Result"/>.</summary>
    public bool IsFitted => _result is not null;

    /// <summary>What the job found for the group.</summary>
    /// <exception cref="InvalidOperationException">The group was not fitted. The message gives the cause.</exception>
    public ColumnResult Result => _result ?? throw new InvalidOperationException(NotFitted);

    /// <summary>Why the group was not fitted, or an empty string if it was.</summary>
    public string Fault { get; }

    /// <summary>The value of all the group's rows, if it was not fitted because they are equal. Otherwise null.</summary>
    public double? Constant { get; internal init; }

    internal ColumnGroup Group { get; }

    /// <summary>The name, in a form that is safe to print and that shows when it is empty.</summary>
    internal string Label => Name.Length > 0 ? UserText.Printable(Name) : "(no name)";

    internal string NotFitted => $"Group {UserText.Quote(Name)} was not fitted. {Fault}";

    /// <summary>The name, and the fit or why there is none.</summary>
    public override string ToString() => IsFitted ? $"{UserText.Quote(Name)}: {Result.Analysis.Fit}" : NotFitted;
}
