namespace RmssaTools.Operations;

/// <summary>
/// One try at bringing every channel under a ceiling. A channel that finds no free spot has others make room for it, and one of those
/// that finds none either waits above the ceiling for its turn.
/// </summary>
/// <param name="channels">Gives the ways.</param>
/// <param name="state">Takes the steps.</param>
/// <param name="ceiling">A count of slots.</param>
/// <param name="roof">The same, for the channels that wait.</param>
/// <param name="random">Makes each try differ.</param>
internal sealed class Lowering(Channels channels, Occupancy state, int ceiling, int roof, SplitMix64 random)
{
    private const int SpotsTried = 16;
    private const long MoveWeight = 1000;

    // Past this many waits, and some for each channel that was to move, the channels only take each other's places.
    private const int SpareWaits = 60;
    private const int WaitsPerChannel = 2;

    private readonly Queue<int> above = [];

    // By channel: how unwilling the search is to move it away. That grows each time, so that it does not go in circles.
    private readonly long[] weights = Array.ConvertAll(state.Spots, spot =>
        (spot.End > ceiling ? MoveWeight / 4 : MoveWeight) + Math.Min(10L * spot.Way.Area, MoveWeight) + random.Below((int)MoveWeight / 2));

    public bool Succeeds(Deadline deadline)
    {
        // Those that take the most room are the hardest to place.
        int[] first = [.. Enumerable.Range(0, weights.Length).Where(channel => state.Spots[channel].End > ceiling)
            .OrderByDescending(channel => state.Spots[channel].Way.Area * (1 + random.Fraction()))];
        Array.ForEach(first, above.Enqueue);
        for (int turns = SpareWaits + ((1 + WaitsPerChannel) * first.Length); above.TryDequeue(out int channel); turns--)
        {
            if (turns == 0 || deadline.Passed || !(state.Spots[channel].End <= ceiling || Lower(channel)))
            {
                return false;
            }
        }

        return true;
    }

    private bool Lower(int channel)
    {
        if (FreeSpot(channel, ceiling, null) is Spot free)
        {
            state.Move(channel, free);
            return true;
        }

        Spot[] crowded = LeastCrowded(channel);
        return Array.Exists(crowded, spot => MakeRoom(channel, spot, mayWait: false)) || Array.Exists(crowded, spot => MakeRoom(channel, spot, mayWait: true));
    }

    /// <summary>Moves away all that is in the spot, and the channel into it; or nothing. The channel may be in its own way, and then steps aside.</summary>
    private bool MakeRoom(int channel, Spot spot, bool mayWait)
    {
        int before = state.Steps.Count;
        int[] inTheWay = state.ChannelsAt(spot);
        foreach (int other in inTheWay)
        {
            if ((FreeSpot(other, ceiling, spot) ?? (mayWait || other == channel ? FreeSpot(other, roof, spot) : null)) is not Spot aside)
            {
                state.Undo(before);
                return false;
            }

            state.Move(other, aside);
        }

        if (!channels.Allow(channel, spot.Route, state.Spots))
        {
            state.Undo(before);
            return false;
        }

        state.Move(channel, spot);
        weights[channel] += MoveWeight;
        foreach (int other in inTheWay.Where(other => state.Spots[other].End > ceiling))
        {
            weights[other] += MoveWeight;
            above.Enqueue(other);
        }

        return true;
    }

    /// <summary>The lowest on the leanest way that has one.</summary>
    private Spot? FreeSpot(int channel, int top, Spot? reserved)
    {
        Spot? best = null;
        foreach (Way way in Ways(channel).TakeWhile(way => !(way.Area > best?.Way.Area)))
        {
            for (int group = 0; group < channels.Existing.Groups; group++)
            {
                ReadOnlySpan<long> inTheWay = state.InTheWay(way, group, best?.End - 1 ?? top, weights, reserved);
                int start = channels.FixedStart(channel) is not int only ? inTheWay.IndexOf(0)
                    : only < inTheWay.Length && inTheWay[only] == 0 ? only
                    : -1;
                best = start < 0 ? best : new(way, group, start);
            }
        }

        return best;
    }

    private Spot[] LeastCrowded(int channel)
    {
        var best = new PriorityQueue<Spot, long>();
        int? only = channels.FixedStart(channel);
        int leanest = channels.WaysOf(channel)[0].Area;
        foreach (Way way in Ways(channel))
        {
            long detour = MoveWeight * (way.Area - leanest) / leanest;
            for (int group = 0; group < channels.Existing.Groups; group++)
            {
                ReadOnlySpan<long> inTheWay = state.InTheWay(way, group, ceiling, weights, null);
                for (int start = only ?? 0; start < inTheWay.Length && start <= (only ?? start); start++)
                {
                    // Of a run of slots with the same channels in the way, the first will do.
                    if (inTheWay[start] < Occupancy.Wall && (start == (only ?? 0) || inTheWay[start] != inTheWay[start - 1]))
                    {
                        Keep(way, group, start, -inTheWay[start] - detour);
                    }
                }
            }
        }

        return [.. best.UnorderedItems.OrderByDescending(item => item.Priority).Select(item => item.Element)];

        void Keep(Way way, int group, int start, long merit)
        {
            if (best.Count < SpotsTried)
            {
                best.Enqueue(new(way, group, start), merit);
            }
            else if (best.TryPeek(out _, out long least) && merit > least)
            {
                best.DequeueEnqueue(new(way, group, start), merit);
            }
        }
    }

    private IEnumerable<Way> Ways(int channel) => channels.WaysOf(channel).Where(way => channels.Allow(channel, way.Route, state.Spots));
}
