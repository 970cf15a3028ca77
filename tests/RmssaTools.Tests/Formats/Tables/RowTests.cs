using RmssaTools.Formats;
using static RmssaTools.Tests.Core.Errors;

namespace RmssaTools.Tests.Formats;

public sealed class RowTests : Reading
{
    [Fact]
    public void A_Set_column_gives_several_sets_with_their_own_ids()
    {
        List<TrafficSet> sets = TrafficFile.Read(FileOf("Set,From,To,Rate (Tbps)\nq1,a, KÖLN ,0.4\nq2,B,A,1\nq1,B,A,100G\n"), Triangle);
        Assert.Equal(["q1", "q2"], sets.Select(set => set.Name));
        Assert.Equal([new("1", "A", "Köln", 400), new Request("2", "B", "A", 100)], sets[0].Requests);
    }

    [Fact]
    public void A_missing_id_takes_a_free_number() =>
        Assert.Equal(["2", "3", "1"], ReadSet("Id,From,To,Gbps\n,A,B,1\n,A,B,1\n1.0,A,B,1").Requests.Select(request => request.Id));

    [Fact]
    public void Columns_that_would_be_lost_get_a_warning()
    {
        ReadSet("From,To,Gbps,Protecton,Customer\nA,B,1,Link,5");
        Assert.Equal(["f.txt: the columns 'Protecton', 'Customer' are not read. Did you mean 'Protection' for 'Protecton'?"], Warnings);
    }

    [Theory]
    [InlineData("A,Koln,1,", "UnknownNode", "line 2: Destination 'Koln' is not a node of the network. Did you mean 'Köln'?")]
    [InlineData("A,B,0,", "InvalidRequest", "line 2: Gbps is 0")]
    [InlineData("A,B,1,1:N", "InvalidRequest", "line 2: Protection '1:N' is not one of None, Link, Node")]
    public void A_bad_request_is_named(string row, string errorId, string message) =>
        Refuses(() => ReadSet($"From,To,Gbps,Protection\n{row}"), errorId, message);

    [Fact]
    public void Ids_from_zero_against_ids_from_one_are_explained() =>
        Refuses(() => ReadSet("From,To,Gbps\n1.0,0,5", ReadNetwork("1 2 5\n2 3 5")), "UnknownNode", "Its nodes are numbered from 1 to 3.");

    [Fact]
    public void Other_spellings_of_a_node_are_one_node()
    {
        Assert.Equal("Paris=1 1, 1=2 2, 2=Paris 3, Paris=1 4", Links(ReadNetwork("From,To,km\nParis,1.0,1\n1,2.0,2\n2,PARIS,3\nParis,1,4")));
        Warned("'PARIS' is read as the node 'Paris'");
        Assert.Equal("1.0=1.1 5", Links(ReadNetwork("From,To,km\n1.0,1.1,5")));
    }

    [Fact]
    public void A_lightpath_is_completed_from_its_request_and_path()
    {
        Lightpath lightpath = Lightpaths("RequestId,Path,Modulation,Group,FirstSlot,LastSlot\nr,a;B;Köln,dp-qpsk,1,0,9")[0];
        Assert.Equal(("A", "Köln", 250), (lightpath.Source, lightpath.Destination, lightpath.Gbps));
        Assert.Equal(("0;2", 300, 3), ($"{lightpath.Links}", lightpath.LengthKm, lightpath.Carriers));
    }

    [Fact]
    public void Spoiled_claims_reach_the_checker()
    {
        Lightpath lightpath = Lightpaths("RequestId,Path,Links,LengthKm,Modulation,Group,FirstSlot,LastSlot\nghost,A;Z,99;-1,5,QAM,-2,9,3")[0];
        Assert.Equal("ghost: A;Z, group -2, slots 9-3 99;-1 QAM", $"{lightpath} {lightpath.Links} {lightpath.Modulation}");
    }

    private List<Lightpath> Lightpaths(string text) => PlanFile.ReadLightpaths(FileOf(text), new("set", Triangle, [new("r", "A", "Köln", 250)]));
}
