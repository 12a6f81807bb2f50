namespace TriPoly;

/// <summary>
/// The nodes that one call may still split, over all of its searches, or a part of those. A node counts as at least
/// one, and a dear one as several, so that a budget bounds both time and memory.
/// </summary>
internal sealed class Budget
{
    /// <summary>In a fit of one model and size, only nodes that take more than about 0.1 ms count as several.</summary>
    private const double WorkOfANode = 100_000;

    /// <summary>
    /// A choice nearly always meets some size that no budget would prove, and so spends all that it has. This makes the
    /// default last a few seconds.
    /// </summary>
    private const double WorkOfANodeInAChoice = 8_000;

    /// <summary>
    /// A node that adds more than this to its queue counts as several, so the default fills about 200 MB.
    /// </summary>
    private const double BytesOfANode = 1000;

    private readonly Budget? _parent;
    private readonly double _workOfANode;
    private double _left;

    private Budget(double nodes, double workOfANode, Budget? parent)
    {
        _left = nodes;
        _workOfANode = workOfANode;
        _parent = parent;
        Meter = parent?.Meter ?? new();
    }

    /// <summary>Where the solvers count their work.</summary>
    public WorkMeter Meter { get; }

    /// <summary>The budget of the whole call.</summary>
    public Budget Whole => _parent?.Whole ?? this;

    public double Left => _parent is null ? _left : Math.Min(_left, _parent.Left);

    public bool IsSpent => Left <= 0;

    public static Budget OfOneSearch(int nodes) => new(nodes, WorkOfANode, parent: null);

    public static Budget OfAChoice(int nodes) => new(nodes, WorkOfANodeInAChoice, parent: null);

    /// <summary>
    /// For a search that takes far fewer nodes on any ordinary data, so that only one that has stalled is stopped. It gets
    /// the default if the caller gave less, and no node counts as several for its work.
    /// </summary>
    public static Budget Backstop(int nodes = 0) =>
        new(Math.Max(nodes, Certificate.DefaultBudget), double.PositiveInfinity, parent: null);

    /// <summary>For a search that runs to its end.</summary>
    public static Budget Unlimited() => new(double.PositiveInfinity, WorkOfANode, parent: null);

    /// <summary>At most so many of these nodes. What the part spends is gone from this budget too.</summary>
    public Budget Part(double nodes) => new(nodes, _workOfANode, this);

    /// <summary>A part that has this share of what is left.</summary>
    public Budget Share(double share) => Part(share * Left);

    /// <summary>Pays for a node that was begun when the <see cref="Meter"/> read <paramref name="start"/>.</summary>
    public void PayForNode(double start, double bytesKept = 0) =>
        Pay(Math.Max(1, Math.Max((Meter.Total - start) / _workOfANode, bytesKept / BytesOfANode)));

    /// <summary>
    /// Pays for work that is no node, done since the <see cref="Meter"/> read <paramref name="start"/>.
    /// </summary>
    public void PayForWork(double start) => Pay((Meter.Total - start) / _workOfANode);

    public void Pay(double nodes)
    {
        _left -= nodes;
        _parent?.Pay(nodes);
    }
}
