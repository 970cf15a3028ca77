using RmssaTools.Formats.Tables;

namespace RmssaTools.Cmdlets;

/// <summary>
/// The value of -Existing: rows and whole plans. Link ids and groups are mere positions, so one network's may mean
/// something else on the next. Whatever also names its nodes or cores is checked against the network that it is used on.
/// </summary>
internal sealed class ExistingInput
{
    private readonly List<Plan> plans = [];
    private readonly List<OccupiedSpectrum> ranges;
    private readonly TableReader rows;
    private Network? checkedOn;

    public ExistingInput(object[]? items, Action<string> warn)
    {
        List<PSObject> others = [];
        foreach (PSObject item in RowCollector.Flatten(items))
        {
            if (SnapshotConverter.As<Plan>(item) is Plan plan)
            {
                plans.Add(plan);
            }
            else
            {
                others.Add(item);
            }
        }

        Table table = RowCollector.TableOf("Existing", others, ErrorIds.InvalidExisting, warn);
        ranges = SpectrumRows.Existing(table);
        rows = new(table, ErrorIds.InvalidExisting, SpectrumRows.FirstSlot, SpectrumRows.LastSlot);

        // A plan repeats the rows and the earlier plans that it went around. Its own lightpaths can clash with another plan's, and then must be reported.
        ranges.AddRange(plans.SelectMany(plan => plan.Lightpaths).Select(lightpath =>
            new OccupiedSpectrum(lightpath.Links, lightpath.Group, lightpath.FirstSlot, lightpath.LastSlot)));
        ranges.AddRange([.. plans.SelectMany(plan => plan.Existing).Except(ranges)]);
    }

    public IReadOnlyList<OccupiedSpectrum> On(Network network)
    {
        if (!ReferenceEquals(network, checkedOn))
        {
            CheckRows(network);
            plans.ForEach(plan => CheckPlan(plan, network));
            checkedOn = network;
        }

        return ranges;
    }

    private static void CheckPlan(Plan plan, Network network)
    {
        Network old = plan.TrafficSet.Network;
        Link? moved = plan.Lightpaths.Select(lightpath => lightpath.Links).Concat(plan.Existing.Select(range => range.Links)).SelectMany(ids => ids)
            .Where(id => id >= 0 && id < old.Links.Count).Select(id => old.Links[id])
            .FirstOrDefault(link => link.Id >= network.Links.Count || !Joins(network, network.Links[link.Id], link.Source, link.Target));
        string? cause =
            moved is not null ? Invariant($"its link {moved.Id} runs from '{moved.Source}' to '{moved.Target}'. List new links after the old ones")
            : old.Granularity != network.Granularity ? Invariant($"its granularity is {old.Granularity}, so its groups are other cores")
            : (old.SlotGHz, old.BandStartTHz) != (network.SlotGHz, network.BandStartTHz) ? "its slots are other frequencies (SlotGHz, BandStartTHz)"
            : null;
        if (cause is not null)
        {
            throw new RmssaException(ErrorIds.InvalidExisting, $"The existing plan '{plan.Name}' does not match the network '{network.Name}': {cause}.");
        }
    }

    private static bool Joins(Network network, Link link, string source, string target) =>
        link.Source == NodeSpellings.In(network, source) && link.Target == NodeSpellings.In(network, target);

    private void CheckRows(Network network)
    {
        (Column path, Column cores) = (rows[SpectrumRows.Path], rows[new(nameof(Lightpath.Cores))]);
        foreach ((TableRow row, OccupiedSpectrum range) in rows.Rows.Zip(ranges))
        {
            // Unknown links and groups are left to ExistingRules.
            Link[] links = [.. range.Links.Where(id => id >= 0 && id < network.Links.Count).Select(id => network.Links[id])];
            if (StrayLink(network, links, path.Items(row) ?? path.Text(row).Split(';')) is Link stray)
            {
                throw path.Error(row, Invariant($"does not take link {stray.Id}, which in '{network.Name}' runs from '{stray.Source}' to '{stray.Target}'"));
            }

            if (range.Group is not null && cores.Has(row) && cores.Integers(row).Length != network.Granularity)
            {
                throw cores.Error(row, Invariant($"is not a group of '{network.Name}', whose granularity is {network.Granularity}"));
            }
        }
    }

    /// <summary>A link that is not a hop of the path. A row may also list the reverse of each hop, to hold both directions.</summary>
    private static Link? StrayLink(Network network, Link[] links, string[] nodes)
    {
        string[] along = [.. links.Take(1).Select(link => link.Source), .. links.Select(link => link.Target)];

        // A path in some other notation is only a remark. Names that hold semicolons match as a whole.
        if (nodes.Length < 2 || string.Join(';', nodes) == string.Join(';', along))
        {
            return null;
        }

        HashSet<int> hops = [.. links.Where(link => nodes.Zip(nodes.Skip(1)).Any(hop => Joins(network, link, hop.First, hop.Second))).Select(link => link.Id)];
        return links.FirstOrDefault(link => !hops.Contains(link.Id) && !(link.ReverseId is int reverse && hops.Contains(reverse)));
    }
}
