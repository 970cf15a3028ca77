using static RmssaTools.Tests.Core.Errors;

namespace RmssaTools.Tests.Core;

public class SolveOptionsTests
{
    [Fact]
    public void Bad_options_name_the_value()
    {
        Refuses(new SolveOptions { TimeLimitSeconds = double.NaN }.Validate, "InvalidOption", "TimeLimitSeconds is NaN");
        Refuses(new SolveOptions { Threads = 0 }.Validate, "InvalidOption", "Threads is 0");
        Refuses(new SolveOptions { K = 0 }.Validate, "InvalidOption", "K is 0");
        Refuses(new SolveOptions { Algorithm = (Algorithm)99 }.Validate, "InvalidOption", "Algorithm 99");
        Refuses(new SolveOptions { Algorithm = Algorithm.FirstFitGreedy, AsPublished = true }.Validate, "NotSupported", "not to FF-G");
    }

    [Fact]
    public void Algorithms_go_by_the_paper_s_names()
    {
        Assert.Equal(Algorithm.SslcMd, AlgorithmNames.Parse("sslc-md"));
        Assert.All(Enum.GetValues<Algorithm>(), algorithm => Assert.Equal(algorithm, AlgorithmNames.Parse(AlgorithmNames.Of(algorithm))));
        Refuses(() => AlgorithmNames.Parse("Best"), "InvalidOption", "Use one of Auto, SSLC-MD");
    }
}
