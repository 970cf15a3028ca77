using RmssaTools.Solver.Plant;

namespace RmssaTools.Solver.Options;

/// <summary>Which of a request's routes a leg may be.</summary>
internal enum Role
{
    /// <summary>No rule tells the working route from the backup.</summary>
    Either,
    Working,
    Backup,
}

/// <summary>
/// One complete way to carry a request: a few segments that share no link, each with its width, and their cost.
/// Plain, two-way, protected and regenerated requests differ only in their options.
/// </summary>
internal class Option
{
    // Nearly all options have one segment, and there can be a million of them.
    private readonly Segment only;
    private readonly Segment[]? several;
    private readonly Leg[]? legs;

    public Option(Leg working, Leg backup)
        : this(working.Route, [.. working.Segments, .. backup.Segments]) => legs = [working, backup];

    protected Option(Route route, ReadOnlySpan<Segment> segments)
    {
        (Route, only, several) = (route, segments[0], segments.Length > 1 ? segments.ToArray() : null);
        foreach (Segment segment in segments)
        {
            Cost += segment.Format.Cost;
        }
    }

    /// <summary>The whole working route.</summary>
    public Route Route { get; }

    public ReadOnlySpan<Segment> Segments => several ?? new ReadOnlySpan<Segment>(in only);

    public long Cost { get; }

    /// <summary>The working leg first.</summary>
    public Leg[] Legs => legs ?? [(Leg)this];

    public bool FitsUnder(int ceiling)
    {
        foreach (Segment segment in Segments)
        {
            if (segment.Format.LeastEnd > ceiling)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>The sum over the segments, which stays at <see cref="Tariff.Impossible"/> once it gets there.</summary>
    public long Sum(Func<Segment, long> price)
    {
        long sum = 0;
        foreach (Segment segment in Segments)
        {
            sum = Math.Min(sum + price(segment), Tariff.Impossible);
        }

        return sum;
    }
}

/// <summary>One route from source to destination, cut into segments at its regenerators. It is a whole option unless the request is protected.</summary>
internal sealed class Leg(Route route, Role role, params ReadOnlySpan<Segment> segments) : Option(route, segments)
{
    public Role Role { get; } = role;

    public int Regenerators => Segments.Length - 1;
}
