using RmssaTools.Formats.Existing;
using RmssaTools.Formats.Files;
using RmssaTools.Formats.Tables;
using RmssaTools.Verification;

namespace RmssaTools.Formats.Takeover;

/// <summary>Makes a plan of a planner's own list of what is lit. Nobody has solved it, so it claims no bound.</summary>
internal static class PlanTakeover
{
    private const string Name = "Import";
    private const string NoRate = "the circuit has no Gbps, so it counts as the most that its width and path allow";
    private const string NoService = "the row lacks a route or an id, so it is existing spectrum and no service";
    private const string OnlyLightpaths = "only the lightpaths are read. A plan in JSON or YAML also keeps the requests' rules, and those that are blocked.";

    public static Plan Read(InputFile file, Network network, CancellationToken cancellation = default) => file.Naming(() =>
    {
        (List<Channel> channels, List<OccupiedSpectrum> reserved) = ReadRows(file, network);
        var widths = new SlotWidths(network);
        List<(Circuit Circuit, Tuning Tuning)> circuits = RowFaults.Select(channels.GroupBy(channel => channel.Lit.CircuitId), rows =>
        {
            cancellation.ThrowIfCancellationRequested();
            var circuit = new Circuit(rows, network);
            return (circuit, Tuning.Of(circuit, network, widths));
        });
        Warn(file, circuits.Where(each => each.Circuit.Gbps is null).Select(each => each.Circuit.First.Origin), NoRate);
        Warn(file, channels.Where(channel => channel.Lit.Group is null && network.Groups > 1).Select(channel => channel.Origin), NoGroup(network));

        IEnumerable<Request> requests = circuits.Select(each => each.Circuit.ToRequest(each.Tuning));
        var traffic = new TrafficSet(file.Stem, network, requests, null, index => circuits[index].Circuit.First.Origin);
        Plan plan = PlanOf(traffic, [.. circuits.SelectMany(each => each.Circuit.ToLightpaths(each.Tuning, network))], reserved);
        return PlanChecker.Check(plan, cancellation) is { Valid: false } check
            ? throw file.Error($"the circuits do not make a valid plan. {string.Join(' ', check.Violations)}", ErrorIds.InvalidPlan)
            : plan;
    });

    private static string NoGroup(Network network) =>
        Invariant($"the circuit has no Group, so it is taken to be in group 0 of {network.Groups}, and the others count as free. Check -Fiber and -Cores");

    /// <summary>A row with no route is a reserved band, and so is one with no id where others have one.</summary>
    private static (List<Channel> Channels, List<OccupiedSpectrum> Reserved) ReadRows(InputFile file, Network network)
    {
        List<(LitRow Lit, ChannelColumns Columns, Table Table)> rows = [];
        foreach (LitTable table in LitTable.TablesIn(file).Select(table => new LitTable(table)))
        {
            var columns = new ChannelColumns(table.Reader, network);
            rows.AddRange(table.On(network).Select(row => (row, columns, table.Reader.Table)));
        }

        bool hasIds = rows.Exists(row => row.Lit.CircuitId.Length > 0 && row.Lit.Route.Links.Count > 0);
        bool IsCircuit(LitRow row) => row.Route.Links.Count > 0 && (row.CircuitId.Length > 0 || !hasIds);
        Warn(file, rows.Where(row => !IsCircuit(row.Lit) && !row.Table.IsOurs).Select(row => row.Table.Origin(row.Lit.Row)), NoService);
        if (rows.Count == 0 || rows.Exists(row => row.Table.IsOurs))
        {
            file.Warn(rows.Count == 0 ? "there are no rows, so the plan is empty." : OnlyLightpaths);
        }

        LitRow[] placed = [.. rows.Select((row, index) => !IsCircuit(row.Lit) ? row.Lit
            : row.Lit with { Group = row.Lit.Group ?? 0, CircuitId = hasIds ? row.Lit.CircuitId : Invariant($"{index + 1}") })];
        (OccupiedSpectrum?[] ranges, List<OccupiedSpectrum> reserved) = SharedEdges.Divide(placed, network);
        List<Channel> channels = [];
        RowFaults.ForEach(Enumerable.Range(0, rows.Count), index =>
        {
            (LitRow lit, ChannelColumns columns, Table table) = rows[index];
            OccupiedSpectrum range = placed[index].Range;
            if (SpectrumRanges.Fault(network, range.Links, range.Group, range.FirstSlot, range.LastSlot) is string fault)
            {
                throw new RmssaException(ErrorIds.InvalidPlan, $"{table.Origin(lit.Row)}: {fault}.");
            }

            if (IsCircuit(lit))
            {
                channels.Add(columns.Read(lit with { CircuitId = placed[index].CircuitId }, ranges[index] ?? range));
            }
            else if (ranges[index] is OccupiedSpectrum band)
            {
                reserved.Add(band);
            }
        });
        return (channels, reserved);
    }

    /// <summary>A regenerated circuit counts as kept, since it may have more regenerators than a solve would give it.</summary>
    private static Plan PlanOf(TrafficSet traffic, Lightpath[] lightpaths, List<OccupiedSpectrum> reserved)
    {
        Lightpath[] regenerated = Array.FindAll(lightpaths, row => row.StartsAtRegenerator);
        int highest = Lightpath.HighestSlot(lightpaths);
        return new(traffic, lightpaths, [], reserved, [], new(ProofKind.Prices, []))
        {
            Algorithm = Name,
            Status = highest > 0 ? PlanStatus.Feasible : PlanStatus.Optimal,
            MaxSlotIndex = highest,
            LowerBound = Math.Min(highest, 0),
            CarriedGbpsBound = traffic.TotalGbps,
            RegenerateAt = RegeneratorSites.Of(traffic.Network, [.. regenerated.Select(row => row.Source)]),
            Kept = new(regenerated.Select(row => row.RequestId).Distinct()),
        };
    }

    private static void Warn(InputFile file, IEnumerable<string> origins, string cause) => RowWarnings.Once(origins, cause, file.Warnings);
}
