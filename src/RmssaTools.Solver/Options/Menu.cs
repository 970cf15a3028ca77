using RmssaTools.Solver.Plant;
using RmssaTools.Solver.Routing;

namespace RmssaTools.Solver.Options;

/// <summary>The options known for the requests with the same terms, held as a pool of legs that only grows. Any thread may read or add.</summary>
internal sealed class Menu
{
    private readonly Lock adding = new();
    private volatile Leg[] legs = [];

    // How many of the pair's routes the pool has taken in.
    private volatile int seen;

    /// <param name="terms">Of the requests.</param>
    /// <param name="all">Every leg that the menu is to have. Without it, the menu takes in its pair's routes as they are found.</param>
    public Menu(Terms terms, IEnumerable<Leg>? all = null)
    {
        (Terms, IsListed) = (terms, all is not null || (terms.Regenerators == 0 && terms.LongestSegment <= terms.Pair.ListedLength));
        (legs, seen) = all is null ? (legs, 0) : ([.. all], int.MaxValue);
    }

    public Terms Terms { get; }

    public NodePair Pair => Terms.Pair;

    /// <summary>Whether the pool makes every option.</summary>
    public bool IsListed { get; }

    /// <summary>An option, which shows that the requests can be routed.</summary>
    public Option? Witness { get; set; }

    /// <summary>No option costs less.</summary>
    public long LeastCost { get; set; }

    /// <summary>A snapshot.</summary>
    public Leg[] Legs
    {
        get
        {
            if (seen < Pair.Routes.Length)
            {
                TakeInRoutes();
            }

            return legs;
        }
    }

    /// <summary>The same option, or a better one on its routes, made of the pool's legs.</summary>
    public Option Adopt(Option option) => option is Leg leg ? Adopt(leg) : new Option(Adopt(option.Legs[0]), Adopt(option.Legs[1]));

    public Leg Adopt(Leg leg) => leg.Regenerators == 0
        ? Adopt(leg.Route.Links, leg.Role, leg.Segments[0].Format)
        : AdoptRegenerated(leg);

    /// <summary>The pool's leg over a path that the format carries.</summary>
    public Leg Adopt(ReadOnlySpan<int> links, Role role, Format format)
    {
        Route route = Pair.Add(links);
        foreach (Leg known in Legs)
        {
            if (known.Route == route && known.Role == role && known.Regenerators == 0 && known.Segments[0].Format.IsNoWorseThan(format))
            {
                return known;
            }
        }

        throw new RmssaException(ErrorIds.SolverFault, "A search found a route that the request may not take.");
    }

    private Leg AdoptRegenerated(Leg leg)
    {
        Segment[] segments = Array.ConvertAll(leg.Segments.ToArray(), segment => segment with
        {
            Format = Array.Find(Terms.FormatsOf(leg.Role), format => format.IsNoWorseThan(segment.Format) && format.Reach.Carries(segment.Route))!,
        });
        lock (adding)
        {
            Leg? known = Array.Find(legs, other => other.Role == leg.Role && other.Route.Length == leg.Route.Length && IsSame(other.Segments, segments));
            legs = known is null ? [.. legs, known = new(leg.Route, leg.Role, segments)] : legs;
            return known;
        }

        static bool IsSame(ReadOnlySpan<Segment> a, Segment[] b) => a.SequenceEqual(
            b, EqualityComparer<Segment>.Create((x, y) => x.Format == y.Format && x.Route.Links.AsSpan().SequenceEqual(y.Route.Links)));
    }

    private void TakeInRoutes()
    {
        lock (adding)
        {
            Route[] routes = Pair.Routes;
            var grown = new List<Leg>(legs.Length + routes.Length - seen);
            grown.AddRange(legs);
            for (int index = seen; index < routes.Length; index++)
            {
                Terms.AddLegs(routes[index], 0, grown);
            }

            legs = [.. grown];
            seen = routes.Length;
        }
    }
}
