namespace RmssaTools.Solver.Plant;

/// <summary>The slots that each lane holds already, or that its link lacks. A lane's index is link x groups + group.</summary>
internal sealed class ExistingSpectrum
{
    private readonly List<(int Start, int End)>?[] lanes;

    /// <param name="network">Gives the lanes.</param>
    /// <param name="rows">Checked already: in range, and free of overlaps.</param>
    public ExistingSpectrum(Network network, IReadOnlyList<OccupiedSpectrum> rows)
    {
        rows = [.. rows, .. network.Links.Where(link => link.Cores is not null || link.Slots is not null).SelectMany(link => Lacking(network, link))];
        (Any, Groups) = (rows.Count > 0, network.Groups);
        lanes = new List<(int, int)>?[Any ? network.Links.Count * network.Groups : 0];
        foreach (OccupiedSpectrum row in Any ? rows.OrderBy(row => row.FirstSlot).ToArray() : [])
        {
            foreach (int link in row.Links.Count > 0 ? row.Links : Enumerable.Range(0, network.Links.Count))
            {
                for (int group = row.Group ?? 0; group <= (row.Group ?? network.Groups - 1); group++)
                {
                    Append(lanes[(link * network.Groups) + group] ??= [], row.FirstSlot, row.LastSlot + 1);
                }
            }
        }
    }

    public bool Any { get; }

    public int Groups { get; }

    /// <summary>In order, with neighbours merged. An end is the first slot after the block.</summary>
    public ReadOnlySpan<(int Start, int End)> Blocks(int lane) => Any ? CollectionsMarshal.AsSpan(lanes[lane]) : [];

    public int FreeBelow(int lane, int ceiling)
    {
        int free = ceiling;
        foreach ((int start, int end) in Blocks(lane))
        {
            free -= Math.Max(0, Math.Min(end, ceiling) - start);
        }

        return free;
    }

    /// <summary>The lowest ceiling with this many free slots below it.</summary>
    public int CeilingFor(int lane, int load)
    {
        foreach ((int start, int end) in Blocks(lane))
        {
            load += start < load ? end - start : 0;
        }

        return load;
    }

    /// <summary>Adds the lengths of the lane's free runs below the ceiling.</summary>
    public void AddRuns(int lane, int ceiling, List<int> runs)
    {
        int from = 0;
        foreach ((int start, int end) in Blocks(lane))
        {
            if (Math.Min(start, ceiling) > from)
            {
                runs.Add(Math.Min(start, ceiling) - from);
            }

            from = end;
        }

        if (ceiling > from)
        {
            runs.Add(ceiling - from);
        }
    }

    public bool AreAlike(int link, int other) =>
        !Any || Enumerable.Range(0, Groups).All(group => Blocks((link * Groups) + group).SequenceEqual(Blocks((other * Groups) + group)));

    private static IEnumerable<OccupiedSpectrum> Lacking(Network network, Link link) => Enumerable.Range(0, network.Groups)
        .Select(group => new OccupiedSpectrum([link.Id], group, group >= link.Cores / network.Granularity ? 0 : link.Slots ?? network.Slots, network.Slots - 1))
        .Where(row => row.FirstSlot <= row.LastSlot);

    private static void Append(List<(int Start, int End)> blocks, int start, int end)
    {
        if (blocks.Count > 0 && blocks[^1].End >= start)
        {
            blocks[^1] = (blocks[^1].Start, Math.Max(blocks[^1].End, end));
        }
        else
        {
            blocks.Add((start, end));
        }
    }
}
