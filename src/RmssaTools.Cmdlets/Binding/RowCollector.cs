using System.Collections;
using RmssaTools.Formats.Tables;

namespace RmssaTools.Cmdlets;

/// <summary>
/// Gathers the module's own objects, Import-Csv rows, custom objects and hashtables into a table,
/// which is then read by the same rules as a file.
/// </summary>
/// <param name="parameter">The parameter that takes the rows, for messages.</param>
/// <param name="errorId">For something that is not a row.</param>
/// <param name="warn">Told what reading the table assumes.</param>
internal sealed class RowCollector(string parameter, string errorId, Action<string> warn)
{
    private readonly OrderedDictionary<string, int> columns = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<TableRow> rows = [];
    private bool allOurs = true;

    // Reported with the table, so that a pipeline never yields a network or a set that lacks a row.
    private string? fault;

    private string RowLabel { get; init; } = "Row";

    /// <summary>For a table other than a cmdlet's main one, whose rows name their parameter: "Existing row 3".</summary>
    public static Table TableOf(string parameter, IEnumerable? items, string errorId, Action<string> warn) =>
        new RowCollector(parameter, errorId, warn) { RowLabel = $"{parameter} row" }.Add(items).ToTable();

    /// <summary>The items of lists within lists, such as <c>$a.Lightpaths, $b.Lightpaths</c>, without nulls.</summary>
    public static IEnumerable<PSObject> Flatten(IEnumerable? items) => (items ?? Array.Empty<object>()).OfType<object>().Select(PSObject.AsPSObject)
        .SelectMany(item => item.BaseObject is IEnumerable nested and not (string or IDictionary) ? Flatten(nested) : [item]);

    public RowCollector Add(IEnumerable? items)
    {
        foreach (PSObject item in Flatten(items))
        {
            Add(item);
        }

        return this;
    }

    public Table ToTable() => fault is not null
        ? throw new RmssaException(errorId, fault)
        : new([.. columns.Keys], rows, warn) { RowLabel = RowLabel, Label = $"The {parameter} rows", Verbatim = allOurs };

    // Deserialized objects and custom objects have no base of their own.
    private static object? Unwrap(object? value) => value is PSObject { BaseObject: not PSCustomObject } wrapped ? wrapped.BaseObject : value;

    // Listing all of an object's properties through PowerShell is slow, and requests come in great numbers.
    private static bool HasAddedProperties(PSObject item) => item.Members[PSObject.ExtendedMemberSetName] is not PSMemberSet added || added.Properties.Any();

    private void Add(PSObject item)
    {
        int number = rows.Count + 1;
        if (item.BaseObject is IConvertible or FileSystemInfo)
        {
            fault ??= Invariant($"{RowLabel} {number}: {CellText.Quote(item.ToString())} is not a row. ")
                + $"-{parameter} takes objects or hashtables, such as the output of Import-Csv.";
            return;
        }

        allOurs &= item.BaseObject.GetType().Assembly == typeof(Network).Assembly;
        IEnumerable<(string Name, object? Value)> fields = item.BaseObject is IDictionary dictionary
            ? dictionary.Keys.Cast<object>().Select(key => (CellText.Of(key), dictionary[key]))
            : item.BaseObject is Request request && !HasAddedProperties(item) ? RequestColumns.CellsOf(request)
            : item.Properties.Where(property => property.IsGettable).Select(property => (property.Name, (object?)property.Value));

        var cells = new object?[columns.Count];
        int column = -1;
        foreach ((string name, object? value) in fields)
        {
            // Rows mostly list their fields in one order, which spares the look-up.
            bool next = ++column < columns.Count && columns.GetAt(column).Key == name;
            if (!next && !columns.TryGetValue(name, out column))
            {
                column = columns[name] = columns.Count;
                Array.Resize(ref cells, columns.Count);
            }

            cells[column] = Unwrap(value);
        }

        rows.Add(new(number, cells));
    }
}
