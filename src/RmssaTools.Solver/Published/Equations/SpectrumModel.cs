using RmssaTools.Solver.Basics;

namespace RmssaTools.Solver.Published;

/// <summary>The SA model, Equations 9 and 16 to 20: first slots for a fixed routing.</summary>
internal sealed class SpectrumModel
{
    /// <param name="requests">The routing.</param>
    /// <param name="range">Its low end is Equation 17.</param>
    /// <param name="asPublished">Otherwise one variable orders a pair, and Equation 9 is not needed.</param>
    /// <param name="deadline">For building it.</param>
    public SpectrumModel(RoutedRequest[] requests, SlotRange range, bool asPublished, Deadline deadline)
    {
        (Linear, int bigM) = (new(deadline), range.BigM);
        int fmax = range.AddFmax(Linear);
        Linear.Objective.Add(fmax);
        F = range.AddFirstSlots(Linear, requests.Length);
        ILookup<int, int> onLane = requests.SelectMany((request, r) => request.Lanes.Select(lane => (lane, r))).ToLookup(use => use.lane, use => use.r);
        for (int r = 0; r < requests.Length; r++)
        {
            Linear.Plus(F[r]).Minus(fmax).AtMost(1 - requests[r].Width, new("highest18_r{0}", r));

            // As printed, Equation 19 separates all requests, even those that never meet.
            foreach (int q in requests[r].Lanes.SelectMany(lane => onLane[lane].TakeWhile(q => q < r)).Distinct())
            {
                (int below, int? above) = asPublished ? Order(Linear, r, q) : (Linear.Binary(new("o_r{0}_r{1}", r, q)), (int?)null);
                Linear.Plus(F[r]).Minus(F[q]).Plus(below, bigM).AtMost(bigM - requests[r].Width, new("apart19_r{0}_r{1}", r, q));
                Linear.Plus(F[q]).Minus(F[r]).Plus(above ?? below, asPublished ? bigM : -bigM)
                    .AtMost((asPublished ? bigM : 0) - requests[q].Width, new("apart19_r{0}_r{1}", q, r));
            }
        }
    }

    public LinearModel Linear { get; }

    /// <summary>Each request's first slot.</summary>
    public int[] F { get; }

    /// <summary>Equation 9: either r lies below q, or above it.</summary>
    public static (int Below, int Above) Order(LinearModel model, int r, int q)
    {
        (int below, int above) = (model.Binary(new("o_r{0}_r{1}", r, q)), model.Binary(new("o_r{0}_r{1}", q, r)));
        model.Plus(below).Plus(above).Exactly(1, new("order9_r{0}_r{1}", r, q));
        return (below, above);
    }
}
