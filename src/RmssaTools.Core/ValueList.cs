using System.Collections.ObjectModel;
using System.Globalization;

namespace RmssaTools;

/// <summary>An immutable list that compares by content and prints as one CSV cell.</summary>
public sealed class ValueList<T> : ReadOnlyCollection<T>
{
    private readonly string? noun;

    /// <param name="items">Copied.</param>
    /// <param name="noun">What one item is called in a summary such as "3 links". Without it, items print joined by semicolons.</param>
    internal ValueList(IEnumerable<T> items, string? noun = null)
        : base(items.ToArray()) => this.noun = noun;

    internal static ValueList<T> None { get; } = new([]);

    public override string ToString() => noun is null
        ? string.Join(';', this.Select(item => Convert.ToString(item, CultureInfo.InvariantCulture)))
        : Invariant($"{Count} {noun}{(Count == 1 ? "" : "s")}");

    public override bool Equals(object? obj) => obj is ValueList<T> other && this.SequenceEqual(other);

    public override int GetHashCode() => Count;
}
