using static RmssaTools.Solver.Models.Literal;

namespace RmssaTools.Solver.Models;

/// <summary>Draws all that follows from the trail under a ceiling, by the cheapest rules first. If any plan fits, one obeys every rule.</summary>
internal sealed class Rules(SmallInstance instance, Trail trail, Clauses clauses, Agenda agenda)
{
    private readonly PathRule paths = new(instance, trail);
    private readonly SharingRule sharing = new(instance, trail);
    private readonly OrderRule order = new(instance, trail);
    private readonly List<BottleneckRule> bottlenecks = [];
    private int propagated;

    // What has changed since its rule last looked.
    private ulong loadedLinks;
    private ulong loadedNodes;
    private ulong barredRequests;
    private ulong changedLinks;

    public int Ceiling { get; private set; } = int.MaxValue;

    /// <summary>How many literals were propagated.</summary>
    public long Steps { get; private set; }

    public int StartOf(int request) => order.StartOf(request);

    /// <summary>Adds the clauses that hold under any ceiling. Each has a denial, so they cannot fail before anything is affirmed.</summary>
    public void Require()
    {
        order.BreakSymmetry(clauses);
        for (int request = 0; request < instance.RequestCount; request++)
        {
            for (int node = 0; node < instance.NodeCount; node++)
            {
                paths.Require(clauses, request, node);
            }

            for (int other = 0; other < request; other++)
            {
                OrderRule.Require(clauses, request, other);
            }
        }
    }

    /// <summary>All that was learnt stays true under a lower ceiling. No decision may be in force.</summary>
    public bool Lower(int ceiling, IEnumerable<Bottleneck> cuts)
    {
        Ceiling = ceiling;
        bottlenecks.AddRange([.. cuts.Except(bottlenecks.Select(rule => rule.Cut)).Select(cut => new BottleneckRule(instance, trail, cut))]);
        barredRequests = order.Moved = instance.AllRequests;
        loadedLinks = changedLinks = Bits.Below(instance.LinkCount);
        loadedNodes = sharing.Forks;
        return bottlenecks.TrueForAll(rule => rule.Require(clauses, ceiling));
    }

    public bool Propagate()
    {
        bool consistent = true;
        while (consistent)
        {
            if (propagated < trail.Count)
            {
                Steps++;
                int literal = trail[propagated++];
                consistent = clauses.Propagate(literal) && (IsDenial(literal) ? OnDenied(literal) : OnAffirmed(literal));
            }
            else if (loadedLinks != 0)
            {
                consistent = sharing.Limit(Fact.Uses, Take(ref loadedLinks), Ceiling);
            }
            else if (loadedNodes != 0)
            {
                consistent = sharing.Limit(Fact.Passes, Take(ref loadedNodes), Ceiling);
            }
            else if (order.Moved != 0)
            {
                consistent = order.LimitNext(Ceiling);
            }
            else if (barredRequests != 0)
            {
                consistent = paths.Propagate(Take(ref barredRequests));
            }
            else
            {
                return CheckBottlenecks();
            }
        }

        return false;
    }

    /// <summary>Follows the trail back to a level, at which nothing was left to draw.</summary>
    public void Undo()
    {
        order.Undo(trail.Level);
        propagated = trail.Count;
        loadedLinks = loadedNodes = barredRequests = changedLinks = 0;
    }

    private static int Take(ref ulong set)
    {
        int first = Bits.First(set);
        set &= set - 1;
        return first;
    }

    private bool OnAffirmed(int literal)
    {
        (Fact fact, int request, int other) = Read(literal);
        switch (fact)
        {
            case Fact.Uses:
                loadedLinks |= Bits.One(other);
                changedLinks |= Bits.One(other);
                return sharing.OnUse(request, other);
            case Fact.Passes:
                loadedNodes |= Bits.One(other) & sharing.Forks;
                return true;
            case Fact.Meets:
                order.Moved |= Bits.One(request);
                agenda.Restore(VariableOf(Below(request, other)));
                agenda.Restore(VariableOf(Below(other, request)));
                return true;
            default:
                return order.OnBelow(request, other, Ceiling);
        }
    }

    private bool OnDenied(int literal)
    {
        (Fact fact, int request, int other) = Read(literal);
        if (fact == Fact.Uses)
        {
            barredRequests |= Bits.One(request);
            changedLinks |= Bits.One(other);
        }

        return fact != Fact.Meets || (sharing.KeepOff(request, other) && sharing.KeepOff(other, request));
    }

    private bool CheckBottlenecks()
    {
        (ulong changed, changedLinks) = (changedLinks, 0);
        foreach (BottleneckRule rule in bottlenecks)
        {
            if ((rule.Cut.Links & changed) != 0 && !rule.Check(Ceiling))
            {
                return false;
            }
        }

        return true;
    }
}
