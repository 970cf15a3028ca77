using System.Globalization;
using RmssaTools.Formats.Files;
using RmssaTools.Formats.Tables;

namespace RmssaTools.Formats.Documents;

internal enum NodeKind
{
    Null,
    Scalar,
    List,
    Map,
}

/// <summary>A value in a JSON, YAML, XML or GML file, which knows its line. Keys match in any letter case.</summary>
internal sealed class DocumentNode(InputFile file, int line, string? key, NodeKind kind, string? value, DocumentNode[] children)
{
    public InputFile File => file;

    public int Line => line;

    /// <summary>Null for the root and for the items of a list.</summary>
    public string? Key => key;

    public NodeKind Kind => kind;

    /// <summary>A scalar as it is written, or the text inside an XML element.</summary>
    public string? Value => value;

    /// <summary>The items of a list or the entries of a map.</summary>
    public IReadOnlyList<DocumentNode> Children => children;

    public string Origin => file.Origin(line);

    /// <summary>A list's items; any other value counts as a list of one.</summary>
    public IReadOnlyList<DocumentNode> OneOrMany => kind == NodeKind.List ? children : [this];

    private string Subject => key is null ? "the value" : CellText.Quote(key);

    /// <summary>The entry under a key; null if there is none or it has no value.</summary>
    public DocumentNode? this[string name] => All(name).FirstOrDefault();

    /// <summary>XML and GML repeat keys.</summary>
    public IEnumerable<DocumentNode> All(string name) =>
        children.Where(child => child.Kind != NodeKind.Null && name.Equals(child.Key, StringComparison.OrdinalIgnoreCase));

    public DocumentNode Required(string name) => this[name] ?? throw Error($"'{name}' is missing or empty{(key is null ? "" : $" in {Subject}")}.");

    /// <summary>Requires a map that has no other keys than these.</summary>
    public DocumentNode AllowKeys(params string[] known)
    {
        DocumentNode? unknown = AsMap().Children.FirstOrDefault(child => !known.Contains(child.Key, StringComparer.OrdinalIgnoreCase));
        DocumentNode? again = unknown is null ? children.FirstOrDefault(child => All(child.Key!).Skip(1).Contains(child)) : throw unknown.UnknownKey(known);
        return again is null ? this : throw again.Error($"the key {again.Subject} is given twice.");
    }

    public RmssaException UnknownKey(IReadOnlyList<string> known)
    {
        string suggestion = Spelling.Suggest(key ?? "", known);
        return Error($"the key {Subject} is not known.{(suggestion.Length > 0 ? suggestion : $" Use {string.Join(", ", known)}.")}", ErrorIds.UnknownKey);
    }

    public DocumentNode AsMap() => kind == NodeKind.Map ? this : throw Error($"{Subject} must be keys with values{Instead()}.");

    public IReadOnlyList<DocumentNode> AsList() => kind == NodeKind.List ? children : throw Error($"{Subject} must be a list{Instead()}.");

    public string AsText() => value ?? throw Error($"{Subject} must be a single value.");

    public double AsNumber() => double.TryParse(AsText(), NumberStyles.Float, CultureInfo.InvariantCulture, out double number) && double.IsFinite(number)
        ? number
        : throw Error($"{Subject} must be a number{Instead()}.");

    public int AsInteger() => AsNumber() is double number and >= int.MinValue and <= int.MaxValue && double.IsInteger(number)
        ? (int)number
        : throw Error($"{Subject} must be a whole number in range{Instead()}.");

    public bool AsBoolean() => CellText.Boolean(AsText()) ?? throw Error($"{Subject} must be true or false{Instead()}.");

    public T AsChoice<T>()
        where T : struct, Enum =>
        CellText.Choice<T>(AsText()) ?? throw Error($"{Subject} must be one of {string.Join(", ", Enum.GetNames<T>())}{Instead()}.");

    public RmssaException Error(string cause, string errorId = ErrorIds.InvalidFile) => file.Error(line, cause, errorId);

    /// <summary>The same value under another key, as a YAML alias puts it.</summary>
    public DocumentNode Under(string? name) => new(file, line, name, kind, value, children);

    private string Instead() => value is null ? "" : $", but is {CellText.Quote(value)}";
}
