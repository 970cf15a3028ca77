using System.Text.RegularExpressions;
using RmssaTools.Formats.Tables;

namespace RmssaTools.Formats.Reports;

/// <summary>Reads result rows by property name, so that the module's objects and their Import-Csv copies give the same charts.</summary>
internal sealed partial class ResultColumns(Table table)
{
    // Far above any slot count or time, and far enough below overflow for sums and axes.
    private const double LargestFigure = 1e12;

    private readonly TableReader reader = new(table, ErrorIds.InvalidOption);
    private readonly Dictionary<string, Column> columns = [];

    public IReadOnlyList<TableRow> Rows => reader.Rows;

    public Column this[string name] => columns.TryGetValue(name, out Column? column) ? column : columns[name] = reader[new(name)];

    public bool HasAll(params string[] names) => names.All(name => table.Columns.Contains(name, StringComparer.OrdinalIgnoreCase));

    /// <summary>Null where the cell is empty. An empty plan's highest slot is -1, and nothing is lower.</summary>
    public double? Figure(TableRow row, string name) => !this[name].Has(row) ? null
        : this[name].Number(row) is double value and >= -1 and <= LargestFigure ? value
        : throw this[name].Error(row, "is out of range");

    public int Tally(TableRow row, string name) => this[name].Has(row) ? this[name].Integer(row) : 0;

    /// <summary>The traffic set's name without its seed, which is what the sets of one experiment share.</summary>
    public string SetFamily(TableRow row) => Seed().Replace(this[nameof(Plan.Name)].Text(row), "");

    /// <summary>One solve. A failed one has no time.</summary>
    public Outcome Run(TableRow row, bool proven, bool failed = false)
    {
        double? highest = Figure(row, nameof(Plan.MaxSlotIndex));
        double? seconds = failed ? null : Figure(row, nameof(Plan.Seconds)) ?? throw reader.Error(row, "Seconds is empty. One report takes one kind of row.");
        return new(1, proven || failed ? 0 : 1, highest is null ? 1 : 0, highest, Figure(row, nameof(Plan.LowerBound)))
        {
            ExcessSlots = this[nameof(KPathComparison.ExcessSlots)].Has(row) ? this[nameof(KPathComparison.ExcessSlots)].Integer(row) : null,
            Seconds = seconds is double time ? [time] : [],
        };
    }

    [GeneratedRegex(@"-seed-?[0-9]+\z")]
    private static partial Regex Seed();
}
