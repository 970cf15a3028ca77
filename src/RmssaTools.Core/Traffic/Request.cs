namespace RmssaTools;

/// <summary>Traffic to carry between two nodes. It is checked when it joins a <see cref="TrafficSet"/>.</summary>
public sealed record Request
{
    public Request(string id, string source, string destination, double gbps, bool bidirectional = false, Protection protection = Protection.None) =>
        (Id, Source, Destination, Gbps, Bidirectional, Protection) = (id, source, destination, gbps, bidirectional, protection);

    public string Id { get; }

    public string Source { get; }

    public string Destination { get; }

    public double Gbps { get; }

    /// <summary>The same fibre pairs, group and slots also carry the reverse direction.</summary>
    public bool Bidirectional { get; }

    public Protection Protection { get; }

    public override string ToString() => Invariant($"{Id}: {Source} to {Destination}, {Gbps} Gb/s");
}
