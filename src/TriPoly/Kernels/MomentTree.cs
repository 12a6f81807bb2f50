using System.Numerics;
using System.Runtime.CompilerServices;

namespace TriPoly;

/// <summary>
/// A <see cref="MomentBlock"/> for each aligned run of 128, 256, 512… sorted values, so that a <see cref="Line"/> is
/// summed in about O(log n).
/// </summary>
internal sealed class MomentTree
{
    /// <summary>The values in a block of level 0. Fewer are summed as quickly by vector as by series.</summary>
    public const int Leaf = 1 << LeafBits;

    /// <summary>
    /// With fewer values, few blocks are narrow enough for their series, and the tree does not repay building it.
    /// </summary>
    public const int LeastCount = 16 * Leaf;

    private const int LeafBits = 7;

    /// <summary>The blocks that a thread builds at a time: about a millisecond's work.</summary>
    private const int PartBlocks = 4096;

    private readonly double[][] _levels;

    /// <param name="x">The sorted values.</param>
    /// <param name="w">Their weights, or null if all are 1.</param>
    /// <param name="count">How many of them are used.</param>
    /// <param name="threads">The most threads, or 0 for one on each core. The tree does not depend on it.</param>
    public MomentTree(double[] x, double[]? w, int count, int threads)
    {
        int leaves = count / Leaf;
        _levels = new double[BitOperations.Log2((uint)leaves) + 1][];
        for (int level = 0; level < _levels.Length; level++)
        {
            BuildLevel(level, leaves >> level, x, w, threads);
        }
    }

    /// <summary>
    /// Sums the terms of x[start..end], which lie between the line's ends, by the largest blocks that fit.
    /// </summary>
    [MethodImpl(Lanes.Hot)]
    public LineSums Sum(in Line line, ReadOnlySpan<double> x, ReadOnlySpan<double> w, int start, int end, bool withLog)
    {
        LineSums sums = default;
        while (start < end)
        {
            int level = HighestLevelWithin(start, end);
            while (level >= 0 && !Block(level, start >> (level + LeafBits)).TryAddTo(ref sums, line, withLog))
            {
                level--;
            }

            if (level >= 0)
            {
                start += Leaf << level;
            }
            else
            {
                int nextLeaf = (start | (Leaf - 1)) + 1;
                int stop = Math.Min(end, nextLeaf);
                sums += line.Sum(x, w, start, stop, withLog);
                start = stop;
            }
        }

        return sums;
    }

    /// <summary>
    /// The level of the largest block that begins at start and does not pass end. Negative if there is none.
    /// </summary>
    [MethodImpl(Lanes.Inline)]
    private static int HighestLevelWithin(int start, int end) =>
        Math.Min(BitOperations.TrailingZeroCount(start), BitOperations.Log2((uint)(end - start))) - LeafBits;

    private void BuildLevel(int level, int blocks, double[] x, double[]? w, int threads)
    {
        _levels[level] = GC.AllocateUninitializedArray<double>(blocks * MomentBlock.Size);
        if (blocks <= PartBlocks)
        {
            BuildPart(0);
            return;
        }

        Threads.ForEach(((blocks - 1) / PartBlocks) + 1, threads, BuildPart, CancellationToken.None);

        void BuildPart(int part) => BuildBlocks(level, part * PartBlocks, Math.Min(blocks, (part + 1) * PartBlocks), x, w);
    }

    private void BuildBlocks(int level, int first, int end, ReadOnlySpan<double> x, ReadOnlySpan<double> w)
    {
        Array.Clear(_levels[level], first * MomentBlock.Size, (end - first) * MomentBlock.Size);
        int length = Leaf << level;
        for (int index = first; index < end; index++)
        {
            int start = index * length;
            MomentBlock block = Block(level, index);
            block.Cover(x[start], x[start + length - 1]);
            if (level == 0)
            {
                block.Summarize(x.Slice(start, length), Lanes.SliceWeights(w, start, length));
            }
            else
            {
                block.Absorb(Block(level - 1, 2 * index));
                block.Absorb(Block(level - 1, (2 * index) + 1));
            }
        }
    }

    [MethodImpl(Lanes.Inline)]
    private MomentBlock Block(int level, int index) =>
        new(_levels[level].AsSpan(index * MomentBlock.Size, MomentBlock.Size));
}
