using RmssaTools.Formats.Files;
using RmssaTools.Formats.Tables;

namespace RmssaTools.Formats.Importing;

/// <summary>Demands from a matrix or another tool's file, where zeros and a diagonal are usual and are dropped.</summary>
internal sealed class DemandList(InputFile file)
{
    private readonly List<Demand> demands = [];

    /// <summary>Gb/s for a demand of 1; null where the file gives no unit.</summary>
    public double? UnitGbps { get; init; }

    /// <summary>Whether the file states another unit, from which the demands were turned into Gb/s before they were added.</summary>
    public bool Converted { get; init; }

    /// <summary>Returns the id, which is the demand's position if <paramref name="id"/> is empty.</summary>
    public string Add(string id, string source, string destination, double value, string origin, bool bidirectional = false)
    {
        Limits.Require(demands.Count + 1, Limits.Requests, "demands");
        id = id.Length > 0 ? id : Invariant($"{demands.Count + 1}");
        demands.Add(new(id, source, destination, value, bidirectional, origin, Protection.None, RequestRules.None));
        return id;
    }

    /// <summary>As many demands as the cell counts, each with its position as its id.</summary>
    public void Add(string source, string destination, RateCell cell, string origin)
    {
        for (int copy = 0; copy < cell.Count; copy++)
        {
            Add("", source, destination, cell.Gbps, origin);
        }
    }

    /// <summary>Gives the latest demand its protection and rules.</summary>
    public void Constrain(Protection protection, RequestRules rules) => demands[^1] = demands[^1] with { Protection = protection, Rules = rules };

    public List<TrafficSet> ToSets(Network network, double? scale)
    {
        string? note =
            demands.Count == 0 ? "the file holds no demands."
            : UnitGbps is null && scale is null ? "the demands have no unit, and are read as Gb/s. Give -Scale, the Gb/s in one unit."
            : (Converted || UnitGbps is not (null or 1)) && scale is not (null or 1)
                ? "the file states its unit, so Scale multiplies demands that are already in Gb/s."
            : null;
        if (note is not null)
        {
            file.Warn(note);
        }

        var all = demands.ConvertAll(demand => demand with
        {
            Source = NodeSpellings.In(network, demand.Source),
            Destination = NodeSpellings.In(network, demand.Destination),
            Value = Units.Scale(Units.Scale(demand.Value, UnitGbps ?? 1), scale ?? 1),
        });
        Drop(all.RemoveAll(demand => demand.Value is >= 0 and < Limits.Resolution), "of zero or under 1 kb/s");
        Drop(all.RemoveAll(demand => demand.Source == demand.Destination), "from a node to itself");
        IEnumerable<Request> requests = all.Select(demand =>
            new Request(demand.Id, demand.Source, demand.Destination, demand.Value, demand.Bidirectional, demand.Protection) { Rules = demand.Rules });
        return [new(file.Stem, network, requests, null, index => all[index].Origin)];
    }

    private void Drop(int count, string which)
    {
        if (count > 0)
        {
            file.Warn(Invariant($"demands {which} are dropped ({count})."));
        }
    }

    private readonly record struct Demand(
        string Id, string Source, string Destination, double Value, bool Bidirectional, string Origin, Protection Protection, RequestRules Rules);
}
