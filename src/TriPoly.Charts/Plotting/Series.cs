namespace TriPoly.Charts;

/// <summary>One named thing drawn on a <see cref="Plot"/>. Its arrays are private copies.</summary>
internal abstract record Series(string Name, double[] X, double[] Y);

internal sealed record LineSeries(string Name, double[] X, double[] Y, Stroke Stroke) : Series(Name, X, Y);

internal sealed record PointSeries(string Name, double[] X, double[] Y) : Series(Name, X, Y);

internal sealed record RugSeries(string Name, double[] X, double[] Y) : Series(Name, X, Y);

internal sealed record BarSeries(string Name, double[] X, double[] Y, double[] Widths) : Series(Name, X, Y);

/// <summary>A shaded region, given as the outline of a polygon.</summary>
internal sealed record AreaSeries(string Name, double[] X, double[] Y) : Series(Name, X, Y);

/// <summary>A line across the whole plot, at the one value that X or Y holds.</summary>
internal sealed record RuleSeries(string Name, double[] X, double[] Y) : Series(Name, X, Y);

internal sealed record Axis(string Title, bool IsLogarithmic = false, (double From, double To)? Range = null);

/// <summary>The series that one position of the slider shows.</summary>
internal sealed record Frame(string Label, IReadOnlyList<Series> Series);

/// <summary>Everything a <see cref="Plot"/> holds.</summary>
internal sealed record Drawing(string Title, Axis X, Axis Y, IReadOnlyList<Series> Series, IReadOnlyList<Frame> Frames);
