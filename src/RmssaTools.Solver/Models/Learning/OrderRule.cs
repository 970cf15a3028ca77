using static RmssaTools.Solver.Models.Literal;

namespace RmssaTools.Solver.Models;

/// <summary>No chain of requests, each below the next, is wider than the ceiling. First slots are never chosen: they follow from the order.</summary>
internal sealed class OrderRule(SmallInstance instance, Trail trail)
{
    private const int Under = 0;
    private const int Over = 1;

    // Among this many of the widest, some two nearly always meet.
    private const int OrientedRequests = 6;

    private readonly int[] widths = instance.Widths;

    // By side and request: the widest chain on that side of it.
    private readonly Chain[][] chains = [new Chain[instance.RequestCount], new Chain[instance.RequestCount]];
    private readonly Stack<(int Level, int Side, int Request, Chain Before)> changes = new();

    /// <summary>The requests that have a wider chain or meet another since <see cref="LimitNext"/> saw them.</summary>
    public ulong Moved { get; set; }

    public int StartOf(int request) => chains[Under][request].Width;

    /// <summary>Of two requests that meet, one is below the other.</summary>
    public static void Require(Clauses clauses, int request, int other)
    {
        clauses.Require(Not(Meets(request, other)), Below(request, other), Below(other, request));
        clauses.Require(Not(Below(request, other)), Not(Below(other, request)));
        clauses.Require(Not(Below(request, other)), Meets(request, other));
        clauses.Require(Not(Below(other, request)), Meets(request, other));
    }

    /// <summary>A plan upside down is a plan, so the first pair that meets may have its wider request below.</summary>
    public void BreakSymmetry(Clauses clauses)
    {
        List<int> earlier = [];
        for (int request = 1; request < Math.Min(widths.Length, OrientedRequests); request++)
        {
            for (int wider = 0; wider < request; wider++)
            {
                clauses.Require([Not(Below(request, wider)), .. earlier]);
                earlier.Add(Meets(wider, request));
            }
        }
    }

    public bool OnBelow(int lower, int upper, int ceiling) =>
        Extend(Under, lower, upper, Bits.One(lower), ceiling) && Extend(Over, upper, lower, Bits.One(upper), ceiling);

    /// <summary>Denies each order that would join a moved request's chain to another that is too wide for it.</summary>
    public bool LimitNext(int ceiling)
    {
        int request = Bits.First(Moved);
        Moved ^= Bits.One(request);
        for (int side = Under; side <= Over; side++)
        {
            (int own, Chain[] opposite) = (chains[side][request].Width, chains[Over - side]);
            ulong denied = side == Under ? trail.Denied(Fact.Below, request) : trail.DeniedOf(Fact.Below, request);
            foreach (int other in Bits.Of(trail.MetBy(request) & ~denied))
            {
                int excess = ceiling + 1 - widths[request] - widths[other];
                if (own + opposite[other].Width >= excess)
                {
                    Blame(side, request, excess - Blame(Over - side, other, excess - own));
                    if (!trail.Imply(Not(Beside(side, request, other))))
                    {
                        return false;
                    }
                }
            }
        }

        return true;
    }

    public void Undo(int level)
    {
        while (changes.TryPeek(out (int Level, int Side, int Request, Chain Before) change) && change.Level > level)
        {
            chains[change.Side][change.Request] = changes.Pop().Before;
        }

        Moved = 0;
    }

    /// <summary>That the neighbour is on this side of the request.</summary>
    private static int Beside(int side, int neighbour, int request) => side == Under ? Below(neighbour, request) : Below(request, neighbour);

    /// <summary>Passes a neighbour's chain on to a request, and from there onwards. Coming back to one that it has passed is a conflict.</summary>
    private bool Extend(int side, int neighbour, int request, ulong passed, int ceiling)
    {
        Chain[] own = chains[side];
        int width = own[neighbour].Width + widths[neighbour];
        if (width <= own[request].Width)
        {
            return true;
        }

        if (Bits.Has(passed, request) || width + widths[request] > ceiling)
        {
            trail.Because(Beside(side, neighbour, request));
            int enough = Bits.Has(passed, request) ? own[neighbour].Width - own[request].Width : ceiling + 1 - widths[neighbour] - widths[request];
            Blame(side, neighbour, enough);
            return false;
        }

        changes.Push((trail.Level, side, request, own[request]));
        own[request] = new(width, neighbour);
        Moved |= Bits.One(request);
        foreach (int next in Bits.Of(side == Under ? trail.Affirmed(Fact.Below, request) : trail.AffirmedOf(Fact.Below, request)))
        {
            if (!Extend(side, request, next, passed | Bits.One(request), ceiling))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Names as much of a request's chain as makes up a width. Returns the width that it named.</summary>
    private int Blame(int side, int request, int width)
    {
        int named = 0;
        while (named < width)
        {
            int neighbour = chains[side][request].Neighbour;
            trail.Because(Beside(side, neighbour, request));
            (named, request) = (named + widths[neighbour], neighbour);
        }

        return named;
    }

    private readonly record struct Chain(int Width, int Neighbour);
}
