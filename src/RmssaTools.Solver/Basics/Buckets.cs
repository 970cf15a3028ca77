namespace RmssaTools.Solver.Basics;

/// <summary>A short unordered list of numbers for each lane. It allocates only while a list is longer than it has ever been.</summary>
internal sealed class Buckets(int lanes)
{
    private readonly int[]?[] items = new int[]?[lanes];
    private readonly int[] counts = new int[lanes];

    public ReadOnlySpan<int> this[int lane] => items[lane].AsSpan(0, counts[lane]);

    public void Add(int lane, int item)
    {
        if (counts[lane] == (items[lane]?.Length ?? 0))
        {
            Array.Resize(ref items[lane], Math.Max(8, 2 * counts[lane]));
        }

        items[lane]![counts[lane]++] = item;
    }

    public void Remove(int lane, int item)
    {
        int[] bucket = items[lane]!;
        bucket[this[lane].IndexOf(item)] = bucket[counts[lane] - 1];
        counts[lane]--;
    }
}
