using RmssaTools.Solver.Plant;

namespace RmssaTools.Tests;

public class TransmissionTests
{
    [Fact]
    public void Rates_share_their_settings_only_between_the_steps_of_every_mode()
    {
        var network = Network.FromLinks("link", [("a", "b", 1)], options: new() { Modulations = [new("slow", 0.1, 100), new("fast", 0.25, 10)] });
        var transmission = new Transmission(network, new(network, false));
        (double Gbps, int Fast, int Slow)[] rates = [(0.21, 1, 3), (0.25, 1, 3), (0.26, 2, 3), (0.3, 2, 3), (0.3000001, 2, 4), (0.7, 3, 7), (0.69, 3, 7)];
        Assert.All(rates, rate => Assert.Equal([rate.Fast, rate.Slow], SettingsOf(rate.Gbps).Select(setting => setting.Carriers).Order()));
        Assert.Same(SettingsOf(0.21), SettingsOf(0.24));

        Transmission.Setting[] SettingsOf(double gbps) => transmission.SettingsOf(new("1", "a", "b", gbps));
    }
}
