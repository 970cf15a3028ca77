using System.Collections;
using System.Globalization;

namespace RmssaTools.Formats.Tables;

/// <summary>Reads one field from each row as the type that it should have. Every error names the row, the field and the value.</summary>
internal sealed class Column
{
    // The largest whole number that a double holds exactly.
    private const double LargestWhole = 9_007_199_254_740_992;

    private readonly TableReader reader;
    private readonly Field field;

    // Best first. Piped rows may each use another alias, so a row takes the first of these that it has.
    private readonly (int Index, int Rank, double? Factor)[] places;
    private readonly UnitColumn? units;

    public Column(TableReader reader, Field field)
        : this(reader, field, Places(reader, field))
    {
        IReadOnlyList<string> names = reader.Table.Columns;
        if (places is [var first, var second, ..] && first.Rank == second.Rank
            && reader.Rows.Any(row => row[first.Index] is not null && !CellText.IsBlank(row[second.Index]) && !Equals(row[first.Index], row[second.Index])))
        {
            throw new RmssaException(
                reader.ErrorId,
                $"{reader.Table.Label}: the columns '{names[first.Index]}' and '{names[second.Index]}' could both be {field.Name}. Rename one.");
        }
    }

    /// <summary>One cell position, whatever its name, as in a matrix.</summary>
    public Column(TableReader reader, Field field, int index)
        : this(reader, field, [(index, 0, null)])
    {
    }

    private Column(TableReader reader, Field field, (int Index, int Rank, double? Factor)[] places) =>
        (this.reader, this.field, this.places, units) = (reader, field, places, places.Length > 0 ? UnitColumn.Find(reader.Table, field) : null);

    public bool Exists => places.Length > 0;

    /// <summary>Whether it was found only under a name that may well mean something else.</summary>
    public bool IsLastResort => places is [{ Rank: >= Field.LastResortRank }, ..];

    /// <summary>Whether a program wrote its text, which then needs no repair.</summary>
    public bool IsExact => reader.Table.Verbatim || reader.IsOurs;

    private bool StatesUnit =>
        places.Any(place => place.Factor is not null) || (units is not null && reader.Rows.All(row => units.Factor(row) is not null));

    public string Name => this.field.Name;

    /// <summary>The positions whose every value is read. One that a better name hides, as LengthKm hides Weight, is not among them.</summary>
    public IEnumerable<int> ReadInFull() => places.Select(place => place.Index)
        .Where((index, order) => order == 0 || reader.Rows.All(row => CellText.IsBlank(row[index]) || Equals(row[index], Cell(row))))
        .Concat(units is null ? [] : [units.Index]);

    /// <summary>Each of the table's columns that could be the field, on its own.</summary>
    public static Column[] Candidates(TableReader reader, Field field) => [.. Places(reader, field).Select(place => new Column(reader, field, [place]))];

    public static Column Absent(TableReader reader, Field field) => new(reader, field, []);

    /// <summary>The same column, in which a number with no unit of its own is multiplied by <paramref name="factor"/>.</summary>
    public Column In(double factor) => new(reader, field, [.. places.Select(place => place with { Factor = factor })]);

    /// <summary>A column of rates that states no unit takes the one in the table's title, if there is one.</summary>
    public Column InRateOfTitle() => Exists && !StatesUnit && reader.Table.RateInTitle() is double unit ? In(unit) : this;

    public bool IsCalled(string name) => field.Match(name) is not null;

    public bool Has(TableRow row) => !CellText.IsBlank(Cell(row));

    /// <summary>As <see cref="Has"/>, but an empty list is no value.</summary>
    public bool HasValue(TableRow row) => Cell(row) is var cell && !CellText.IsBlank(cell) && cell is not ICollection { Count: 0 };

    public bool IsNumber(TableRow row) => NumberText.Parse(Shown(row)).Value is not null;

    /// <summary>Null if the cell holds anything but text.</summary>
    public string? TextCell(TableRow row) => Cell(row) as string;

    /// <summary>Any cell as text, even one that <see cref="Text"/> refuses.</summary>
    public string Shown(TableRow row) => CellText.Of(Cell(row));

    /// <summary>Empty where the cell is.</summary>
    public string Text(TableRow row) => Cell(row) switch
    {
        string text when reader.Table.Verbatim => text,
        ICollection { Count: > 1 } when reader.Table.Verbatim => throw Error(row, "is a list, but must be a single value"),
        DateTime or TimeSpan => throw Error(row, "is a date or time; format the cell as text"),
        object cell => FormulaGuard.Remove(CellText.Of(cell).Trim()),
        null => "",
    };

    public string RequiredText(TableRow row) => Has(row) ? Text(row) : throw Empty(row);

    /// <summary>In the field's own unit.</summary>
    public double Number(TableRow row) => Number(row, null);

    /// <summary>Of <paramref name="part"/> of the cell's text, or else of the whole cell.</summary>
    public double Number(TableRow row, string? part)
    {
        (object? cell, int index, double? factor) = Find(row);
        if ((part ?? cell) is not string text)
        {
            return cell is IConvertible typed and not Enum && typed.GetTypeCode() is >= TypeCode.SByte and <= TypeCode.Decimal
                ? Units.Scale(typed.ToDouble(CultureInfo.InvariantCulture), FactorOf(row, factor))
                : throw NotANumber(row);
        }

        var number = NumberText.Parse(text);
        factor = number.Unit.Length == 0 ? factor : field.Units.Factor(number.Unit) ?? throw NotANumber(row);
        double value = number.IsAmbiguous
            ? reader.Marks.Resolve(number, text, row, index) ?? throw Ambiguous(row, number)
            : number.Value ?? throw NotANumber(row);
        return Units.Scale(value, FactorOf(row, factor));
    }

    public long Whole(TableRow row) => Number(row) is double value && double.IsInteger(value) && Math.Abs(value) <= LargestWhole
        ? (long)value
        : throw Error(row, "is not a whole number in range");

    public int Integer(TableRow row) => Whole(row) is long value and >= int.MinValue and <= int.MaxValue ? (int)value : throw Error(row, "is out of range");

    /// <summary>False where the cell is empty.</summary>
    public bool Boolean(TableRow row) => Has(row) && (CellText.Boolean(Text(row)) ?? throw Error(row, "is neither true nor false"));

    /// <summary>The enum's first value where the cell is empty. Jobs and ConvertTo-Json give an enum as its number.</summary>
    public T Choice<T>(TableRow row)
        where T : struct, Enum =>
        !Has(row) ? default
        : (Cell(row) is int or long || reader.Table.Verbatim) && !Text(row).Contains(',') && Enum.TryParse(Text(row), out T numbered)
            && Enum.IsDefined(numbered) ? numbered
        : CellText.Choice<T>(Text(row)) ?? throw Error(row, $"is not one of {string.Join(", ", Enum.GetNames<T>())}");

    /// <summary>The items of a cell that holds a real list; null for text.</summary>
    public string[]? Items(TableRow row) => Cell(row) is IEnumerable items and not string ? [.. items.Cast<object?>().Select(CellText.Of)] : null;

    /// <summary>A list, or whole numbers joined by semicolons.</summary>
    public int[] Integers(TableRow row) => Array.ConvertAll(
        Items(row) ?? Text(row).Split([';', ' '], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries),
        item => int.TryParse(item.Contains(',') ? item : CellText.WithoutZeroFraction(item), NumberStyles.Integer, CultureInfo.InvariantCulture, out int value)
            ? value
            : throw Error(row, "is not a list of whole numbers such as 0;4;7"));

    public RmssaException Error(TableRow row, string cause) => reader.Error(row, $"{field.Name} {CellText.Quote(CellText.Of(Cell(row)))} {cause}.");

    private double FactorOf(TableRow row, double? stated) =>
        units?.Factor(row) is not double own ? stated ?? 1
        : (stated ?? own) == own ? own
        : throw Error(row, $"is not in the unit that the column '{reader.Table.Columns[units.Index]}' gives, {CellText.Quote(CellText.Of(row[units.Index]))}");

    private RmssaException Ambiguous(TableRow row, NumberText number) =>
        Error(row, Invariant($"is ambiguous: it could be {number.WithPoint} or {number.WithComma}. Drop the thousands separator, or add a fourth decimal"));

    private RmssaException Empty(TableRow row) => reader.Error(row, $"{field.Name} is empty.");

    private RmssaException NotANumber(TableRow row) => Has(row) ? Error(row, $"is not a number such as {field.Units.Example}") : Empty(row);

    private static (int Index, int Rank, double? Factor)[] Places(TableReader reader, Field field) => [.. reader.Table.Columns.Index()
        .SelectMany(column => field.Match(column.Item) is var (rank, factor)
            ? [(column.Index, rank, UnitBelow(reader, field, column.Index, factor))]
            : Array.Empty<(int, int Rank, double?)>())
        .OrderBy(place => place.Rank)];

    /// <summary>The factor of the unit in the row of units, or else of the one in the column's name.</summary>
    private static double? UnitBelow(TableReader reader, Field field, int index, double? named)
    {
        if (field.Units == Units.None || reader.Table.UnitRow is not TableRow row || CellText.Of(row[index]) is not string unit
            || CellText.Key(unit).Length == 0 || unit == reader.Table.Columns[index])
        {
            return named;
        }

        return field.Units.Stated(unit) is double factor && (named ?? factor) == factor
            ? factor
            : throw reader.Error(row, $"{CellText.Quote(unit)} is not a unit for the column '{reader.Table.Columns[index]}'.");
    }

    private object? Cell(TableRow row) => Find(row).Cell;

    private (object? Cell, int Index, double? Factor) Find(TableRow row)
    {
        foreach ((int index, _, double? factor) in places)
        {
            if (row[index] is object cell)
            {
                return (cell, index, factor);
            }
        }

        return default;
    }
}
