namespace RmssaTools.Tests;

public class RefitTests
{
    [Theory]
    [InlineData(Algorithm.Auto)]
    [InlineData(Algorithm.SslcMd)]
    [InlineData(Algorithm.FirstFitGreedy)]
    public void No_lightpath_keeps_a_detour_where_a_shorter_route_is_free(Algorithm algorithm)
    {
        TrafficSet traffic = new TrafficPattern(60).Draw(Network.FromTopology("N6S9"), 3);
        Plan plan = RmssaSolver.Solve(traffic, new() { Algorithm = algorithm });
        foreach (Lightpath lightpath in plan.Lightpaths)
        {
            Request request = traffic.Requests.Single(own => own.Id == lightpath.RequestId);
            var others = new TinyInstance(traffic, [.. plan.Lightpaths.Except([lightpath]).Select(AsExisting)], AllowBlocking: false);
            Assert.DoesNotContain(others.ChoicesOf(request), way => way.Working.Links.Sum(link => link.LengthKm) < lightpath.LengthKm - 1e-6
                && Fits(others, way.Segments[0], plan.MaxSlotIndex.Value));
        }
    }

    private static OccupiedSpectrum AsExisting(Lightpath lightpath) => new(lightpath.Links, lightpath.Group, lightpath.FirstSlot, lightpath.LastSlot);

    private static bool Fits(TinyInstance others, Stretch stretch, int highest) => Enumerable.Range(0, others.TrafficSet.Network.Groups).Any(
        group => Enumerable.Range(0, Math.Max(0, highest + 2 - stretch.Width)).Any(
            first => Enumerable.Range(first, stretch.Width).All(slot => stretch.Links.All(link => others.IsFree(link.Id, group, slot)))));
}
