using static RmssaTools.Tests.Core.Errors;

namespace RmssaTools.Tests.Formats;

public sealed class TrafficMatrixTests : Reading
{
    [Theory]
    [InlineData(",A,B,Köln\nA,0,100,\nB,12.5,0,400\nKöln,,,0")]
    [InlineData("Forecast\n\nFrom/To;a;b;KÖLN;Note\nA;-;100G;0;new\nB;12,5;-;0,4 Tbps")]
    [InlineData("Tbps,A,B,Köln\nA,,0.1\nB,0.0125,,400G")]
    [InlineData("A,B,Köln,\n7,100,,A\n12.5,,400,B")]
    [InlineData("0 100 0\n12.5 0 400\n0 0 0")]
    [InlineData("Sum of Gbps,Column Labels\nRow Labels,A,B,Köln,Grand Total\nA,,100,,100\nB,12.5,,400,412.5\nGrand Total,12.5,100,400,512.5")]
    [InlineData(",A,B,Köln,\nA,x,100,\u2014,100\nB,12.5,n/a,400,412.5\n,12.5,100,400,512.5")]
    [InlineData("From/To [Mb/s],A,B,Köln\nA,,OTU4\nB,12500,,400000\nSource: our own forecast")]
    [InlineData(",A,B,Köln\n,Gb/s,Tb/s,-\nA,,0.1\nB,12.5,,400")]
    [InlineData("Total,A,B,Köln,\n100,,100,,A\n412.5,12.5,,400,B")]
    public void A_matrix_gives_a_request_for_each_cell(string text) => Assert.Equal("A>B 100, B>A 12.5, B>Köln 400", Requests(ReadSet(text)));

    [Fact]
    public void A_cell_may_count_several_and_a_column_of_text_is_reported()
    {
        Assert.Equal("A>B 100, A>B 100", Requests(ReadSet(",A,B,Köln,Region\nA,,2 x 100G,,North")));
        Assert.Equal(["f.txt: the column 'Region' is not read."], Warnings);
    }

    [Fact]
    public void All_bad_cells_are_reported_at_once() => Refuses(
        () => ReadSet(",A,B\nA,0,some\nZ,1,0\nB,more,0"),
        "InvalidRequest",
        $"'Z' is not a node of the network.{Environment.NewLine}f.txt, line 4: Gbps to 'A' 'more'");

    [Fact]
    public void Numbered_nodes_are_told_from_rates() =>
        Assert.Equal("0>1 2, 2>0 1", Requests(ReadSet(",0,1,2\n0,0,2,0\n1,0,0,0\n2,1,0,0", ReadNetwork("0 1 5\n1 2 5"))));

    [Theory]
    [InlineData(",A,B,Koln\nA,0,1,2", "UnknownNode", "line 1: 'Koln' is not a node of the network. Did you mean 'Köln'?")]
    [InlineData(",A,B,Köln,Elm\nA,0,1,2,3", "UnknownNode", "line 1: 'Elm' is not a node")]
    [InlineData(",A,B\nA,0,1\na,0,2", "InvalidRequest", "line 3: the matrix names 'A' twice")]
    [InlineData(",A,B\nA,0,n/a", "InvalidRequest", "line 2: Gbps to 'B' 'n/a' is not a number")]
    [InlineData(",A,B\nA,0,-5", "InvalidRequest", "line 2, column 'B': Gbps is -5")]
    public void A_bad_cell_is_named(string text, string errorId, string message) => Refuses(() => ReadSet(text), errorId, message);
}
