using RmssaTools.Solver.Plant;
using RmssaTools.Solver.Routing;

namespace RmssaTools.Solver.Options;

/// <summary>The formats worth having, narrowest first. Equal formats are one object and equal tables one array, so references compare them.</summary>
internal sealed class FormatTables(Transmission transmission, bool countsCost) : IEqualityComparer<Format[]>
{
    // The costs of a million lightpaths then still add up in a solver's doubles.
    private const decimal MostSteps = 1L << 32;

    private readonly Dictionary<(Reach, int Width, long Cost, int? FixedStart), Format> formats = [];
    private readonly Dictionary<Transmission.Setting[], Format[]> bySettings = [];
    private readonly Dictionary<Selection, Format[]> parts = [];
    private HashSet<Format[]>? tables;

    /// <summary>Leaves out a format if another is as narrow and as cheap, and works wherever it does.</summary>
    public Format[] Of(Request request)
    {
        Transmission.Setting[] settings = transmission.SettingsOf(request);
        if (!bySettings.TryGetValue(settings, out Format[]? table))
        {
            var kept = new List<Format>();
            foreach (Transmission.Setting setting in settings)
            {
                Format format = Intern(setting.Reach, setting.Width, countsCost ? Steps(setting.Cost, request) : 0, null);
                if (!kept.Exists(other => other.IsNoWorseThan(format) && other.Reach.Covers(format.Reach)))
                {
                    kept.RemoveAll(other => format.IsNoWorseThan(other) && format.Reach.Covers(other.Reach));
                    kept.Add(format);
                }
            }

            bySettings[settings] = table = Intern([.. kept]);
        }

        return table;
    }

    /// <summary>Those that may join the pair without a regenerator.</summary>
    public Format[] Between(Format[] table, NodePair pair)
    {
        // A table has at most one format for each of the 64 modes.
        ulong kept = 0;
        for (int index = 0; index < table.Length; index++)
        {
            Reach reach = table[index].Reach;
            kept |= reach.Km >= pair.Shortest && (!reach.BySignal || reach.MayJoin(pair.Source, pair.Destination)) ? 1UL << index : 0;
        }

        return CollectionsMarshal.GetValueRefOrAddDefault(parts, new(table, kept), out _) ??= Intern(Part(table, kept));
    }

    public Format[] At(Format[] table, int? firstSlot) =>
        firstSlot is null ? table : Intern(Array.ConvertAll(table, format => Intern(format.Reach, format.Width, format.Cost, firstSlot)));

    public bool Equals(Format[]? x, Format[]? y) => x.AsSpan().SequenceEqual(y);

    public int GetHashCode(Format[] table)
    {
        int hash = 0;
        foreach (Format format in table)
        {
            hash = (31 * hash) + format.GetHashCode();
        }

        return hash;
    }

    private static Format[] Part(Format[] table, ulong kept) => [.. table.Where((_, index) => ((kept >> index) & 1) == 1)];

    private long Steps(decimal cost, Request request) => cost / transmission.CostStep is decimal steps and <= MostSteps
        ? (long)steps
        : throw new RmssaException(
            ErrorIds.InvalidOption,
            Invariant($"Request '{request.Id}' can cost {cost}, which is too much to count in steps of {transmission.CostStep}. Round the modes' costs."));

    private Format Intern(Reach reach, int width, long cost, int? fixedStart) =>
        CollectionsMarshal.GetValueRefOrAddDefault(formats, (reach, width, cost, fixedStart), out _) ??= new(reach, width, cost, fixedStart);

    private Format[] Intern(Format[] table) => (tables ??= new(this)).TryGetValue(table, out Format[]? known) || !tables.Add(table) ? known! : table;

    private sealed record Selection(Format[] Table, ulong Kept);
}
