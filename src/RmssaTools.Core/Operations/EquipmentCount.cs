namespace RmssaTools;

/// <summary>The transceivers of one mode that a plan needs at one node.</summary>
public sealed record EquipmentCount
{
    private EquipmentCount(string name, string node, string modulation) => (Name, Node, Modulation) = (name, node, modulation);

    /// <summary>The plan's name.</summary>
    public string Name { get; }

    public string Node { get; }

    public string Modulation { get; }

    /// <summary>One for each carrier that ends here. It serves both directions.</summary>
    public long Transceivers { get; private init; }

    /// <summary>How many of them are in regenerators.</summary>
    public long InRegenerators { get; private init; }

    /// <summary>Of all of them. A plan's rows add up to its cost.</summary>
    public double Cost { get; private init; }

    public override string ToString() => Invariant($"{Node}: {Transceivers} x {Modulation}");

    /// <summary>What a plan needs on top of an earlier one. A transceiver that is set free serves again at its own node, in its own mode.</summary>
    internal static IReadOnlyList<EquipmentCount> Beyond(Plan plan, Plan earlier)
    {
        ILookup<(string, string), EquipmentCount> installed = Of(earlier).ToLookup(Place);
        return [.. Of(plan).Select(row => installed[Place(row)].Aggregate(row, Less)).Where(row => row.Transceivers > 0)];

        static (string, string) Place(EquipmentCount row) => (row.Node.ToUpperInvariant(), row.Modulation.ToUpperInvariant());
    }

    /// <summary>In the network's order of nodes and modes.</summary>
    internal static IReadOnlyList<EquipmentCount> Of(Plan plan)
    {
        Network network = plan.TrafficSet.Network;
        Lightpath[] forward = [.. plan.Lightpaths.Where(lightpath => lightpath.Direction == LightpathDirection.Forward)];
        HashSet<(string, LightpathRole, int)> segments = [.. forward.Select(lightpath => (lightpath.RequestId, lightpath.Role, lightpath.Segment))];
        return
        [
            .. from lightpath in forward
               from end in Ends(lightpath)
               group (lightpath.Carriers, end.Regenerates) by (Node: NodeOf(lightpath, end.Node), Mode: ModeOf(lightpath)) into ends
               orderby ends.Key
               let mode = network.Modulations[ends.Key.Mode]
               let count = ends.Sum(end => (long)end.Carriers)
               select new EquipmentCount(plan.Name, network.Nodes[ends.Key.Node], mode.Name)
               {
                   Transceivers = count,
                   InRegenerators = ends.Where(end => end.Regenerates).Sum(end => (long)end.Carriers),
                   Cost = (double)(count * Math.Round((decimal)mode.Cost, 6)),
               },
        ];

        (string Node, bool Regenerates)[] Ends(Lightpath lightpath) =>
        [
            (lightpath.Source, lightpath.Segment > 0),
            (lightpath.Destination, segments.Contains((lightpath.RequestId, lightpath.Role, lightpath.Segment + 1))),
        ];

        int NodeOf(Lightpath lightpath, string name) => network.Names.IndexOf(network.Names.Find(name) ?? throw Unknown(lightpath, name));

        int ModeOf(Lightpath lightpath) => network.ModeIndex(lightpath.Modulation) ?? throw Unknown(lightpath, lightpath.Modulation);

        RmssaException Unknown(Lightpath lightpath, string name) =>
            new(ErrorIds.InvalidPlan, $"{plan.Name}: a lightpath of request '{lightpath.RequestId}' names '{name}', which the network lacks.");
    }

    private static EquipmentCount Less(EquipmentCount needed, EquipmentCount installed)
    {
        long more = Math.Max(0, needed.Transceivers - installed.Transceivers);
        return more == 0 ? needed with { Transceivers = 0 } : needed with
        {
            Transceivers = more,
            InRegenerators = Math.Clamp(needed.InRegenerators - installed.InRegenerators, 0, more),
            Cost = (double)((decimal)needed.Cost / needed.Transceivers * more),
        };
    }
}
