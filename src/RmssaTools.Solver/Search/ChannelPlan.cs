using RmssaTools.Solver.Options;
using RmssaTools.Solver.Plant;
using RmssaTools.Solver.Problem;

namespace RmssaTools.Solver.Search;

/// <summary>How many channels of each width there are, and where they lie.</summary>
internal static class ChannelPlan
{
    /// <summary>Widest first, and enough for the lightpaths on any one link of a routing.</summary>
    public static int[] Holding(Instance instance, IEnumerable<Option> routing)
    {
        int[][] counts = Array.ConvertAll(instance.Widths, _ => new int[instance.Graph.LinkCount]);
        foreach (Option option in routing)
        {
            foreach (Segment segment in option.Segments)
            {
                Array.ForEach(segment.Footprint, link => counts[segment.Format.WidthIndex][link]++);
            }
        }

        (var widths, var wider) = (new List<int>(), new int[instance.Graph.LinkCount]);
        for (int index = counts.Length - 1; index >= 0; index--)
        {
            wider = [.. wider.Zip(counts[index], (a, b) => a + b)];
            widths.AddRange(Enumerable.Repeat(instance.Widths[index], wider.Max() - widths.Count));
        }

        return [.. widths];
    }

    /// <summary>With a tenth more channels, the first of them as wide as any.</summary>
    public static int[] Widened(int[] widths) => [.. widths.SelectMany((width, channel) => Enumerable.Repeat(width, channel % 10 == 0 ? 2 : 1))];

    /// <summary>
    /// Each channel in turn goes to the emptiest group, and then swaps even the groups out. Equal channels keep their seats
    /// when the last is dropped.
    /// </summary>
    public static Seat[] Seats(int[] widths, int groups, out int slots)
    {
        (var groupOf, var loads) = (new int[widths.Length], new int[groups]);
        for (int channel = 0; channel < widths.Length; channel++)
        {
            loads[groupOf[channel] = Array.IndexOf(loads, loads.Min())] += widths[channel];
        }

        while (widths[0] != widths.Last(width => width > 0) && Swap(widths, groupOf, loads))
        {
        }

        (var seats, slots) = (new Seat[widths.Length], loads.Max());
        Array.Clear(loads);
        for (int channel = 0; channel < widths.Length; channel++)
        {
            seats[channel] = new(groupOf[channel], loads[groupOf[channel]]);
            loads[groupOf[channel]] += widths[channel];
        }

        return seats;
    }

    private static bool Swap(int[] widths, int[] groupOf, int[] loads)
    {
        for (int wide = 0; wide < widths.Length; wide++)
        {
            for (int narrow = wide + 1; narrow < widths.Length; narrow++)
            {
                if (widths[wide] - widths[narrow] is int change and > 0 && loads[groupOf[narrow]] + change < loads[groupOf[wide]])
                {
                    (loads[groupOf[wide]], loads[groupOf[narrow]]) = (loads[groupOf[wide]] - change, loads[groupOf[narrow]] + change);
                    (groupOf[wide], groupOf[narrow]) = (groupOf[narrow], groupOf[wide]);
                    return true;
                }
            }
        }

        return false;
    }
}
