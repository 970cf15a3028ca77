using static RmssaTools.Tests.Core.Errors;

namespace RmssaTools.Tests.Formats;

public sealed class DistanceMatrixTests : Reading
{
    [Theory]
    [InlineData(",P,Q,R\nP,0,5,0\nQ,5,0,7\nR,0,7,0", "P=Q 5, Q=R 7")]
    [InlineData("Lengths\nkm;A;B;C\nC;;7,5;-\nA;-;5;\nB;5;-;7,5", "C=B 7.5, A=B 5")]
    [InlineData("Distance (m),P,Q,R\nP,,5000,\nQ,,,7 km\nR,,,", "P=Q 5, Q=R 7")]
    [InlineData("  P Q R\nP 0 5 inf\nQ 6 0 7\nR inf 7 0", "P>Q 5, Q>P 6, Q=R 7")]
    [InlineData("From/To,1,2,3\n1,0,5,0\n2,5,0,7\n3,0,7,0", "1=2 5, 2=3 7")]
    [InlineData("R,q,P,\nm,m,m,\n0,5000,0,P\n7000,0,5000,Q\n0,7000,0,R", "P=Q 5, Q=R 7")]
    [InlineData(",P,Q,Total,Checked\nP,0,5,5,yes\nQ,5,0,5,no\nTotal,5,5,10,", "P=Q 5")]
    [InlineData("0 5 9\n5 0 7\n9 7 0", "0=1 5, 0=2 9, 1=2 7")]
    [InlineData("0 5 0\n5.1 0 7\n0 7 0", "0>1 5, 1>0 5.1, 1=2 7")]
    [InlineData("0 5 9\n0 0 7\n0 0 0", "0=1 5, 0=2 9, 1=2 7")]
    [InlineData("3\n4\n0\t5\t0\n5\t0\t7\n0\t7\t0", "0=1 5, 1=2 7")]
    [InlineData("# ring\n0,5,0,2\n5,0,7,0\n0,7,0,0\n2,0,0,0", "0=1 5, 0=3 2, 1=2 7")]
    public void A_matrix_gives_its_links(string text, string links) => Assert.Equal(links, Links(ReadNetwork(text)));

    [Theory]
    [InlineData("0 1 5\n2 0 7\n1 2 0", "0=1 5, 2=0 7, 1=2 0")]
    [InlineData("A,B,5\nB,C,7\nC,A,9", "A=B 5, B=C 7, C=A 9")]
    public void Three_links_are_no_matrix(string text, string links) => Assert.Equal(links, Links(ReadNetwork(text)));

    [Fact]
    public void Ones_are_no_lengths() => Refuses(() => ReadNetwork("0 1 0\n1 0 1\n0 1 0"), "MissingLength", "-DefaultLengthKm");

    [Theory]
    [InlineData(",P,Q\nP,0,far\nQ,5,0", "line 2: LengthKm to 'Q' 'far'")]
    [InlineData(",P,Q,R\nP,0,5,0\nQ,5,0,7\nS,0,7,0", "line 4: the matrix needs one column for 'S'")]
    [InlineData(",P,Q,R\nP,0,5,0\nQ,5,0,7", "line 1: the matrix has no row for column 4, 'R'")]
    [InlineData("Gbps,P,Q\nP,0,5\nQ,5,0", "there is no column for Source or Target")]
    public void A_fault_is_named(string text, string message) => Refuses(() => ReadNetwork(text), "InvalidLink", message);
}
