using RmssaTools.Formats.Existing;
using RmssaTools.Formats.Tables;

namespace RmssaTools.Formats.Takeover;

/// <summary>What a list of what is lit may say beyond route and spectrum: the rate, the mode, the protection and the rules of each circuit.</summary>
internal sealed class ChannelColumns(TableReader reader, Network network)
{
    private static readonly Field Mode = new(nameof(Lightpath.Modulation), "mode modulationformat transceivermode");
    private static readonly Field Role = new(nameof(Role), "pathrole routerole pathtype");

    private readonly Column gbps = reader[Field.Gbps].InRateOfTitle();
    private readonly Column mode = reader[Mode];
    private readonly Column role = reader[Role];
    private readonly Column source = reader[Field.Source];
    private readonly ServiceColumns service = new(reader);
    private readonly RuleColumns rules = new(reader, network);

    /// <param name="lit">Has a route.</param>
    /// <param name="slots">Those of its slots that no neighbour holds.</param>
    public Channel Read(LitRow lit, OccupiedSpectrum slots)
    {
        TableRow row = lit.Row;
        var channel = new Channel(reader.Table.Origin(row), lit, [], TwoWay: false)
        {
            FirstSlot = slots.FirstSlot,
            LastSlot = slots.LastSlot,
            Gbps = gbps.Has(row) && RateCell.Read(gbps, row) is var rate ? rate.Gbps * rate.Count : null,
            Mode = mode.Has(row) ? ModeOf(row) : null,
            Role = role.Has(row) ? RoleOf(row) : null,
            Protection = service.ProtectionOf(row),

            // Here these columns say where the circuit is, and not where it must stay.
            Rules = rules.Read(row) with { Route = ValueList<string>.None, FirstSlot = null, SpacingGHz = null },
        };
        return service.CountOf(row) == 1 ? Routed(channel) : throw channel.Error("has a count, but each lit channel needs a row of its own");
    }

    private int ModeOf(TableRow row) => network.FindMode(mode.Text(row)) is string name
        ? network.ModeIndex(name)!.Value
        : throw mode.Error(row, $"is not one of the network's: {CellText.List(network.Modulations.Select(known => known.Name))}");

    private LightpathRole RoleOf(TableRow row) => CellText.Key(role.Text(row)) switch
    {
        "work" or "main" or "primary" or "active" or "w" => LightpathRole.Working,
        "protect" or "protection" or "protecting" or "secondary" or "standby" or "spare" or "p" => LightpathRole.Backup,
        _ => role.Choice<LightpathRole>(row),
    };

    /// <summary>The row's links may come in any order, and with both directions.</summary>
    private Channel Routed(Channel channel)
    {
        Link[] links = [.. channel.Lit.Range.Links.Distinct().Select(id => network.Links[id])];
        bool twoWay = Array.TrueForAll(links, link => Array.Exists(links, other => other.Id == link.ReverseId));
        string? stated = NodeSpellings.Find(network.Names, source.Text(channel.Lit.Row));
        string[] ends =
        [
            .. links.SelectMany(link => new[] { link.Source, link.Target }).CountBy(site => site).Where(site => site.Value == (twoWay ? 2 : 1))
                .Select(site => site.Key).OrderBy(site => site != stated),
        ];
        List<Link>? chain = ends is [string one, string other] ? LinkIndex.Chain(links, one, other) ?? LinkIndex.Chain(links, other, one) : null;
        return chain?.Count * (twoWay ? 2 : 1) == links.Length
            ? channel with { Links = chain!, TwoWay = twoWay }
            : throw channel.Error("has links that do not form one path, in one direction or in both");
    }
}
