namespace RmssaTools.Verification;

/// <summary>Two legs, by index, whose routes must be disjoint in this way.</summary>
internal readonly record struct Separation(int One, int Other, Protection Kind);

/// <summary>The cheapest routes for legs that must keep apart: a working route and its backup, or all those of a diversity group.</summary>
/// <remarks>
/// Each leg takes its own cheapest route. Where two share a hazard, one or the other must do without it, which makes two branches; the
/// cheapest branch goes first. Most prices are 0, so many routes tie. A leg therefore shuns the others' links where that is free, and
/// a branch splits on the hazard that is dearest to give up.
/// </remarks>
internal sealed class DisjointRoutes(Audit audit, RouteSearch search, Leg[] legs, Separation[] separations)
{
    /// <summary>Setting up a search is about as much work as settling a label for this many links.</summary>
    private const int LinksPerStep = 16;

    private readonly bool[] closed = new bool[audit.Graph.LinkCount];
    private readonly bool[] shunned = new bool[audit.Graph.LinkCount];

    /// <param name="floor">No disjoint routes cost less. The first that cost as little end the search.</param>
    public Estimate Cheapest(Int128 floor)
    {
        Branch? root = new(new PricedRoute?[legs.Length], new Ban?[legs.Length], 0, []);
        for (int leg = 0; leg < legs.Length && root is not null; leg++)
        {
            root = Reroute(root, leg, null);
        }

        var queue = new PriorityQueue<Branch, Rank>();
        for (Branch?[] branches = [root]; !audit.Effort.IsSpent;)
        {
            foreach (Branch child in branches.OfType<Branch>())
            {
                queue.Enqueue(child, new(Int128.Max(floor, child.Price), child.Clashes.Count));
            }

            if (!queue.TryDequeue(out Branch? branch, out Rank rank))
            {
                return Estimate.Impossible;
            }

            floor = rank.Floor;
            if (branch.Clashes.Count == 0)
            {
                return new(floor, true);
            }

            branches = Split(branch);
        }

        return new(floor, false);
    }

    /// <summary>Branches that hold all the solutions of this one. One that has no routes is null.</summary>
    private Branch?[] Split(Branch branch)
    {
        List<Branch?[]> tried = [];
        foreach (Clash clash in branch.Clashes)
        {
            // Detours that avoid this hazard too show that it is no dearer to give up than the one before.
            if (tried.Exists(children => Array.TrueForAll(children, child => !child!.Clashes.Contains(clash))))
            {
                continue;
            }

            // While two legs are alike, it does not matter which of them gives way.
            bool alike = legs.Length == 2 && legs[0] == legs[1] && branch.Bans is [null, null];
            Branch?[] children = alike ? [GiveWay(clash.Other)] : [GiveWay(clash.One), GiveWay(clash.Other)];
            if (Array.Find(children, child => child?.Price == branch.Price && child.Clashes.Count < branch.Clashes.Count) is Branch tie)
            {
                return [tie with { Bans = branch.Bans }];
            }

            if (children.Contains(null))
            {
                return children;
            }

            tried.Add(children);

            Branch? GiveWay(int leg) => Reroute(branch, leg, new(clash.Hazard, branch.Bans[leg]));
        }

        return tried.MaxBy(children => (Int128.Min(children[0]!.Price, children[^1]!.Price), Int128.Max(children[0]!.Price, children[^1]!.Price)))!;
    }

    private Branch? Reroute(Branch branch, int leg, Ban? bans)
    {
        int destination = legs[leg].Demand.Destination;
        audit.Effort.Spend((closed.Length / LinksPerStep) + separations.Length);
        legs[leg].Closed.CopyTo(closed, 0);
        for (Ban? ban = bans; ban is not null; ban = ban.Earlier)
        {
            audit.Hazards.Mark(ban.Hazard, destination, closed);
        }

        Array.Clear(shunned);
        foreach ((int one, int other, Protection kind) in separations)
        {
            if ((one == leg || other == leg) && branch.Routes[one + other - leg] is PricedRoute rival)
            {
                audit.Hazards.Of(rival.Links, kind).ForEach(hazard => audit.Hazards.Mark(hazard, destination, shunned));
            }
        }

        if (search.Cheapest(legs[leg], closed, shunned) is not PricedRoute route)
        {
            return null;
        }

        var child = new Branch([.. branch.Routes], [.. branch.Bans], branch.Price - (branch.Routes[leg]?.Price ?? 0) + route.Price, []);
        (child.Routes[leg], child.Bans[leg]) = (route, bans);
        foreach ((int one, int other, Protection kind) in separations)
        {
            if (child.Routes[one] is PricedRoute first && child.Routes[other] is PricedRoute second)
            {
                audit.Hazards.Shared(first.Links, second.Links, kind).ForEach(hazard => child.Clashes.Add(new(one, other, hazard)));
            }
        }

        return child;
    }

    /// <summary>By leg, the hazards that it must do without, and its cheapest route then.</summary>
    private sealed record Branch(PricedRoute?[] Routes, Ban?[] Bans, Int128 Price, List<Clash> Clashes);

    private sealed record Ban(int Hazard, Ban? Earlier);

    private readonly record struct Clash(int One, int Other, int Hazard);

    private readonly record struct Rank(Int128 Floor, int Clashes) : IComparable<Rank>
    {
        public int CompareTo(Rank other) => Floor != other.Floor ? Floor.CompareTo(other.Floor) : Clashes.CompareTo(other.Clashes);
    }
}
