using System.Collections;
using System.Globalization;

namespace RmssaTools.Cmdlets;

/// <summary>Rebuilds one of the module's objects from the properties of its deserialized copy.</summary>
internal readonly struct Snapshot(PSObject source)
{
    public Network ToNetwork() => source.BaseObject as Network ?? new(
        Get<string>(nameof(Network.Name)),
        [.. Children(nameof(Network.Links)).Select((link, id) => link.ToLinkRow(id))],
        new NetworkOptions
        {
            Cores = Get<int>(nameof(Network.Cores)),
            Granularity = Get<int>(nameof(Network.Granularity)),
            Slots = Get<int>(nameof(Network.Slots)),
            Modulations = [.. Children(nameof(Network.Modulations)).Select(modulation => modulation.ToModulation())],
            SlotGHz = Get<double>(nameof(Network.SlotGHz)),
            CarrierGHz = Get<double>(nameof(Network.CarrierGHz)),
            GuardGHz = Get<double>(nameof(Network.GuardGHz)),
            BandStartTHz = Get<double>(nameof(Network.BandStartTHz)),
            TerminalGsnrDb = Optional<double?>(nameof(Network.TerminalGsnrDb)),
            MarginDb = Optional<double?>(nameof(Network.MarginDb)),
            SignalSource = SignalSnapshot.Read(Optional<string>(SignalSnapshot.Property)),
        },
        List<string>(nameof(Network.Nodes)),
        Children(nameof(Network.Coordinates)).Select(coordinate => coordinate.ToCoordinate()));

    public TrafficSet ToTrafficSet() => source.BaseObject as TrafficSet ?? new(
        Get<string>(nameof(TrafficSet.Name)),
        Child(nameof(TrafficSet.Network)).ToNetwork(),
        Children(nameof(TrafficSet.Requests)).Select(request => request.ToRequest()),
        Get<int?>(nameof(TrafficSet.Seed)),
        null);

    public Plan ToPlan()
    {
        TrafficSet traffic = Child(nameof(Plan.TrafficSet)).ToTrafficSet();
        return new(
            traffic,
            Children(nameof(Plan.Lightpaths)).Select(lightpath => lightpath.ToLightpath(traffic.Network)),
            Children(nameof(Plan.Blocked)).Select(blocked => blocked.ToBlocked()),
            Children(nameof(Plan.Existing)).Select(range => range.ToOccupied()),
            Children(nameof(Plan.Stages)).Select(stage => stage.ToStage()),
            Child(nameof(Plan.Proof)).ToProof())
        {
            Name = Get<string>(nameof(Plan.Name)),
            Algorithm = Get<string>(nameof(Plan.Algorithm)),
            Status = Get<PlanStatus>(nameof(Plan.Status)),
            MaxSlotIndex = Get<int?>(nameof(Plan.MaxSlotIndex)),
            LowerBound = Get<int>(nameof(Plan.LowerBound)),
            Seconds = Get<double>(nameof(Plan.Seconds)),
            CarriedGbpsBound = Get<double>(nameof(Plan.CarriedGbpsBound)),
            Objective = Optional<PlanObjective>(nameof(Plan.Objective)),
            RegenerateAt = new(OptionalList<string>(nameof(Plan.RegenerateAt))),
            CostBound = Optional<double?>(nameof(Plan.CostBound)),
            Kept = new(OptionalList<string>(nameof(Plan.Kept))),
            Moves = new(OptionalList<PSObject>(nameof(Plan.Moves)).Select(move => new Snapshot(move).ToMove(traffic))),
        };
    }

    private LinkRow ToLinkRow(int id) =>
        new(Get<string>(nameof(Link.Source)), Get<string>(nameof(Link.Target)), Get<double>(nameof(Link.LengthKm)), Invariant($"Link {id}"))
        {
            Pair = FiberPairs.KeyOf(id, Get<int?>(nameof(Link.ReverseId))),
            Plant = new(
                Optional<string>(nameof(Link.Name)),
                Optional<int?>(nameof(Link.Cores)),
                Optional<int?>(nameof(Link.Slots)),
                Optional<double?>(nameof(Link.GsnrDb)),
                Names(nameof(Link.RiskGroups)) is { Count: > 0 } groups ? groups : null),
        };

    private Modulation ToModulation() =>
        new(Get<string>(nameof(Modulation.Name)), Get<double>(nameof(Modulation.GbpsPerCarrier)), Get<double>(nameof(Modulation.ReachKm)))
        {
            CarrierGHz = Optional<double?>(nameof(Modulation.CarrierGHz)),
            RequiredGsnrDb = Optional<double?>(nameof(Modulation.RequiredGsnrDb)),
            Cost = Optional<double?>(nameof(Modulation.Cost)) ?? 1,
        };

    private NodeCoordinate ToCoordinate() =>
        new(Get<string>(nameof(NodeCoordinate.Node)), Get<double>(nameof(NodeCoordinate.Longitude)), Get<double>(nameof(NodeCoordinate.Latitude)));

    private Request ToRequest() => new(
        Get<string>(nameof(Request.Id)),
        Get<string>(nameof(Request.Source)),
        Get<string>(nameof(Request.Destination)),
        Get<double>(nameof(Request.Gbps)),
        Get<bool>(nameof(Request.Bidirectional)),
        Get<Protection>(nameof(Request.Protection)))
    {
        Rules = ToRules() is var rules && rules != RequestRules.None ? rules : RequestRules.None,
    };

    private RequestRules ToRules() => new()
    {
        MaxLengthKm = Optional<double?>(nameof(Request.MaxLengthKm)),
        MaxLatencyMs = Optional<double?>(nameof(Request.MaxLatencyMs)),
        MaxHops = Optional<int?>(nameof(Request.MaxHops)),
        Avoid = Names(nameof(Request.Avoid)),
        Via = Names(nameof(Request.Via)),
        Route = Names(nameof(Request.Route)),
        FirstSlot = Optional<int?>(nameof(Request.FirstSlot)),
        Modulations = Names(nameof(Request.Modulations)),
        SpacingGHz = Optional<double?>(nameof(Request.SpacingGHz)),
        DiversityGroup = Optional<string>(nameof(Request.DiversityGroup)),
        Diversity = Optional<Diversity?>(nameof(Request.Diversity)),
    };

    // Past the depth of serialization, a list arrives as its text.
    private ValueList<string> Names(string name) => Optional<PSObject>(name)?.BaseObject switch
    {
        null => ValueList<string>.None,
        string text => new(text.Split(';', StringSplitOptions.RemoveEmptyEntries)),
        _ => new(List<string>(name)),
    };

    private Lightpath ToLightpath(Network network) =>
        new(network, Get<int>(nameof(Lightpath.Group)), Get<int>(nameof(Lightpath.FirstSlot)), Get<int>(nameof(Lightpath.LastSlot)))
        {
            RequestId = Get<string>(nameof(Lightpath.RequestId)),
            Source = Get<string>(nameof(Lightpath.Source)),
            Destination = Get<string>(nameof(Lightpath.Destination)),
            Gbps = Get<double>(nameof(Lightpath.Gbps)),
            Role = Get<LightpathRole>(nameof(Lightpath.Role)),
            Direction = Get<LightpathDirection>(nameof(Lightpath.Direction)),
            Path = new(List<string>(nameof(Lightpath.Path))),
            Links = new(List<int>(nameof(Lightpath.Links))),
            LengthKm = Get<double>(nameof(Lightpath.LengthKm)),
            Modulation = Get<string>(nameof(Lightpath.Modulation)),
            Carriers = Get<int>(nameof(Lightpath.Carriers)),
            Segment = Optional<int>(nameof(Lightpath.Segment)),
        };

    private Move ToMove(TrafficSet traffic)
    {
        string id = Get<string>(nameof(Move.RequestId));
        int group = Get<int>(nameof(Move.Group));
        var like = new Lightpath(traffic.Network, group, Get<int>(nameof(Move.FirstSlot)), Get<int>(nameof(Move.LastSlot)))
        {
            RequestId = id,
            Gbps = traffic.Requests.FirstOrDefault(request => request.Id == id)?.Gbps ?? 0,
            Role = Get<LightpathRole>(nameof(Move.Role)),
            Modulation = Get<string>(nameof(Move.Modulation)),
            Carriers = Get<int>(nameof(Move.Carriers)),
            Segment = Get<int>(nameof(Move.Segment)),
        };
        return new(Get<int>(nameof(Move.Step)), like.At(traffic.Network, [.. List<int>(nameof(Move.Links))], group, like.FirstSlot, like.LastSlot));
    }

    private BlockedRequest ToBlocked() => new(Get<string>(nameof(BlockedRequest.RequestId)), Get<BlockingReason>(nameof(BlockedRequest.Reason)))
    {
        Rule = new(OptionalList<string>(nameof(BlockedRequest.Rule))),
    };

    private OccupiedSpectrum ToOccupied() => new(
        List<int>(nameof(OccupiedSpectrum.Links)),
        Get<int?>(nameof(OccupiedSpectrum.Group)),
        Get<int>(nameof(OccupiedSpectrum.FirstSlot)),
        Get<int>(nameof(OccupiedSpectrum.LastSlot)));

    private Stage ToStage() => new(
        Get<string>(nameof(Stage.Name)),
        Get<StageOutcome>(nameof(Stage.Outcome)),
        Get<int?>(nameof(Stage.LowerBound)),
        Get<int?>(nameof(Stage.MaxSlotIndex)),
        Get<double>(nameof(Stage.Seconds)));

    private Proof ToProof() => new(Get<ProofKind>(nameof(Proof.Kind)), Children(nameof(Proof.Prices)).Select(price => price.ToPrice()))
    {
        Cuts = new(OptionalList<PSObject>(nameof(Proof.Cuts)).Select(cut => new Snapshot(cut).ToCut()), "cut"),
        Carried = Optional<PSObject>(nameof(Proof.Carried)) is PSObject carried ? new Snapshot(carried).ToProof() : null,
        Cost = Optional<PSObject>(nameof(Proof.Cost)) is PSObject cost ? new Snapshot(cost).ToProof() : null,
        CostWeight = Optional<long>(nameof(Proof.CostWeight)),
        NeedsExactPricing = Optional<bool>(nameof(Proof.NeedsExactPricing)),
    };

    private CutPrice ToCut() => new(List<int>(nameof(CutPrice.Links)), Get<long>(nameof(CutPrice.Price)));

    private LinkPrice ToPrice() => new(Get<int>(nameof(LinkPrice.Link)), Get<int>(nameof(LinkPrice.Width)), Get<long>(nameof(LinkPrice.Price)));

    private Snapshot Child(string name) => new(Get<PSObject>(name));

    private IEnumerable<Snapshot> Children(string name) => List<PSObject>(name).Select(item => new Snapshot(item));

    private IEnumerable<T> List<T>(string name) => Get<IList>(name).Cast<object>().Select(Convert<T>);

    private T Get<T>(string name) => Convert<T>(
        (source.Properties[name] ?? throw new RmssaException(ErrorIds.InvalidOption, $"The deserialized object '{source}' has lost its {name}.")).Value);

    /// <summary>For a property that may be null, or that an earlier release did not have.</summary>
    private T? Optional<T>(string name) => source.Properties[name]?.Value is object value ? Convert<T>(value) : default;

    private IEnumerable<T> OptionalList<T>(string name) => source.Properties[name] is null ? [] : List<T>(name);

    private static T Convert<T>(object value) => (T)LanguagePrimitives.ConvertTo(value, typeof(T), CultureInfo.InvariantCulture);
}
