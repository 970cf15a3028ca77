using RmssaTools.Solver.Basics;
using RmssaTools.Solver.Plant;
using RmssaTools.Solver.Problem;

namespace RmssaTools.Solver.Search;

/// <summary>
/// Gives first slots to a routing whose lanes are nearly full. Each group is stacked from the bottom up, and a segment may leave a gap below it
/// only on lanes with slots to spare. Those that are left over go earlier in the next try.
/// </summary>
internal sealed class Skyline(int linkCount, int ceiling, SplitMix64 random)
{
    // In widths of the mean block: how much sooner a block goes for each further link, and for each time that it was left over.
    private const float UrgencyPerHop = 1;
    private const float UrgencyPerMiss = 1;

    // Nearly all routings that can be packed take a few.
    private const int MostTries = 20;
    private const int StepsPerLook = 6;

    private readonly int[] heights = new int[linkCount];
    private readonly int[] spare = new int[linkCount];

    public static bool Suits(Instance instance) => !instance.Existing.Any && !instance.HasFixedSlots;

    /// <summary>Keeps the routing's options and groups. What does not fit under the ceiling is left out.</summary>
    public Placement[] Pack(Placement[] routing, int groups, Effort effort)
    {
        Placement[] packed = Array.ConvertAll(routing, placement => placement with { Seats = new Seat[placement.Seats.Length] });
        var blocks = new List<Block>();
        for (int group = 0; group < groups; group++)
        {
            blocks.Clear();
            for (int request = 0; request < routing.Length; request++)
            {
                for (int part = 0; part < routing[request].Seats.Length; part++)
                {
                    Segment segment = routing[request].Segments[part];
                    if (routing[request].Seats[part].Group == group)
                    {
                        blocks.Add(new() { Request = request, Part = part, Links = segment.Footprint, Width = segment.Width });
                    }
                }
            }

            foreach (Block block in Best(CollectionsMarshal.AsSpan(blocks), effort))
            {
                packed[block.Request].Seats[block.Part] = new(group, block.Start);
            }
        }

        return Array.ConvertAll(packed, placement => Array.Exists(placement.Seats, seat => seat.Start < 0) ? default : placement);
    }

    /// <summary>The try that leaves the fewest over.</summary>
    private Block[] Best(Span<Block> blocks, Effort effort)
    {
        float meanWidth = 0;
        foreach (Block block in blocks)
        {
            meanWidth += (float)block.Width / blocks.Length;
        }

        foreach (ref Block block in blocks)
        {
            block.Urgency = UrgencyPerHop * meanWidth * block.Links.Length;
        }

        (Block[] best, int fewest) = ([], int.MaxValue);
        for (int turn = 0; turn < MostTries && fewest > 0; turn++)
        {
            int left = Stack(blocks);
            effort.Spend((long)StepsPerLook * blocks.Length * blocks.Length / 2);
            if (left < fewest)
            {
                (best, fewest) = (blocks.ToArray(), left);
            }

            foreach (ref Block block in blocks[..left])
            {
                block.Urgency += UrgencyPerMiss * meanWidth * (float)(0.5 + random.Fraction());
            }
        }

        return best;
    }

    /// <summary>Returns how many are left over. They end up first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Stack(Span<Block> blocks)
    {
        Array.Clear(heights);
        Array.Fill(spare, ceiling);
        foreach (ref Block block in blocks)
        {
            block.Start = -1;
            foreach (int link in block.Links)
            {
                spare[link] -= block.Width;
            }
        }

        int left = blocks.Length;
        while (Next(blocks[..left]) is (int next and >= 0, int start))
        {
            (blocks[next], blocks[left - 1]) = (blocks[left - 1], blocks[next]);
            ref Block block = ref blocks[--left];
            block.Start = start;
            foreach (int link in block.Links)
            {
                spare[link] -= start - heights[link];
                heights[link] = start + block.Width;
            }
        }

        return left;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (int Index, int Start) Next(Span<Block> waiting)
    {
        (int best, int bestStart, float least) = (-1, 0, float.MaxValue);
        for (int index = 0; index < waiting.Length; index++)
        {
            ref Block block = ref waiting[index];
            (int start, int latest) = (0, ceiling);
            foreach (int link in block.Links)
            {
                start = Math.Max(start, heights[link]);
                latest = Math.Min(latest, heights[link] + spare[link]);
            }

            if (start <= latest && start - block.Urgency < least)
            {
                (best, bestStart, least) = (index, start, start - block.Urgency);
            }
        }

        return (best, bestStart);
    }

    private struct Block
    {
        public int[] Links;
        public int Width;
        public int Request;
        public int Part;
        public int Start;
        public float Urgency;
    }
}
