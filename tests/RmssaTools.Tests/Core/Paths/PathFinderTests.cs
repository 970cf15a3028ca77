namespace RmssaTools.Tests.Core.Paths;

public sealed class PathFinderTests
{
    [Fact]
    public void The_shortest_paths_are_all_the_loop_free_ones_by_rising_length()
    {
        var random = new Random(1);
        for (int round = 0; round < 30; round++)
        {
            var links = Enumerable.Range(0, 14).Select(link => ($"{link % 6}", $"{(link + random.Next(1, 6)) % 6}", (double)random.Next(1, 5)));
            var network = Network.FromLinks("random", links, directed: true);
            List<int[]> found = new PathFinder(network).Shortest("0", "5", PathFinder.MostPaths, default);
            Assert.Equal(From("0", []).Select(path => string.Join(';', path)).Order(), found.Select(path => string.Join(';', path)).Order());
            Assert.Equal(found.Select(Km).Order(), found.Select(Km));

            double Km(int[] path) => path.Sum(link => network.Links[link].LengthKm);

            IEnumerable<int[]> From(string node, int[] path) => node == "5" ? [path] : network.Links
                .Where(link => link.Source == node && path.All(taken => network.Links[taken].Source != link.Target))
                .SelectMany(link => From(link.Target, [.. path, link.Id]));
        }
    }

    [Fact]
    public void A_route_has_a_path_for_each_parallel_link()
    {
        var finder = new PathFinder(Network.FromLinks("twin", [("A", "B", 10), ("A", "B", 20), ("B", "C", 5)]));
        Assert.Equal([[0, 4], [2, 4]], finder.Along(["A", "B", "C"]));
        Errors.Refuses(() => finder.Along(["A", "C"]), "InvalidOption", "from 'A' to 'C', but no link does");
    }
}
