using RmssaTools.Explaining;
using RmssaTools.Verification;

namespace RmssaTools;

/// <summary>Sums a plan's spectrum by link. A plan from a file may be spoiled, so rows that are out of range count for nothing.</summary>
internal static class LinkLoads
{
    /// <summary>One row for each link, in the order of their ids.</summary>
    public static IReadOnlyList<LinkLoad> Of(Plan plan)
    {
        Network network = plan.TrafficSet.Network;
        var used = new SpectrumMap(network);
        int[] highest = [.. network.Links.Select(_ => -1)];
        bool IsInRange(Lightpath row) => SpectrumRanges.Fault(network, row.Links, row.Group, row.FirstSlot, row.LastSlot) is null;
        foreach (Lightpath lightpath in plan.Lightpaths.Where(IsInRange))
        {
            foreach (int link in lightpath.Links)
            {
                used.Take(link, lightpath.Group, lightpath.FirstSlot, lightpath.LastSlot);
                highest[link] = Math.Max(highest[link], lightpath.LastSlot);
            }
        }

        SpectrumMap existing = ExistingRules.Map(network, plan.Existing, new(capacity: 0));
        LinkLoad[] loads =
        [
            .. network.Links.Select(link => new LinkLoad(plan.Name, link)
            {
                UsedSlots = used.TakenSlots(link.Id),
                ExistingSlots = existing.TakenSlots(link.Id),
                MaxSlotIndex = highest[link.Id],
                UtilizationPercent = Utilization(network, link, used, existing),
            }),
        ];
        HashSet<int> bottlenecks = [.. PricedLinks.Of(plan) is { Count: > 0 } priced ? priced : Fullest(plan, loads)];
        return [.. loads.Select(load => load with { Bottleneck = bottlenecks.Contains(load.Link) })];
    }

    /// <summary>Of the groups and slots that the link has. A row of existing spectrum for all links may name more.</summary>
    private static double Utilization(Network network, Link link, SpectrumMap used, SpectrumMap existing)
    {
        int groups = (link.Cores ?? network.Cores) / network.Granularity;
        int slots = link.Slots ?? network.Slots;
        int free = Enumerable.Range(0, groups).Sum(group => existing.FreeRuns(link.Id, group, slots).Sum());
        return groups == 0 ? 0 : 100.0 * (used.TakenSlots(link.Id) + (groups * slots) - free) / (groups * slots);
    }

    private static IEnumerable<int> Fullest(Plan plan, LinkLoad[] loads)
    {
        // A link that the plan does not use is to blame only if spectrum ran out.
        bool ranOut = plan.Blocked.Any(request => request.Reason == BlockingReason.NoSpectrum);
        LinkLoad[] suspects = [.. loads.Where(load => load.UsedSlots > 0 || (ranOut && load.ExistingSlots > 0))];
        double most = suspects.Select(load => load.UtilizationPercent).DefaultIfEmpty().Max();
        return suspects.Where(load => load.UtilizationPercent == most).Select(load => load.Link);
    }
}
