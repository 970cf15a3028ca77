namespace RmssaTools.Verification;

/// <summary>The rules for one lightpath on its own: its ends, path, length, mode, reach, carriers, width, group and slots.</summary>
internal sealed class LightpathRules(Audit audit, IReadOnlyList<Lightpath> lightpaths)
{
    /// <summary>A stated length may be rounded to a metre. Reach is judged on the links' own lengths, exactly.</summary>
    private const double LengthToleranceKm = 1e-3;

    /// <summary>A stated rate may have passed through text with 15 digits.</summary>
    private const double RelativeRateTolerance = 1e-12;

    private readonly Network network = audit.Network;
    private readonly LinkGraph graph = audit.Graph;
    private readonly string[] nodes = [.. audit.Network.Nodes];
    private readonly Modulation[] modulations = [.. audit.Network.Modulations];

    // The row number that last passed each node.
    private readonly int[] visitor = new int[audit.Graph.NodeCount];

    /// <summary>Such as "Lightpath 3 (request '7', backup, reverse)". Rows count from 1.</summary>
    public string Name(int row)
    {
        Lightpath lightpath = lightpaths[row];
        string role = lightpath.Role == LightpathRole.Backup ? ", backup" : "";
        string direction = lightpath.Direction == LightpathDirection.Reverse ? ", reverse" : "";
        string segment = lightpath.Segment != 0 ? Invariant($", segment {lightpath.Segment}") : "";
        return Invariant($"Lightpath {row + 1} (request '{lightpath.RequestId}'{role}{direction}{segment})");
    }

    /// <summary>Reports the row's faults. True if its links, group and slots all exist, so that it can be held against other rows.</summary>
    public bool Check(int row, Request? request)
    {
        Lightpath lightpath = lightpaths[row];
        string? linkFault = lightpath.Links.Count == 0 ? "its path has no links" : SpectrumRanges.LinkFault(network, lightpath.Links);
        string? blockFault = SpectrumRanges.BlockFault(network, lightpath.Group, lightpath.FirstSlot, lightpath.LastSlot);
        int modulation = ModulationIndex(lightpath.Modulation);
        Report(row, linkFault);
        Report(row, blockFault);
        Report(row, modulation < 0 ? $"modulation '{lightpath.Modulation}' is not one of {string.Join(", ", network.Modulations)}" : null);
        if (linkFault is null)
        {
            Report(row, WalkFault(lightpath, row + 1) ?? PathFault(lightpath));
            Report(row, EndsFault(lightpath));
            Report(row, blockFault is null ? PlantFault(lightpath) : null);
            CheckLength(row, lightpath, modulation, request?.SpacingGHz);
        }

        if (request is not null)
        {
            CheckSize(row, lightpath, request, modulation);
        }

        return linkFault is null && blockFault is null;
    }

    public void Report(int row, string? fault)
    {
        if (fault is not null)
        {
            audit.Violations.Add($"{Name(row)}: {fault}.");
        }
    }

    private int ModulationIndex(string? name)
    {
        for (int index = 0; index < modulations.Length; index++)
        {
            if (string.Equals(modulations[index].Name, name, StringComparison.OrdinalIgnoreCase))
            {
                return index;
            }
        }

        return -1;
    }

    private bool Means(string? typed, string node) => typed == node || network.Names.Find(typed) == node;

    private string? WalkFault(Lightpath lightpath, int stamp)
    {
        int at = graph.From[lightpath.Links[0]];
        visitor[at] = stamp;
        for (int hop = 0; hop < lightpath.Links.Count; hop++)
        {
            int link = lightpath.Links[hop];
            if (graph.From[link] != at)
            {
                return $"its path is broken, as {SpectrumRanges.LinkName(network, link)} does not start at node '{nodes[at]}', where the link before it ends";
            }

            at = graph.To[link];
            if (visitor[at] == stamp)
            {
                return $"its path passes node '{nodes[at]}' twice";
            }

            visitor[at] = stamp;
        }

        return null;
    }

    private string? PathFault(Lightpath lightpath)
    {
        ValueList<string> path = lightpath.Path;
        ValueList<int> links = lightpath.Links;
        bool same = path.Count == links.Count + 1 && Means(path[0], nodes[graph.From[links[0]]]);
        for (int hop = 0; same && hop < links.Count; hop++)
        {
            same = Means(path[hop + 1], nodes[graph.To[links[hop]]]);
        }

        return same ? null : $"its Path '{path}' does not match its Links {links}, which pass '{NodesOf(links)}'";
    }

    private string NodesOf(ValueList<int> links) => string.Join(';', links.Select(link => nodes[graph.To[link]]).Prepend(nodes[graph.From[links[0]]]));

    private string? EndsFault(Lightpath lightpath)
    {
        string start = nodes[graph.From[lightpath.Links[0]]];
        string end = nodes[graph.To[lightpath.Links[^1]]];
        return Means(lightpath.Source, start) && Means(lightpath.Destination, end)
            ? null
            : $"its Source and Destination are '{lightpath.Source}' and '{lightpath.Destination}', but its path runs from '{start}' to '{end}'";
    }

    private string? PlantFault(Lightpath lightpath)
    {
        for (int hop = 0; hop < lightpath.Links.Count; hop++)
        {
            Link link = network.Links[lightpath.Links[hop]];
            if (lightpath.Group >= link.Cores / network.Granularity)
            {
                return Invariant($"it is in group {lightpath.Group}, which {SpectrumRanges.LinkName(network, link.Id)} lacks, as its Cores is {link.Cores}");
            }

            if (lightpath.LastSlot >= link.Slots)
            {
                return Invariant(
                    $"it ends at slot {lightpath.LastSlot}, which {SpectrumRanges.LinkName(network, link.Id)} lacks, as its Slots is {link.Slots}");
            }
        }

        return null;
    }

    private void CheckLength(int row, Lightpath lightpath, int modulation, double? spacingGHz)
    {
        // More hops than nodes is a fault already, and would let the sum overflow.
        if (lightpath.Links.Count > Limits.Nodes)
        {
            return;
        }

        long length = 0;
        for (int hop = 0; hop < lightpath.Links.Count; hop++)
        {
            length += graph.Length[lightpath.Links[hop]];
        }

        double km = LinkGraph.Kilometres(length);
        if (!(Math.Abs(lightpath.LengthKm - km) <= LengthToleranceKm + (lightpath.Links.Count * LinkGraph.Kilometres(1))))
        {
            Report(row, Invariant($"LengthKm is {lightpath.LengthKm}, but its links add up to {km} km"));
        }

        ModeReach? reach = modulation < 0 ? null : audit.Reaches.Of(modulation, spacingGHz);
        if (length > reach?.Length)
        {
            Report(row, Invariant($"its {km} km are beyond the {modulations[modulation].ReachKm} km reach of {modulations[modulation].Name}"));
        }

        Report(row, reach?.Weights is null ? null : SignalFault(lightpath, reach));
    }

    private string? SignalFault(Lightpath lightpath, ModeReach reach)
    {
        Wear wear = reach.AfterTerminal(reach.AfterTerminal(default, graph.From[lightpath.Links[0]]), graph.To[lightpath.Links[^1]]);
        foreach (int link in lightpath.Links)
        {
            wear = reach.AfterLink(wear, link);
        }

        double margin = reach.MarginDb(wear);
        return reach.Works(wear) ? null
            : double.IsFinite(margin) ? Invariant($"its GSNR falls {-margin:0.00####} dB short of what {lightpath.Modulation} needs")
            : $"its dispersion, PMD or PDL is beyond what {lightpath.Modulation} tolerates";
    }

    private void CheckSize(int row, Lightpath lightpath, Request request, int modulation)
    {
        if (!(Math.Abs(lightpath.Gbps - request.Gbps) <= request.Gbps * RelativeRateTolerance))
        {
            Report(row, Invariant($"Gbps is {lightpath.Gbps}, but the request is for {request.Gbps}"));
        }

        if (modulation < 0)
        {
            return;
        }

        if (request.Modulations.Count > 0 && !request.Modulations.Contains(modulations[modulation].Name))
        {
            Report(row, $"its modulation {modulations[modulation].Name} is not one of the request's Modulations, '{request.Modulations}'");
        }

        long carriers = audit.Widths.Carriers(request.Gbps, modulation);
        if (lightpath.Carriers != carriers)
        {
            Report(row, Invariant($"Carriers is {lightpath.Carriers}, but {request.Gbps} Gb/s in {modulations[modulation].Name} takes {carriers}"));
        }

        long width = lightpath.LastSlot + 1L - lightpath.FirstSlot;
        long needed = audit.Widths.Slots(carriers, modulation, request.SpacingGHz);
        if (width > 0 && width != needed)
        {
            Report(row, Invariant($"its width is {width} slots, but {request.Gbps} Gb/s in {modulations[modulation].Name} takes {needed}"));
        }
    }
}
