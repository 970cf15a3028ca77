using System.Security.Cryptography;

namespace RmssaTools.Studies;

/// <summary>
/// Names a run by all that decides its result, and by nothing else: not by labels, paths or its place in the study.
/// Stored runs are found by these hashes, so any change to what they cover makes users solve everything again.
/// What came after the first release is therefore hashed last, and only where it is used.
/// </summary>
internal static class RunIdentity
{
    // 96 bits: a collision among a million runs is less likely than a hardware fault.
    private const int IdBytes = 12;

    public static string Of(byte[] network, byte[] requests, byte[] options) =>
        Convert.ToHexStringLower(SHA256.HashData([.. network, .. requests, .. options]), 0, IdBytes);

    public static bool IsWellFormed(string id) => id.Length == 2 * IdBytes && id.All(char.IsAsciiHexDigitLower);

    public static byte[] Hash(Network network) => Hash(content =>
    {
        content.WriteAll(network.Nodes, content.Write);
        content.WriteAll(network.Links, link =>
        {
            content.Write(link.Source);
            content.Write(link.Target);
            content.Write(link.LengthKm);
        });
        content.WriteAll(network.Modulations, modulation =>
        {
            content.Write(modulation.Name);
            content.Write(modulation.GbpsPerCarrier);
            content.Write(modulation.ReachKm);
        });
        content.WriteAll([network.Cores, network.Granularity, network.Slots], content.Write);
        content.WriteAll([network.SlotGHz, network.CarrierGHz, network.GuardGHz, network.BandStartTHz], content.Write);
        content.WriteEquipment(network);
    });

    public static byte[] Hash(IReadOnlyList<Request> requests) => Hash(content =>
    {
        content.WriteAll(requests, request =>
        {
            content.Write(request.Id);
            content.Write(request.Source);
            content.Write(request.Destination);
            content.Write(request.Gbps);
            content.Write(request.Bidirectional);
            content.Write((int)request.Protection);
        });
        if (requests.Any(request => request.Rules != RequestRules.None))
        {
            content.WriteAll(requests, request => content.WriteRules(request.Rules));
        }
    });

    public static byte[] Hash(SolveOptions options) => Hash(content =>
    {
        content.WriteAll([(int)options.Algorithm, options.Threads ?? 0, options.Seed, options.K, (int)options.PathRule], content.Write);
        content.Write(options.TimeLimitSeconds);
        content.Write(options.AsPublished);
        content.Write(options.AllowBlocking);
        content.WriteAll(options.Existing, range =>
        {
            content.WriteAll(range.Links, content.Write);
            content.WriteAll([range.Group ?? -1, range.FirstSlot, range.LastSlot], content.Write);
        });
        if (options is not { Objective: PlanObjective.Spectrum, RegenerateAt.Count: 0 })
        {
            content.Write((int)options.Objective);
            content.WriteAll(options.RegenerateAt, content.Write);
        }
    });

    // A link's name is a label.
    private static void WriteEquipment(this BinaryWriter content, Network network)
    {
        if (network.Signal is null && FiberPairs.AreAsListed(network.Links)
            && network.Links.All(link => link is { Cores: null, Slots: null, RiskGroups.Count: 0 })
            && network.Modulations.All(mode => mode is { CarrierGHz: null, RequiredGsnrDb: null, Cost: 1 }))
        {
            return;
        }

        content.WriteAll(network.Links, link =>
        {
            content.WriteOptional(link.ReverseId, link.Cores, link.Slots, link.GsnrDb);
            content.WriteAll(link.RiskGroups, content.Write);
        });
        content.WriteAll(network.Modulations, mode => content.WriteOptional(mode.CarrierGHz, mode.RequiredGsnrDb, mode.Cost));
        content.WriteOptional(network.TerminalGsnrDb, network.MarginDb);
        if (network.Signal is SignalModel signal)
        {
            content.WriteSignal(signal);
        }
    }

    // Powers and logarithms differ in their last bits from one platform to the next, so they count in single precision.
    private static void WriteSignal(this BinaryWriter content, SignalModel signal)
    {
        content.WriteAll(signal.Modes, mode =>
        {
            content.WriteAll(
                [mode.Weights, .. mode.Wider.Select(wider => wider.Weights)], weights => content.WriteAll(weights, weight => content.Write((float)weight)));
            content.WriteAll([mode.BaudRatio, (float)mode.TransceiverNoise, .. mode.Wider.Select(wider => wider.SpacingGHz)], content.Write);
            content.WriteAll(
                [mode.DispersionPenalty, mode.PmdPenalty, mode.PdlPenalty],
                curve => content.WriteAll(curve, corner => content.WriteAll([corner.Value, corner.PenaltyDb], content.Write)));
        });
        content.WriteAll(
            [.. signal.Links, .. signal.Terminals.Select(terminal => terminal.Impairments)],
            added => content.WriteAll([added.Dispersion, added.PmdSquared, added.PdlSquared], content.Write));
        content.WriteAll(signal.Terminals, terminal => content.Write((float)terminal.Noise));
        content.Write(signal.ToleranceDb);
    }

    private static void WriteRules(this BinaryWriter content, RequestRules rules)
    {
        content.WriteOptional(rules.MaxLengthKm, rules.MaxLatencyMs, rules.MaxHops, rules.FirstSlot, rules.SpacingGHz, (int?)rules.Diversity);
        content.WriteAll([rules.Avoid, rules.Via, rules.Route, rules.Modulations], names => content.WriteAll(names, content.Write));
        content.Write(rules.DiversityGroup ?? "");
    }

    private static void WriteOptional(this BinaryWriter content, params double?[] values) => content.WriteAll(values, value =>
    {
        content.Write(value is not null);
        content.Write(value ?? 0);
    });

    // BinaryWriter is little-endian on every machine, and puts each string's length before it.
    private static byte[] Hash(Action<BinaryWriter> write)
    {
        var bytes = new MemoryStream();
        using var content = new BinaryWriter(bytes, System.Text.Encoding.UTF8);
        write(content);
        return SHA256.HashData(bytes.GetBuffer().AsSpan(0, (int)bytes.Length));
    }

    private static void WriteAll<T>(this BinaryWriter content, IReadOnlyList<T> items, Action<T> write)
    {
        content.Write(items.Count);
        foreach (T item in items)
        {
            write(item);
        }
    }
}
