using static RmssaTools.Solver.Models.Literal;

namespace RmssaTools.Solver.Models;

/// <summary>A request's ends stay joined by links that it may use. No path is listed: where only one link is left across a cut, it uses that.</summary>
internal sealed class PathRule(SmallInstance instance, Trail trail)
{
    private readonly int[] reachedBy = new int[instance.NodeCount];

    // By request. Once it uses all of this path, there is nothing to search for.
    private readonly ulong[] lastPaths = new ulong[instance.RequestCount];

    /// <summary>A path that comes to a node between its ends goes on by another link.</summary>
    public void Require(Clauses clauses, int request, int node)
    {
        int passes = Of(Fact.Passes, request, node);
        if (node == instance.Sources[request] || node == instance.Destinations[request])
        {
            clauses.Require(Not(passes));
            return;
        }

        var sides = new HashSet<ulong>();
        foreach (int link in Bits.Of(instance.LinksAt(node)))
        {
            clauses.Require(Not(Uses(request, link)), passes);
            sides.Add((Bits.Has(instance.Entering[node], link) ? instance.Leaving[node] : instance.Entering[node]) & ~Bits.One(link));
        }

        foreach (ulong side in sides)
        {
            List<int> clause = [Not(passes)];
            foreach (int link in Bits.Of(side))
            {
                clause.Add(Uses(request, link));
            }

            clauses.Require([.. clause]);
        }
    }

    public bool Propagate(int request)
    {
        if (lastPaths[request] != 0 && (lastPaths[request] & ~trail.Affirmed(Fact.Uses, request)) == 0)
        {
            return true;
        }

        (int source, int destination) = (instance.Sources[request], instance.Destinations[request]);
        ulong allowed = ~trail.Denied(Fact.Uses, request);
        ulong side = Spread(source, 0, allowed, destination);
        if (!Bits.Has(side, destination))
        {
            BlameCut(request, side);
            return false;
        }

        Span<int> hops = stackalloc int[instance.NodeCount];
        (int count, ulong path, ulong ahead) = (0, 0, 0);
        for (int node = destination; node != source; node = instance.Across(reachedBy[node], node))
        {
            path |= Bits.One(hops[count++] = reachedBy[node]);
            ahead |= Bits.One(node);
        }

        lastPaths[request] = path;

        // A link is a bridge if nothing before it on the path leads past it.
        side = 0;
        for (int node = source; (path & ~trail.Affirmed(Fact.Uses, request)) != 0;)
        {
            int link = hops[--count];
            ahead &= ~Bits.One(node);
            side = Spread(node, side, allowed & ~path, destination);
            if (Bits.Has(side, destination))
            {
                break;
            }

            if ((side & ahead) == 0 && trail.IsOpen(Uses(request, link)))
            {
                BlameCut(request, side);
                trail.Imply(Uses(request, link));
            }

            (path, node) = (path ^ Bits.One(link), instance.Across(link, node));
        }

        return true;
    }

    /// <summary>Adds to a side the nodes that these links lead to from one more, breadth first. It may stop once it has the destination.</summary>
    private ulong Spread(int start, ulong side, ulong links, int destination)
    {
        for (ulong front = Bits.One(start) & ~side, next; front != 0; front = next)
        {
            (side, next) = (side | front, 0);
            if (Bits.Has(side, destination))
            {
                break;
            }

            foreach (int node in Bits.Of(front))
            {
                foreach (int link in Bits.Of(instance.Leaving[node] & links))
                {
                    int other = instance.Across(link, node);
                    if (!Bits.Has(side | next, other))
                    {
                        (next, reachedBy[other]) = (next | Bits.One(other), link);
                    }
                }
            }
        }

        return side;
    }

    /// <summary>Names the denied links by which the source's side could be left for the destination.</summary>
    private void BlameCut(int request, ulong side)
    {
        ulong cut = 0;
        ulong beyond = Bits.One(instance.Destinations[request]);
        for (ulong open = beyond; open != 0;)
        {
            int node = Bits.First(open);
            open ^= Bits.One(node);
            foreach (int link in Bits.Of(instance.Entering[node]))
            {
                ulong other = Bits.One(instance.Across(link, node));
                cut |= (other & side) != 0 ? Bits.One(link) : 0;
                open |= other & ~side & ~beyond;
                beyond |= other & ~side;
            }
        }

        foreach (int link in Bits.Of(cut & trail.Denied(Fact.Uses, request)))
        {
            trail.Because(Not(Uses(request, link)));
        }
    }
}
