using RmssaTools.Formats.Documents;
using RmssaTools.Formats.Equipment;
using RmssaTools.Formats.Importing;
using RmssaTools.Formats.Tables;

namespace RmssaTools.Formats.Foreign;

/// <summary>A GNPy service file. Its transceivers, spacing, routes, slots and synchronization become the rules of its requests.</summary>
internal sealed class GnpyServices
{
    private static readonly string[] LoadKeys = ["output-power", "tx_power", "max-nb-of-channel"];

    private readonly Network network;
    private readonly GnpyRoutes routes;
    private readonly Unhonoured unhonoured = new();

    private GnpyServices(Network network) => (this.network, routes) = (network, new(network));

    public static TrafficSet Read(DocumentNode root, Network network, double? scale)
    {
        var reader = new GnpyServices(network);
        var demands = new DemandList(root.File) { UnitGbps = 1e-9 };
        Dictionary<string, DocumentNode> services = [];
        foreach (DocumentNode service in root.Required("path-request").AsList())
        {
            services[demands.Add(
                service["request-id"]?.AsText() ?? "",
                reader.End(service.Required("source")),
                reader.End(service.Required("destination")),
                Channel(service).Required("path_bandwidth").AsNumber(),
                service.Origin,
                service["bidirectional"]?.AsBoolean() ?? false)] = service;
        }

        TrafficSet plain = demands.ToSets(network, scale)[0];
        Dictionary<string, (string Group, Diversity Kind)> groups = GnpySynchronization.Read(root, services.Keys, reader.unhonoured.Note);
        List<Request> requests = [.. plain.Requests.Select(request => reader.WithRules(request, services[request.Id]))
            .Select(request => groups.TryGetValue(request.Id, out var member)
                ? request with { DiversityGroup = member.Group, Diversity = member.Kind }
                : request)];
        reader.unhonoured.Report(root.File);
        return new(plain.Name, network, requests, null, index => services[requests[index].Id].Origin);
    }

    private static DocumentNode Channel(DocumentNode service) => service.Required("path-constraints").Required("te-bandwidth");

    private string End(DocumentNode uid) => routes.NodeOf(uid.AsText()) ?? Gnpy.Site(uid.AsText());

    private Request WithRules(Request request, DocumentNode service)
    {
        DocumentNode channel = Channel(service);
        void NoteHere(string constraint) => unhonoured.Note(constraint, request.Id);
        if (LoadKeys.Any(key => channel.Given(key) is not null))
        {
            NoteHere($"own powers and channel counts ({string.Join(", ", LoadKeys)})");
        }

        double? spacingGHz = channel.Given("spacing")?.AsWidthHz() / 1e9;
        List<Modulation>? modes = Modes(request, channel, spacingGHz);
        request = request with { SpacingGHz = spacingGHz is double ghz ? GnpySlots.PerCarrier(ghz) * GnpySlots.SlotGHz : null };
        request = GnpySlots.Apply(network, request, modes, channel, NoteHere);
        return routes.Apply(request, service.Given("explicit-route-objects"), NoteHere);
    }

    /// <summary>Null if the service leaves the choice open, or the network knows no transceivers.</summary>
    private List<Modulation>? Modes(Request request, DocumentNode channel, double? spacingGHz)
    {
        string? type = channel.Given("trx_type")?.AsText();
        string? format = channel.Given("trx_mode")?.AsText();
        if (type is null && format is null)
        {
            return null;
        }

        GnpyNames? names = network.Signal?.Names;
        List<Modulation> modes = [.. network.Modulations.Where((mode, index) => names?.Modes[index] is GnpyMode known
            ? Is(known.Transceiver, type) && Is(known.Format, format)
            : format is null ? mode.Name.StartsWith($"{type} ", StringComparison.OrdinalIgnoreCase) : Is(mode.Name, $"{type} {format}"))];
        if (modes.Count == 0 && names is null)
        {
            unhonoured.Note("transceiver types and modes, which need a network made with -Equipment,", request.Id);
            return null;
        }

        string asked = $"request '{request.Id}' asks for '{$"{type} {format}".Trim()}'";
        List<Modulation> fitting = modes.FindAll(mode => !((mode.CarrierGHz ?? network.CarrierGHz) > spacingGHz));
        return fitting.Count > 0 ? fitting : throw channel.Error(
            modes.Count == 0
                ? $"{asked}, but the network's modes are {CellText.List(network.Modulations.Select(mode => mode.Name))}. See -Equipment and -Transceiver."
                : Invariant($"{asked} at a spacing of {spacingGHz} GHz, but that needs {modes.Min(mode => mode.CarrierGHz ?? network.CarrierGHz)} GHz."),
            ErrorIds.InvalidRequest);

        static bool Is(string name, string? wanted) => wanted is null || name.Equals(wanted, StringComparison.OrdinalIgnoreCase);
    }
}
