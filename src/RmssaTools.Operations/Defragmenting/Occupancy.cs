namespace RmssaTools.Operations;

/// <summary>Where every channel lies after some steps, which can be taken back.</summary>
internal sealed class Occupancy
{
    /// <summary>The weight of what cannot be moved away. The weights of all channels together stay below it.</summary>
    public const long Wall = 1L << 40;

    private readonly Channels channels;
    private readonly List<int>[] byLane;
    private readonly long[] seen;
    private long visit;
    private long[] weights = [];

    public Occupancy(Channels channels, IEnumerable<Step> steps)
    {
        this.channels = channels;
        Spots = [.. channels.Start];
        seen = new long[channels.Start.Length];
        byLane = [.. Enumerable.Range(0, channels.Lanes).Select(_ => new List<int>())];
        Steps = [.. steps];
        Steps.ForEach(step => Spots[step.Channel] = step.To);
        for (int channel = 0; channel < Spots.Length; channel++)
        {
            Enter(channel);
        }
    }

    public Spot[] Spots { get; }

    public List<Step> Steps { get; }

    /// <summary>The spot must be free, of this channel too.</summary>
    public void Move(int channel, Spot to)
    {
        Steps.Add(new(channel, Spots[channel], to));
        Put(channel, to);
    }

    /// <summary>Takes steps back until this many are left.</summary>
    public void Undo(int count)
    {
        for (; Steps.Count > count; Steps.RemoveAt(Steps.Count - 1))
        {
            Put(Steps[^1].Channel, Steps[^1].From);
        }
    }

    public int[] ChannelsAt(Spot spot) =>
        [.. spot.Route.Footprint.SelectMany(link => byLane[Lane(link, spot.Group)]).Where(channel => Spots[channel].Overlaps(spot)).Distinct()];

    /// <summary>By first slot, up to the last that ends by the ceiling: the weight of all that is in the way. It lasts until the next call.</summary>
    public ReadOnlySpan<long> InTheWay(Way way, int group, int ceiling, long[] weightOf, Spot? reserved)
    {
        int width = way.Setting.Width;
        int starts = Math.Max(0, ceiling - way.Setting.Width + 1);
        weights = weights.Length > starts ? weights : new long[starts + 1];
        Array.Clear(weights, 0, starts + 1);
        visit++;
        foreach (int link in way.Route.Footprint)
        {
            foreach ((int start, int end) in channels.Existing.Blocks(Lane(link, group)))
            {
                Add(start, end, Wall);
            }

            foreach (int channel in byLane[Lane(link, group)])
            {
                if (seen[channel] != visit)
                {
                    seen[channel] = visit;
                    Add(Spots[channel].Start, Spots[channel].End, weightOf[channel]);
                }
            }
        }

        if (reserved?.SharesLane(way.Route, group) == true)
        {
            Add(reserved.Start, reserved.End, Wall);
        }

        // So far each entry is the change from the slot before.
        for (int start = 1; start < starts; start++)
        {
            weights[start] += weights[start - 1];
        }

        return weights.AsSpan(0, starts);

        void Add(int start, int end, long weight)
        {
            weights[Math.Clamp(start - width + 1, 0, starts)] += weight;
            weights[Math.Min(end, starts)] -= weight;
        }
    }

    private int Lane(int link, int group) => (link * channels.Existing.Groups) + group;

    private void Put(int channel, Spot spot)
    {
        foreach (int link in Spots[channel].Route.Footprint)
        {
            byLane[Lane(link, Spots[channel].Group)].Remove(channel);
        }

        Spots[channel] = spot;
        Enter(channel);
    }

    private void Enter(int channel)
    {
        foreach (int link in Spots[channel].Route.Footprint)
        {
            byLane[Lane(link, Spots[channel].Group)].Add(channel);
        }
    }
}
