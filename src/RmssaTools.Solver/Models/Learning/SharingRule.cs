using static RmssaTools.Solver.Models.Literal;

namespace RmssaTools.Solver.Models;

/// <summary>Requests on a link meet, and must fit under the ceiling together. So must those through a fork, since any two share a link there.</summary>
internal sealed class SharingRule(SmallInstance instance, Trail trail)
{
    private readonly int[] widths = instance.Widths;

    /// <summary>The nodes with three fibre pairs, if requests run both ways.</summary>
    public ulong Forks { get; } = Enumerable.Range(0, instance.NodeCount)
        .Where(node => instance.IsTwoWay && Bits.Count(instance.LinksAt(node)) == 3).Aggregate(0UL, (set, node) => set | Bits.One(node));

    public bool OnUse(int request, int link)
    {
        int uses = Uses(request, link);
        ulong met = trail.MetBy(request) | Bits.One(request);
        foreach (int other in Bits.Of(trail.AffirmedOf(Fact.Uses, link) & ~met))
        {
            if (!trail.Imply(Meets(request, other), uses, Uses(other, link)))
            {
                return false;
            }
        }

        ulong apart = trail.Denied(Fact.Meets, request) | trail.DeniedOf(Fact.Meets, request);
        foreach (int other in Bits.Of(apart & ~trail.DeniedOf(Fact.Uses, link)))
        {
            if (!trail.Imply(Not(Uses(other, link)), uses, Not(Meets(request, other))))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Keeps the other off the links of a request that it may not meet.</summary>
    public bool KeepOff(int request, int other)
    {
        foreach (int link in Bits.Of(trail.Affirmed(Fact.Uses, request) & ~trail.Denied(Fact.Uses, other)))
        {
            if (!trail.Imply(Not(Uses(other, link)), Uses(request, link), Not(Meets(request, other))))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Denies a link or a fork to the requests that it has no room for.</summary>
    public bool Limit(Fact fact, int place, int ceiling)
    {
        ulong users = trail.AffirmedOf(fact, place);
        int room = ceiling - instance.WidthOf(users);
        if (room < 0)
        {
            Blame(fact, place, users, -room - 1);
            return false;
        }

        foreach (int request in Bits.Of(instance.AllRequests & ~users & ~trail.DeniedOf(fact, place)))
        {
            if (widths[request] <= room)
            {
                break;
            }

            Blame(fact, place, users, widths[request] - room - 1);
            trail.Imply(Not(Of(fact, request, place)));
        }

        return true;
    }

    /// <summary>Names the users, but for the narrowest that the excess can spare.</summary>
    private void Blame(Fact fact, int place, ulong users, int spare)
    {
        for (; users != 0 && widths[Bits.Last(users)] <= spare; users ^= Bits.One(Bits.Last(users)))
        {
            spare -= widths[Bits.Last(users)];
        }

        foreach (int user in Bits.Of(users))
        {
            trail.Because(Of(fact, user, place));
        }
    }
}
