using System.Security.Cryptography;
using RmssaTools.Formats;

namespace RmssaTools.Studies;

/// <summary>
/// Names a run by all that decides its result, and by nothing else: not by labels, paths or its place in the study.
/// Stored runs are found by these hashes, so any change to what they cover makes users solve everything again.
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

        // A network that version 1 holds keeps the hash that it has always had.
        if (FormatVersion.Of(network) > FormatVersion.First)
        {
            content.WritePlant(network);
        }
    });

    public static byte[] Hash(IReadOnlyList<Request> requests) => Hash(content => content.WriteAll(requests, request =>
    {
        content.Write(request.Id);
        content.Write(request.Source);
        content.Write(request.Destination);
        content.Write(request.Gbps);
        content.Write(request.Bidirectional);
        content.Write((int)request.Protection);
    }));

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
    });

    // BinaryWriter is little-endian on every machine, and puts each string's length before it.
    private static byte[] Hash(Action<BinaryWriter> write)
    {
        var bytes = new MemoryStream();
        using var content = new BinaryWriter(bytes, System.Text.Encoding.UTF8);
        write(content);
        return SHA256.HashData(bytes.GetBuffer().AsSpan(0, (int)bytes.Length));
    }

    private static void WritePlant(this BinaryWriter content, Network network)
    {
        content.WriteAll([network.TerminalGsnrDb ?? -1, network.MarginDb], content.Write);
        content.WriteAll(network.Modulations, mode => content.WriteAll([mode.CarrierGHz ?? -1, mode.RequiredGsnrDb ?? -1, mode.Cost], content.Write));
        content.WriteAll(network.Links, link =>
        {
            content.Write(link.Name ?? "");
            content.WriteAll([link.ReverseId ?? -1, link.Cores ?? -1, link.Slots ?? -1, link.GsnrDb ?? -1], content.Write);
            content.WriteAll(link.RiskGroups, content.Write);
        });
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
