namespace TriPoly;

/// <summary>
/// Best-first branch and bound. A node is a set of candidates with a proved bound on their log-likelihood. The open
/// node with the highest bound is split next, and each of its parts is either kept open or closed.
/// </summary>
/// <param name="token">Stops the work.</param>
internal abstract class BestFirstSearch<TNode>(CancellationToken token)
{
    private readonly PriorityQueue<TNode, double> _open = new();
    private double _closedBound = double.NegativeInfinity;

    /// <summary>The nodes that have had their turn.</summary>
    public int Nodes { get; private set; }

    /// <summary>A bound on every candidate, which holds wherever the search has stopped.</summary>
    public double UpperBound => Math.Max(_closedBound, OpenBound);

    public bool IsFinished => !(OpenBound > Cutoff);

    /// <summary>A node whose bound is no higher than this cannot beat the best fit by enough to matter.</summary>
    protected abstract double Cutoff { get; }

    protected CancellationToken Token => token;

    private double OpenBound => _open.TryPeek(out _, out double priority) ? -priority : double.NegativeInfinity;

    /// <summary>Whether some candidate that is yet to be found may be above both the best one and the floor.</summary>
    public bool MightPass(double floor) => !IsFinished && OpenBound > floor;

    /// <summary>
    /// Splits nodes until the best fit is proved, none can pass the floor, the budget is spent, or there have been
    /// <paramref name="mostNodes"/>. A later call goes on from there.
    /// </summary>
    public virtual void Run(Budget budget, double floor = double.NegativeInfinity, int mostNodes = int.MaxValue)
    {
        while (Nodes < mostNodes && !budget.IsSpent && MightPass(floor))
        {
            Step(budget);
        }
    }

    /// <summary>Splits the node with the highest bound, and pays for it.</summary>
    public void Step(Budget budget)
    {
        double start = BeginNode(budget);
        int queued = _open.Count;
        double bound = OpenBound;
        TNode node = TakeHighest();
        Split(node, bound);
        budget.PayForNode(start, bytesKept: (_open.Count - queued) * BytesOf(node));
    }

    /// <summary>Accounts for all of a node's candidates, by <see cref="Keep"/> and <see cref="Close"/>.</summary>
    protected abstract void Split(TNode node, double bound);

    /// <summary>The memory that an open node like this one holds, where that is enough to matter to a budget.</summary>
    protected virtual double BytesOf(TNode node) => 0;

    protected void Keep(TNode node, double bound) => _open.Enqueue(node, -bound);

    /// <summary>Records the bound of candidates that will not be looked at again.</summary>
    protected void Close(double bound) => _closedBound = Math.Max(_closedBound, bound);

    protected void CloseAll()
    {
        Close(OpenBound);
        _open.Clear();
    }

    protected TNode TakeHighest() => _open.Dequeue();

    /// <summary>Counts a node, and returns the reading of the meter from which it is to be paid for.</summary>
    protected double BeginNode(Budget budget)
    {
        token.ThrowIfCancellationRequested();
        Nodes++;
        return budget.Meter.Total;
    }
}
