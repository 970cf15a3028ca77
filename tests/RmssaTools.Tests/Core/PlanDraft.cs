using static System.FormattableString;

namespace RmssaTools.Tests.Core;

/// <summary>A plan written out by hand. Its claims are true unless a test spoils them.</summary>
internal sealed record PlanDraft(TrafficSet TrafficSet)
{
    public IReadOnlyList<Lightpath> Lightpaths { get; init; } = [];

    public IReadOnlyList<BlockedRequest> Blocked { get; init; } = [];

    public IReadOnlyList<OccupiedSpectrum> Existing { get; init; } = [];

    public IReadOnlyList<Stage> Stages { get; init; } = [];

    public Proof Proof { get; init; } = new(ProofKind.Solver, []);

    public int LowerBound { get; init; } = -1;

    public IReadOnlyList<string> RegenerateAt { get; init; } = [];

    /// <summary>With one, the objective is cost.</summary>
    public double? CostBound { get; init; }

    public Network Network => TrafficSet.Network;

    /// <summary>Links are written as "A-B 100" for a fibre pair and "A>B 100" for one way; ids count in that order.</summary>
    public static PlanDraft On(string links, NetworkOptions options, params Request[] requests)
    {
        IEnumerable<(string, string, double)> rows = links.Split(", ").SelectMany(link =>
        {
            string[] parts = link.Split('-', '>', ' ');
            double km = double.Parse(parts[2], System.Globalization.CultureInfo.InvariantCulture);
            return new[] { (parts[0], parts[1], km), (parts[1], parts[0], km) }.Take(link.Contains('>') ? 1 : 2);
        });
        return new(new TrafficSet("draft", Network.FromLinks("draft", rows, directed: true, options), requests));
    }

    /// <summary>The same, with more said of each link by its id.</summary>
    public static PlanDraft OnPlant(string links, Func<int, LinkPlant> plant, NetworkOptions options, params Request[] requests)
    {
        LinkRow[] rows =
            [.. On(links, new()).Network.Links.Select(link => new LinkRow(link.Source, link.Target, link.LengthKm, "draft") { Plant = plant(link.Id) })];
        return new(new TrafficSet("draft", new("draft", rows, options), requests));
    }

    public static Request[] Alike(int count, string source, string destination, double gbps) =>
        [.. Enumerable.Range(1, count).Select(id => new Request(Invariant($"{id}"), source, destination, gbps))];

    /// <summary>Adds the lightpath over these links, and its reverse if the request is bidirectional.</summary>
    public PlanDraft Place(string id, int[] links, int firstSlot, int group = 0, LightpathRole role = LightpathRole.Working, int segment = 0)
    {
        Request request = TrafficSet.Requests.Single(request => request.Id == id);
        Stretch narrowest = Segments.Over(Network, request, [.. links.Select(link => Network.Links[link])])[0];
        return this with { Lightpaths = [.. Lightpaths, .. Segments.Light(Network, request, narrowest, role, segment, group, firstSlot)] };
    }

    public PlanDraft Block(string id, BlockingReason reason, params string[] rule) =>
        this with { Blocked = [.. Blocked, new(id, reason) { Rule = new(rule) }] };

    public PlanDraft Prove(int lowerBound, params (int Link, int Width, long Price)[] prices) =>
        this with { LowerBound = lowerBound, Proof = new(ProofKind.Prices, prices.Select(row => new LinkPrice(row.Link, row.Width, row.Price))) };

    public PlanDraft Change(int row, Func<Lightpath, Lightpath> change) =>
        this with { Lightpaths = [.. Lightpaths.Select((lightpath, index) => index == row ? change(lightpath) : lightpath)] };

    public PlanDraft Move(int row, int group, int firstSlot, int lastSlot) => Change(row, old => new(Network, group, firstSlot, lastSlot)
    {
        RequestId = old.RequestId,
        Source = old.Source,
        Destination = old.Destination,
        Gbps = old.Gbps,
        Role = old.Role,
        Direction = old.Direction,
        Path = old.Path,
        Links = old.Links,
        LengthKm = old.LengthKm,
        Modulation = old.Modulation,
        Carriers = old.Carriers,
    });

    public PlanDraft Without(params int[] rows) => this with { Lightpaths = [.. Lightpaths.Where((_, row) => !rows.Contains(row))] };

    public Plan Build()
    {
        int highest = Lightpaths.Select(lightpath => lightpath.LastSlot).Append(-1).Max();
        bool closed = CostBound is null ? highest == LowerBound : CostBound == TransceiverCosts.Of(Network, Lightpaths);
        return new(TrafficSet, Lightpaths, Blocked, Existing, Stages, Proof)
        {
            Status = Blocked.Count > 0 ? PlanStatus.Partial : closed ? PlanStatus.Optimal : PlanStatus.Feasible,
            MaxSlotIndex = highest,
            LowerBound = LowerBound,
            CarriedGbpsBound = TrafficSet.TotalGbps,
            RegenerateAt = new(RegenerateAt),
            Objective = CostBound is null ? PlanObjective.Spectrum : PlanObjective.Cost,
            CostBound = CostBound,
        };
    }

    public Plan BuildWithoutPlan(PlanStatus status) => Build() with { Status = status, MaxSlotIndex = null };
}
