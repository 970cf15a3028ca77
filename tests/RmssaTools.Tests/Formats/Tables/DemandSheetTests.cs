using RmssaTools.Formats;
using static RmssaTools.Tests.Core.Errors;

namespace RmssaTools.Tests.Formats;

public sealed class DemandSheetTests : Reading
{
    [Theory]
    [InlineData("Count")]
    [InlineData("Quantity")]
    [InlineData("Qty.")]
    [InlineData("No. of channels")]
    public void A_count_gives_that_many_requests(string column)
    {
        TrafficSet set = ReadSet($"Circuit ID,From,To,Rate,{column}\nC1,A,B,100G,2\nC2,B,A,2 x 400G,2\nC3,A,B,10,");
        Assert.Equal(["C1#1", "C1#2", "C2#1", "C2#2", "C2#3", "C2#4", "C3"], set.Requests.Select(request => request.Id));
        Assert.Equal(1810, set.TotalGbps);
        Assert.Empty(Warnings);
    }

    [Fact]
    public void A_count_of_zero_gives_none_and_says_so()
    {
        Assert.Equal("B>A 10", Requests(ReadSet("From,To,Rate,Qty\nA,B,100,0\nB,A,10,1")));
        Warned("line 2: 'A, B, 100, 0' is skipped, since its count is 0");
    }

    [Theory]
    [InlineData("Rate,Qty,Gbps\nA,B,100G,2,200")]
    [InlineData("Bandwidth,Qty,Rate\nA,B,200,2,100")]
    public void A_row_s_total_is_not_multiplied_again(string rest) => Assert.Equal("A>B 100, A>B 100", Requests(ReadSet($"From,To,{rest}")));

    [Theory]
    [InlineData("OTU4", 1, 100)]
    [InlineData("otu2e", 1, 10)]
    [InlineData("OTUC4", 1, 400)]
    [InlineData("STM-16", 1, 2.5)]
    [InlineData("400ZR+", 1, 400)]
    [InlineData("10 GigE", 1, 10)]
    [InlineData("3x100GE", 3, 100)]
    [InlineData("2 \u00D7 OTU4", 2, 100)]
    [InlineData("400G x 2", 2, 400)]
    [InlineData("2*0.4", 2, 400)]
    public void A_rate_may_name_a_signal_or_several(string cell, int count, double gbps) =>
        Assert.Equal(Enumerable.Repeat(gbps, count), ReadSet($"From,To,Rate (Tb/s)\nA,B,{cell}").Requests.Select(request => request.Gbps));

    [Theory]
    [InlineData("1+1", Protection.Link)]
    [InlineData("Yes", Protection.Link)]
    [InlineData("1+1 protected", Protection.Link)]
    [InlineData("Node-disjoint", Protection.Node)]
    [InlineData("1+1 (SRLG diverse)", Protection.RiskGroup)]
    [InlineData("risk group", Protection.RiskGroup)]
    [InlineData("Unprotected", Protection.None)]
    [InlineData("No protection", Protection.None)]
    [InlineData("1+0", Protection.None)]
    [InlineData("N/A", Protection.None)]
    public void Resilience_is_read_in_a_planner_s_words(string cell, Protection protection)
    {
        Assert.Equal(protection, ReadSet($"From,To,Rate,Resilience\nA,B,1,{cell}").Requests[0].Protection);
        Assert.Empty(Warnings);
    }

    [Theory]
    [InlineData("Rate,Unit")]
    [InlineData("Bandwidth,Bandwidth units")]
    public void A_column_may_give_each_row_its_unit(string columns)
    {
        TrafficSet set = ReadSet($"From,To,{columns}\nA,B,1.2,Tb/s\nA,B,500,Mbps\nA,B,400G,Gbps\nA,B,10,");
        Assert.Equal([1200, 0.5, 400, 10], set.Requests.Select(request => request.Gbps));
        Assert.Equal(80.4672, ReadNetwork("From,To,Length,Unit\nA,B,50,mi").Links[0].LengthKm);
        Assert.Empty(Warnings);
    }

    [Fact]
    public void A_column_of_units_must_agree_with_the_header_and_hold_only_units()
    {
        Refuses(() => ReadSet("From,To,Gbps,Unit\nA,B,1,Tbps"), "InvalidRequest", "line 2: Gbps '1' is not in the unit that the column 'Unit' gives, 'Tbps'");
        Assert.Equal([1, 2], ReadSet("From,To,Rate,Unit\nA,B,1,T\nA,B,2,Retail").Requests.Select(request => request.Gbps));
        Warned("the column 'Unit' is not read");
    }

    [Fact]
    public void Restoration_sets_nothing_aside_and_says_so()
    {
        Assert.Equal(Protection.None, ReadSet("From,To,Rate,Protection\nA,B,1,Restoration").Requests[0].Protection);
        Warned("'Restoration' is read as None");
    }

    [Theory]
    [InlineData("Bi-directional", "A", true)]
    [InlineData("A<->Z", "A", true)]
    [InlineData("one way", "A", false)]
    [InlineData("A to Z", "A", false)]
    [InlineData("Z->A", "B", false)]
    [InlineData("A<-Z", "B", false)]
    public void A_direction_is_read(string cell, string source, bool both)
    {
        Request request = ReadSet($"From,To,Rate,Direction\nA,B,1,{cell}").Requests[0];
        Assert.Equal((source, both), (request.Source, request.Bidirectional));
    }

    [Theory]
    [InlineData("Direction", "East")]
    [InlineData("Direction", "Reverse")]
    [InlineData("Resilience", "Gold")]
    [InlineData("Channels", "C21;C22")]
    [InlineData("Route", "North ring")]
    [InlineData("Route", "A - B")]
    [InlineData("Max latency", "low")]
    [InlineData("km", "80")]
    public void A_column_that_means_something_else_is_left_unread(string column, string cell)
    {
        Assert.Equal([new Request("1", "A", "B", 1)], ReadSet($"From,To,Rate,{column},Notes\nA,B,1,{cell},new").Requests);
        Assert.Equal([$"f.txt: the column '{column}' is not read."], Warnings);
    }

    [Fact]
    public void Rows_of_one_circuit_are_numbered()
    {
        Assert.Equal(["K#1", "K#2"], ReadSet("Circuit ID,From,To,Rate\nK,A,B,1\nK,B,A,1").Requests.Select(request => request.Id));
        Warned("rows that share an id are numbered");
    }

    [Theory]
    [InlineData("From,To,Rate,Qty\n,,Tb/s,pcs\nA,B,0.1,1\nB,A,0.4,1\nTotal,,0.5,2")]
    [InlineData("From,To,Rate\nA,B,100\nA Total,,100\nB,A,400\n,Grand total,500")]
    [InlineData("Id,From,To,Rate\n1,A,B,100\n2,B,A,400\n3,,,\n,,,500")]
    [InlineData("From,To,Rate\nA,B,100\nFrom,To,Rate\nB,A,400")]
    public void Totals_units_and_unfilled_rows_are_ordinary(string text)
    {
        Assert.Equal("A>B 100, B>A 400", Requests(ReadSet(text)));
        Assert.Empty(Warnings);
    }

    [Theory]
    [InlineData("From,To,Rate\nA,B,100\n#B,A,5\nB,A,400", "line 3: '#B, A, 5' is skipped, since it starts with #")]
    [InlineData("From,To,Rate\nNorthern region\nA,B,100\nB,A,400", "line 2: 'Northern region' is skipped")]
    [InlineData("Forecast (Tb/s)\nFrom,To,Rate\nA,B,0.1\nB,A,0.4", "a rate of 1 is read as 1000 Gb/s")]
    [InlineData("A,B,100\nB,A,400", "there is no header")]
    [InlineData("# slots and demands, then source, target, width\n80\t2\n0\t1\t100\n1\t0\t400", "Nodes are numbered from 0")]
    public void What_is_guessed_gets_a_warning(string text, string warning)
    {
        Assert.Equal("A>B 100, B>A 400", Requests(ReadSet(text)));
        Warned(warning);
    }

    [Fact]
    public void A_site_called_Total_is_a_site() =>
        Assert.Equal("A>Total 1, Total>A 1", Requests(ReadSet("From,To,Rate\nA,Total,1\nTotal,A,1", ReadNetwork("A Total 5"))));

    [Fact]
    public void A_number_finds_its_node_without_the_leading_zeros() =>
        Assert.Equal("007>070 1", Requests(ReadSet("From,To,Rate\n7,70.0,1", ReadNetwork("From,To,km\n007,070,5"))));

    [Fact]
    public void All_bad_rows_are_reported_at_once_and_in_order()
    {
        RmssaException error = Assert.Throws<RmssaException>(() => ReadSet(
            "From,To,Rate,Qty,Direction,Bidirectional\nA,Z,1,9\nA,B,many\nA,B,1\nA,A,1\nA,B,1,-1\nA,B,1,1.5\nA,B,1,1,both,no\nA,B,1,1,up"));
        Assert.Equal("UnknownNode", error.ErrorId);
        Assert.Equal("2 3 5 6 7 8 9", string.Join(' ', error.Message.Split(Environment.NewLine).Select(line => line["f.txt, line ".Length])));
    }

    [Fact]
    public void The_list_of_bad_rows_has_an_end()
    {
        string message = Assert.Throws<RmssaException>(() => ReadSet("From,To,Rate\n" + string.Concat(Enumerable.Repeat("A,Z,1\n", 500)))).Message;
        Assert.Equal(RowFaults.Most + 1, message.Split(Environment.NewLine).Length);
    }

    [Fact]
    public void A_huge_count_is_refused() => Refuses(() => ReadSet("From,To,Rate,Qty\nA,B,9999999x1G,2000000000"), "LimitExceeded", "requests");

    [Fact]
    public void Rates_are_scaled_and_then_split() =>
        Assert.Equal("A>B 400, A>B 200", Requests(TrafficFile.Read(FileOf("From,To,Rate\nA,B,300"), Triangle, scale: 2, splitGbps: 400)[0]));
}
